/* When a player meets each problem of a puzzle, and when its answer comes in reach.
 *
 * She spreads out from the start in all directions at once, an area a turn, and makes every step,
 * doors included, as soon as she can. Steps take no turn. */
#pragma once

#include "model/puzzle.h"

/* The turn at which the goal is known: before the start is seen, which is turn 0. */
enum {
    TURN_OF_GOAL = -1
};

typedef struct {
    const Relationship *relationship;
    bool asks;    /* It has a want or a lock of its own. */
    int problem;  /* When that is met; for any other step, the first that its result is for. */
    int answer;   /* When the last of the things that answer it is in reach. */
    int done;     /* The later of that and of meeting its asker. */
    int carrying; /* Areas from where that last thing was to where the step is made, up to 8. */
} ExploredStep;

typedef LIST(ExploredStep) ExploredStepList;

typedef struct {
    ExploredStepList steps; /* Those that winning takes, in the puzzle's order. */
    int *found;             /* By instance: when it is first in reach. */
} Exploration;

/* No turn is later than the count of areas. */
Exploration puzzle_explore(Arena *arena, const Puzzle *puzzle);
