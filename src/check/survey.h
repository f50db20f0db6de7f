/* What many seeds give: how many different puzzles, how long, how good, and how often each item
 * appears. */
#pragma once

#include "generate/score.h"

/* Owned by its arena. */
typedef struct {
    Arena *arena;
    const Database *database;
    int puzzles;
    IndexMap fingerprints;
    int fewest_steps;
    int most_steps;
    int64_t total_steps;
    int with_reuse; /* Puzzles. */
    int with_interlock;
    int with_leap;
    int with_moot;
    int64_t problems_first; /* These five are sums over the puzzles; see Merits. */
    int64_t doors;
    int64_t open;
    int64_t idle;
    int64_t score;
    IndexMap step_counts; /* By a step's fingerprint: in how many puzzles, plain doors aside. */
    int commonest_step;   /* The greatest of those. */
    int *appearances;     /* By item: in how many puzzles. */
    int *last_seen;
} Survey;

Survey survey_create(Arena *arena, const Database *database);

void survey_add(Survey *survey, const Puzzle *puzzle);

/* The report, given the time that generating took in all. */
void survey_write(Text *text, const Survey *survey, int64_t nanoseconds);

/* The same for two puzzles whose sets of steps are the same, going by the items' names. */
uint64_t puzzle_fingerprint(const Puzzle *puzzle);
