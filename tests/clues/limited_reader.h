/* A reader who shares no code with src/clues or the timeline, and judges their work. */
#pragma once

#include "support/test.h"

#include "run/game.h"

typedef struct {
    Difficulty told_at; /* The clues that she gets. */
    int most_candidates;
    bool needs_names; /* She can do only what is named outright. */
    bool joins_clues;
} ReaderPower;

typedef struct {
    bool finished;
    int steps;
    int candidates; /* Summed over the steps that left her more than one. */
    int open_steps; /* How many did. */
    int joined;     /* Steps for which no one clue was enough. */
} Reading;

/* She hears every clue in reach, makes every step that those narrow down enough, and starts again.
 */
Reading read_through(Arena *arena, const Game *game, ReaderPower power);
