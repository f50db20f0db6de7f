#include "base/utf8.h"
#include "base/zip/reader.h"
#include "base/zip/writer.h"
#include "fuzz/harness.h"

enum {
    MOST_UNPACKED = 1 << 20 /* Of one file, so that each input is quick. */
};

static void require_name_stays_inside(Arena *arena, const char *name, const Diagnostics *found)
{
    require(utf8_is_valid(name) && !strchr(name, '\\') &&
                string_equal(path_simplify(arena, name), name) && !string_equal(name, ".."),
            "a name is plain, and stays inside the archive", found);
}

static void require_replacement(Arena *arena, Bytes input, const char *name)
{
    Diagnostics found = {.arena = arena};
    ZipFile file = {name, bytes_of_string("fresh")};
    Bytes archive = {0};
    if (zip_replace(arena, input, &file, "input.zip", &archive, &found)) {
        Zip zip;
        Bytes bytes = {"", 0};
        require(zip_open(arena, archive, "output.zip", &zip, &found) &&
                    zip_read(arena, &zip, &LIST_LAST(&zip.entries), &bytes, &found) &&
                    string_equal(bytes.at, file.bytes.at),
                "a file that is put in an archive reads back", &found);
    }
}

void fuzz_one(Arena *arena, Bytes input)
{
    Diagnostics opening = {.arena = arena};
    Zip zip;
    bool opened = zip_open(arena, input, "input.zip", &zip, &opening);
    require_result_or_error(opened ? &zip : NULL, &opening);
    for (int i = 0; i < zip.entries.count; i++) {
        const ZipEntry *entry = &zip.entries.at[i];
        Diagnostics reading = {.arena = arena};
        Bytes bytes = {0};
        require_name_stays_inside(arena, entry->name, &reading);
        if (entry->size <= MOST_UNPACKED) {
            zip_read(arena, &zip, entry, &bytes, &reading);
            require_result_or_error(bytes.at, &reading);
        }
    }
    if (zip.entries.count > 0) {
        require_replacement(arena, input, zip.entries.at[0].name);
    }
}
