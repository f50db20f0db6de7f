#include "support/english.h"

#include "words/language.h"

/* Loaded once, since thousands of games are told in it. */
static Arena *lasting;
static const Words *words;

Voice english(Arena *arena)
{
    if (!lasting) {
        lasting = arena_create();
        const char *assets = "assets";
        SearchPath path = {.folders = {&assets, 1, 1}};
        words = words_load(lasting, &path, NULL, &(Diagnostics){.arena = lasting});
    }
    return (Voice){arena ? arena : lasting, words};
}

Story story_of(Arena *arena, const Run *run)
{
    return (Story){english(arena), run};
}

const char *name_of(const Run *run, ThingId thing)
{
    return story_thing(story_of(NULL, run), thing).text;
}
