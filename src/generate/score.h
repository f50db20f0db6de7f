/* How good a puzzle is to play, as far as its steps and areas tell. The terms and their weights
 * are stated in docs/generator.md. Time is linear in the puzzle. */
#pragma once

#include "generate/need_merits.h"

/* Shortcuts count for nothing here. */
typedef struct {
    int steps;
    int doors;
    int kinds;          /* Of step, doors aside. */
    int reuses;         /* Steps served by a tool or character that has served before. */
    int problems_first; /* Steps whose problem is met before their answer is in reach. */
    int64_t open;       /* Wants and locks that are met and unsolved, summed over the steps. */
    int idle;           /* Areas that are only walked through, in bringing answers back. */
    NeedMerits needs;
} Merits;

Merits puzzle_merits(Arena *scratch, const Puzzle *puzzle);

int merits_score(Merits merits);
