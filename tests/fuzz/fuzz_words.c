/* A pack's words: whatever is read can be printed, and spoken from. */
#include <stdio.h>

#include "fuzz/harness.h"
#include "story/bargain.h"
#include "words/words_file.h"

static void speak(Voice voice, const char *line)
{
    Noun egg = noun_described(voice, noun_of("egg"), "odd");
    Noun both[] = {egg, {.text = "agua", .name = "agua", .article = "un poco de"}};
    Bargain bargain = {{both, 2, 2}, noun_of("egg"), "odd", egg};
    SAY(voice, "refusal.nothing", {noun_for("thing", egg), list_for("other", bargain.requested)});
    bargain_fill(voice, line, &bargain);
    bargain_fill(voice, line, &(Bargain){0});
}

void fuzz_one(Arena *arena, Bytes input)
{
    Diagnostics diagnostics = {.arena = arena};
    FILE *file = tmpfile();
    require(file && fwrite(input.at, 1, input.length, file) == input.length && fflush(file) == 0,
            "a temporary file can be written", &diagnostics);
    const char *english[] = {"assets/words/en/grammar.csv", "assets/words/en/story.csv"};
    const char *own = string_format(arena, "/dev/fd/%d", fileno(file));
    Words words = {0};
    words_read_layer(arena, &words, (StringList){english, 2, 2}, &diagnostics);
    words_read_layer(arena, &words, (StringList){&own, 1, 1}, &diagnostics);
    (void)fclose(file);

    words_write(&(Text){.arena = arena}, &words);
    const WordLayer *layer = &LIST_LAST(&words.layers);
    for (int i = 0; i < layer->rows.count; i++) {
        speak((Voice){arena, &words}, layer->rows.at[i].wordings.at[0]);
    }
}
