/* Plain searches that check the generators' proofs. They work from text, and share no code, tables
 * or shortcuts with the generators. */
#pragma once

enum {
    SIDE = 9
};

typedef struct {
    int size;
    char rows[SIDE][SIDE + 1];
} Picture;

typedef struct {
    int winning_sets;
    int fewest_pieces;
    Picture dug; /* After one of the wins, with each piece's cells showing its letter. */
} DigCount;

/* Tries every legal placement of every piece, in every order. The letters must all differ. */
DigCount exhaustive_dig(Picture grid, const char *letters);

/* The fewest pushes, by trying every sequence of up to `most`. -1 if there is none. */
int exhaustive_pushes(Picture grid, int most);
