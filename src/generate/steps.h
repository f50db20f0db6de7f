/* A puzzle as the player's steps, each in words and with the steps that it must wait for. */
#pragma once

#include "rules/relationship_spec.h"

typedef struct {
    const Relationship *relationship;
    const char *words; /* Such as "Combine hydrogen and oxygen to make water." */
    IntList after;     /* Earlier steps. */
    int round;         /* From 1. Steps of one round can be done in any order. */
    bool optional;
} PuzzleStep;

typedef struct {
    LIST(PuzzleStep) steps;
    IntList *rounds;     /* The steps of each round, and at 0 the optional ones. */
    IntList before_goal; /* The steps that winning waits for. */
    const char *goal;    /* Its name, and where it lies if it does. */
} PuzzleSteps;

/* `names` is as for puzzle_write_walkthrough. */
PuzzleSteps puzzle_steps(Arena *arena, const Puzzle *puzzle, const char *const *names);
