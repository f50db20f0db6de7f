/* Fits a database to a puzzle map: database + map + seed -> puzzle.
 *
 * A generator remembers which items each block can yield, so later seeds are quick; what a seed
 * gives never depends on the seeds before it. Its arena owns it, and one thread uses it at a
 * time. The database and the map must outlive it, and may be shared. */
#pragma once

#include "generate/generator_options.h"
#include "model/puzzle.h"

typedef struct {
    Outcome outcome;
    const Puzzle *puzzle; /* NULL unless the outcome is OUTCOME_PUZZLE. */
    const char *solver;   /* The SAT library and its version, if that found it; else NULL. */
    bool laboured; /* There were too many options to list, or a brief search did not find it. */
} Generation;

typedef struct Generator Generator;

/* NULL, with errors, if the map names items or values that the database lacks. */
Generator *generator_create(Arena *arena, const Database *database, const PuzzleMap *map,
                            GeneratorOptions options, Diagnostics *diagnostics);

/* The puzzle goes in `arena`, with a copy of the seed. Where none fits or the budget runs out,
 * an error says why, unless `diagnostics` is NULL. */
Generation generator_run(Generator *generator, Arena *arena, ItemId goal, const char *seed,
                         Diagnostics *diagnostics);

/* Likewise, but undecided unless a brief search of the whole graph finds one. */
Generation generator_run_briefly(Generator *generator, Arena *arena, ItemId goal, const char *seed);

const PuzzleMap *generator_map(const Generator *generator);

/* The items that a node can yield, whatever its consumer asks and capacity aside. Where the ways
 * are too many to list, those that a sample of them shows. */
ItemList generator_yields(Generator *generator, Arena *arena, NodeId node);
