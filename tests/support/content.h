/* Content for tests, written as JSON with ' in place of " so that it reads well inside C. */
#pragma once

#include "generate/generator.h"
#include "model/theme.h"
#include "support/test.h"

/* Copies of a pattern, in which # is the number of the copy, from 0, and + the number after it. */
const char *content_repeat(Arena *arena, const char *pattern, int count);

/* `items` is the inside of the "items" object. As written, with no extension run. */
Database *content_written(Arena *arena, const char *items);

/* Likewise, with the extensions run. The test fails on any error. */
Database *content_database(Arena *arena, const char *items);

/* `blocks` is the inside of the "blocks" object, and `more` any other members, each followed by a
 * comma. Unless those say otherwise, the output is 'out' and the map starts in the area 'yard',
 * where the block 'here' spawns. */
MapSource *content_map_source(Arena *arena, const char *more, const char *blocks);

/* Those of the game's own table. */
const Themes *content_themes(Arena *arena);

/* Generates for the goal 'goal'. The test fails if the map does not compile. */
Generation content_generate(Arena *arena, const Database *database, const MapSource *source,
                            const char *seed, Diagnostics *diagnostics);
