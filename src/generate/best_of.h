/* Makes several puzzles for one seed, and keeps the one with the best score. */
#pragma once

#include "generate/generator.h"

enum {
    MOST_BEST_OF = 10000
};

/* Candidates are built one at a time, each in a child of `arena`, and only the best one's stays.
 * Start one as `Contest contest = {.arena = arena}`. */
typedef struct {
    Arena *arena;
    Arena *winner; /* NULL until a candidate has been entered. */
    int score;
} Contest;

/* Takes over `home`, the candidate's arena. True if it is the best so far; the earlier wins a tie.
 * `handicap` is taken from its score. */
bool contest_enter(Contest *contest, Arena *home, const Puzzle *puzzle, int handicap);

/* What the candidate at `index` draws from. The first draws from the seed itself. */
const char *candidate_seed(Arena *arena, const char *seed, int index);

/* How many candidates are worth making where none is asked for: fewer as the work, in blocks,
 * grows, and at least one. */
int best_of_by_size(int most, int64_t blocks, const Database *database);

/* As generator_run, for the best of `count`. With 0, the map's own number: one if it is `plain` or
 * its first puzzle was hard to find, and otherwise as its size allows. */
Generation best_of_run(Generator *generator, Arena *arena, ItemId goal, const char *seed, int count,
                       Diagnostics *diagnostics);
