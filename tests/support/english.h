/* The game's own English, for tests of what is said. */
#pragma once

#include "story/story.h"

Voice english(Arena *arena);
Story story_of(Arena *arena, const Run *run);

/* Such as "spotted frog". It lasts as long as the program. */
const char *name_of(const Run *run, ThingId thing);
