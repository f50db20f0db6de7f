/* The course: dig puzzles in rising difficulty, stored as seeds. */
#pragma once

#include "spatial/dig.h"

enum {
    COURSE_LEVELS = 36
};

/* `level` is from 0 to COURSE_LEVELS - 1. */
DigPuzzle course_puzzle(int level);
