#include "corpus.h"

#include <string.h>
#include <zlib.h>

#include "support/player.h"

#define SUFFIX ".json.gz"

static const char *unzipped(Arena *arena, const char *path)
{
    gzFile file = gzopen(path, "rb");
    assert_non_null(file);
    Text text = {.arena = arena};
    char block[4096];
    for (int length; (length = gzread(file, block, sizeof block)) > 0;) {
        text_add_bytes(&text, block, (size_t)length);
    }
    assert_int_equal(gzclose(file), Z_OK);
    return text_string(&text);
}

Corpus corpus_of(Arena *arena, int rules_version)
{
    Corpus corpus = {0};
    StringList paths =
        folder_list(arena, string_format(arena, "tests/save/corpus/rules-%d", rules_version));
    for (int i = 0; i < paths.count; i++) {
        const char *path = paths.at[i];
        if (string_ends_with(path, SUFFIX)) {
            int stem = (int)(strlen(path) - strlen(SUFFIX));
            const char *shown = file_text(arena, string_format(arena, "%.*s.txt", stem, path));
            LIST_PUSH(arena, &corpus, (Specimen){path, unzipped(arena, path), shown});
        }
    }
    return corpus;
}
