/* Dig puzzles, after Vestberg's Tetropica: join two open tiles by digging with tetrominoes.
 *
 * A piece may be turned but not flipped. It covers soft earth only, and must share an edge with an
 * open tile. Exactly one set of placements wins, and it takes every piece. Puzzles and states are
 * plain values that own nothing. Points are on the board, with (0, 0) at its top left. */
#pragma once

#include "base/random.h"
#include "model/geometry.h"

enum {
    DIG_MOST_SIZE = 9,
    DIG_MOST_PIECES = 4,
    TETROMINO_CELLS = 4,
    TETROMINO_TURNS = 4,
};

typedef enum {
    TETROMINO_I,
    TETROMINO_O,
    TETROMINO_T,
    TETROMINO_S,
    TETROMINO_Z,
    TETROMINO_J,
    TETROMINO_L,
    TETROMINO_COUNT
} Tetromino;

#define TETROMINO_LETTERS "IOTSZJL"

/* One of a puzzle's pieces, somewhere on its board. */
typedef struct {
    int piece; /* Into the puzzle's pieces. */
    int turns; /* Quarter turns clockwise: 0 to 3. */
    Point at;  /* The cell that it turns about, which it always covers. */
} DigMove;

typedef struct {
    int size; /* 5, 7 or 9. */
    /* '.' is soft earth and '#' rock. 'S' is open and in the first column, 'E' in the last. */
    char grid[DIG_MOST_SIZE][DIG_MOST_SIZE + 1];
    int piece_count;
    Tetromino pieces[DIG_MOST_PIECES];
    DigMove solution[DIG_MOST_PIECES]; /* In playing order. */
    int false_paths;                   /* The grade: promising positions that cannot win. */
} DigPuzzle;

/* Zeroed, it is the start, so zeroing resets it. */
typedef struct {
    int move_count;
    DigMove moves[DIG_MOST_PIECES];
} DigState;

typedef enum {
    DIG_ROCK, /* Also all that is off the board. */
    DIG_EARTH,
    DIG_OPEN
} DigCell;

typedef enum {
    DIG_FITS,
    DIG_NO_SUCH_PIECE, /* Or it has been used. */
    DIG_OFF_THE_BOARD,
    DIG_NOT_EARTH,
    DIG_NOT_TOUCHING,
    DIG_ALREADY_SOLVED,
} DigVerdict;

/* `size` is 5, 7 or 9. */
DigPuzzle dig_generate(Random *random, int size);

/* The puzzle that `crumbwitch dig` prints for a seed. */
DigPuzzle dig_from_seed(const char *seed, int size);

/* For a puzzle read from a file: whether it is well formed and its solution wins. */
bool dig_is_sound(const DigPuzzle *puzzle);

Point dig_start(const DigPuzzle *puzzle);
Point dig_end(const DigPuzzle *puzzle);

/* The cells of a shape, turned clockwise about `at`. */
void tetromino_cells(Tetromino shape, int turns, Point at, Point cells[TETROMINO_CELLS]);

DigCell dig_cell(const DigPuzzle *puzzle, const DigState *state, Point point);

/* The piece that dug out a cell, or NONE. */
int dig_piece_at(const DigPuzzle *puzzle, const DigState *state, Point point);

bool dig_piece_used(const DigState *state, int piece);
bool dig_solved(const DigPuzzle *puzzle, const DigState *state);

/* What dig_place would say, for a ghost piece. Any move may be asked about. */
DigVerdict dig_judge(const DigPuzzle *puzzle, const DigState *state, DigMove move);

/* Changes the state only if the move fits. */
DigVerdict dig_place(const DigPuzzle *puzzle, DigState *state, DigMove move);

/* Takes back the last piece. False if there is none. */
bool dig_take_back(DigState *state);

/* The next piece of the solution. False if the puzzle is solved, or if a piece is out of place:
 * take pieces back until this succeeds. */
bool dig_hint(const DigPuzzle *puzzle, const DigState *state, DigMove *move);
