/* Seeded databases such as a designer might write, which mix every property that play depends on.
 * Several kinds of lock keep their keys, and share them. Two in three have needs, and recipes of
 * three and four. The benchmarks use these too. */
#pragma once

#include "generate/auto_map.h"

/* As written, with no extension run. Its things are "thing 0" and so on, at least four of them.
 * Most are made from earlier ones, and the last is the goal. NULL, with errors, is a fault here. */
Database *invented_database(Arena *arena, int seed, int thing_count, Diagnostics *diagnostics);

/* The size for one of the large databases, on which whole games are played. */
int invented_large_size(int seed);

/* Goes through every length and shape of grown map, with red herrings and without. */
AutoMapOptions invented_map_options(int game);
