/* The state of the screen on which dig puzzles are played by themselves. */
#pragma once

#include "sdl/scene/scene.h"

typedef struct {
    int level;  /* Of the course, or NONE in endless play. */
    int solved; /* In this sitting. */
    Room room;
    Point origin;
    DigPuzzle puzzle;
    DigState state;
    DigMove aim;
    bool hinting;
    DigMove hint;
    Burst bursts[TETROMINO_CELLS];
    int64_t solved_at;
} DigTable;
