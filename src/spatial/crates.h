/* Crate puzzles: push crates aside, one at a time, to walk from one side of a board to the other.
 *
 * Stepping on the end solves the puzzle, and the crates crumble, so that it can be crossed both
 * ways from then on. Puzzles and states are plain values that own nothing. Points are on the
 * board, with (0, 0) at its top left. The caller keeps the witch's position. A `scratch` arena is
 * only borrowed from. */
#pragma once

#include "base/random.h"
#include "spatial/crates_board.h"

typedef struct {
    /* '.' is floor, '#' wall and 'o' a crate. 'S' and 'E' are floor in the outermost columns. */
    char grid[CRATES_SIZE][CRATES_SIZE + 1];
    int fewest_pushes; /* The grade. */
} CratePuzzle;

typedef struct {
    uint64_t crates; /* Bit 8 * y + x. */
    int pushes;
    bool solved;
} CrateState;

typedef enum {
    CRATES_WALL, /* Also all that is off the board. */
    CRATES_FLOOR,
    CRATES_CRATE
} CrateCell;

typedef enum {
    CRATES_BLOCKED, /* She stays where she is. After the others she has moved. */
    CRATES_WALKED,
    CRATES_PUSHED,
    CRATES_SOLVED,
} CrateStep;

typedef enum {
    CRATES_HINT_PUSH,
    CRATES_HINT_WALK,  /* The way to the end is clear. */
    CRATES_HINT_RESET, /* It cannot be solved from here, or only by a very long way round. */
} CrateHint;

/* Solvable, in CRATES_LEAST_PUSHES or more. The start is in the first column. */
CratePuzzle crates_generate(Arena *scratch, Random *random);

/* Swaps left and right. */
void crates_mirror(CratePuzzle *puzzle);

/* For a puzzle read from a file: whether it is well formed and can be solved. */
bool crates_is_sound(Arena *scratch, const CratePuzzle *puzzle);

Point crates_start(const CratePuzzle *puzzle);
Point crates_end(const CratePuzzle *puzzle);

/* The state at the start. Whoever resets it must also take the witch off the board. */
CrateState crates_reset(const CratePuzzle *puzzle);

CrateCell crates_cell(const CratePuzzle *puzzle, const CrateState *state, Point point);

/* A step on to a cell of the board. `from` may be just outside it. */
CrateStep crates_step(const CratePuzzle *puzzle, CrateState *state, Point from,
                      Direction direction);

/* The first of the fewest pushes that solve it from here. A witch who is off the board counts as
 * being at the start. */
CrateHint crates_hint(Arena *scratch, const CratePuzzle *puzzle, const CrateState *state,
                      Point witch, CratePush *push);
