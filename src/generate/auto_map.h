/* Grows a puzzle map from what a database can really support, so that the two always fit. */
#pragma once

#include "generate/auto/options.h"
#include "generate/generator.h"

typedef struct {
    MapSource *source;    /* Can be written out and edited. */
    const Puzzle *puzzle; /* NULL if none was found, and then so is the source. */
    int riddles;          /* That it asks for, in place of steps that the items could not supply. */
} AutoMap;

/* A map for the seed, and the puzzle that the seed gives on it. The goal must not be abstract. */
AutoMap auto_map_grow(Arena *arena, const Database *database, ItemId goal, const char *seed,
                      AutoMapOptions options);

/* The fewest steps of a map of that length, where the database is large enough. */
int auto_map_least_steps(Length length);

/* For a goal that no map was grown for. Adds an error, and gives OUTCOME_IMPOSSIBLE if that proves
 * that no map would do, or else OUTCOME_UNDECIDED. */
Outcome auto_map_explain(Arena *scratch, const Database *database, ItemId goal,
                         Diagnostics *diagnostics);
