/* Seeds that nobody types. Results go in the arena passed in. */
#pragma once

#include "base/text.h"

/* Short, easy to read out, and different each time: the one place where chance enters a game. */
const char *fresh_seed(Arena *arena);

/* The seed that everyone shares on a day by UTC, such as "daily-2026-12-21". */
const char *daily_seed(Arena *arena, int64_t seconds_since_1970);
