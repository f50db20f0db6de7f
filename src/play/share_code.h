/* Short codes that give another player the same game, or say why they cannot. */
#pragma once

#include "play/adventure.h"

/* `solver` is as in Episode. Adventures carry their own. */
const char *share_code_create(Arena *arena, const RunOptions *options, uint64_t content_hash,
                              const char *solver);

/* Whether the text is a well-formed code, as opposed to a seed. Case and dashes do not matter. */
bool share_code_is_valid(Arena *scratch, const char *code);

/* Opens the scenario of a code, and sets `options` to the code's. A database or map already named
 * there is kept, for content that is not in the library. NULL, with an error that names it, if the
 * code is mistyped or the generator, the content or the solver differs. */
Scenario *share_code_open(Arena *arena, const Library *library, const char *code,
                          RunOptions *options, Progress progress, Diagnostics *diagnostics);

/* The seed that everyone shares on a day by UTC, such as "daily-2026-12-21", for a time(). */
const char *daily_seed(Arena *arena, int64_t seconds_since_1970);
