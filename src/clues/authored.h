/* What a designer has said of a step's clue, in the map or the database. */
#pragma once

#include "model/puzzle.h"

typedef struct {
    const char *text;    /* Or NULL. */
    bool forbids_others; /* No clue is to be generated, even at `gentle`. */
} AuthoredClue;

/* The block's `clue` goes before the `cluetext` of what the step makes or opens. A request is its
 * own clue, and has neither. */
AuthoredClue authored_clue(const Puzzle *puzzle, int step);
