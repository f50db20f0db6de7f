/* Small random databases and maps that use every property and every block. */
#pragma once

#include "base/random.h"
#include "support/content.h"

/* How many cases a property is to be tried on: CRUMBWITCH_CASES, or else `usual`. */
int random_case_count(int usual);

/* The items are 'goal', 'i1', 'i2' and so on, and 'key'. */
Database *random_database(Arena *arena, Random *random, int items);

/* Likewise, but few things are used up. */
Database *random_database_of_kept_things(Arena *arena, Random *random, int items);

/* A tree of a few blocks over the areas 'yard' (the start), 'hall' and 'vault' (each behind a door)
 * and 'moon' (out of reach). */
MapSource *random_map(Arena *arena, Random *random);

/* Likewise, with one or two blocks that are shared. */
const PuzzleMap *random_map_with_sharing(Arena *arena, Random *random);
