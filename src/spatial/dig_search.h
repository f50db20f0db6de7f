/* The search that proves a dig puzzle, private to its generator.
 *
 * From any winning set of placements, pieces can be dropped until the rest form a chain from the
 * start to the end in which only neighbours touch. So if there is just one such chain, and it has
 * every piece, then no other set wins. The search therefore looks at chains alone. */
#pragma once

#include "spatial/bitboard.h"
#include "spatial/dig.h"

/* A tetromino turned one way. Offsets are from the top left of the box round it. */
typedef struct {
    int piece;
    int turns;
    int offsets[TETROMINO_CELLS]; /* The first is the cell that it turns about. */
} PiecePose;

/* A puzzle's pieces, all different, in each of their distinct poses. */
typedef struct {
    int piece_count;
    int reach[DIG_MOST_PIECES]; /* The most steps of a shortest path that a piece can cover. */
    int pose_count;
    PiecePose poses[DIG_MOST_PIECES * TETROMINO_TURNS];
} Hand;

/* Pieces laid from the start, each touching the one before it and no earlier one. */
typedef struct {
    Bits room;     /* The earth that the next piece may cover. */
    Bits edge;     /* It must cover one of these. */
    unsigned left; /* A bit for each unused piece. */
    int reach;     /* Of those pieces together. */
} Chain;

/* The obstacle-aware distance matrix, as rings: within[n] is the earth at most n steps from the
 * end, going round rocks. */
typedef struct {
    Bits within[DIG_MOST_PIECES * TETROMINO_CELLS + 2];
} Distances;

typedef struct {
    int wins;      /* Chains that reach the end. The search stops at two. */
    int positions; /* Unfinished chains whose other pieces could still span the distance. */
} Tally;

Hand hand_create(const Tetromino *pieces, int count);
Bits pose_cover(const PiecePose *pose, int corner);
Distances distances_to(Bits earth, Bits end);
Chain chain_begin(const Hand *hand, Bits earth, Bits start);

/* The corners at which a pose carries the chain on, and leaves the end within reach. */
Bits chain_options(const Hand *hand, const Chain *chain, const PiecePose *pose,
                   const Distances *distances);

Chain chain_extend(const Hand *hand, const Chain *chain, int piece, Bits cover);

Tally dig_search(const Hand *hand, Bits earth, Bits start, Bits end);
