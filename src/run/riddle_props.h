/* The bells, statues and plaques of riddles. They are props, so that they can be walked up to,
 * looked at and named like anything else, and are known by where they stand. */
#pragma once

#include "run/things.h"

enum {
    RIDDLE_PLAQUE = NONE,
    RIDDLE_FIRST_SYMBOL = 2, /* Pieces with no likeness bear the symbols from this one on. */
};

typedef struct {
    const Board *board; /* NULL if the thing is no part of a riddle. */
    BoardId id;
    int piece; /* One of the riddle's things, or RIDDLE_PLAQUE. */
} RiddleProp;

/* Adds those of every riddle to the game's props. */
void riddle_props_place(Arena *arena, Game *game);

/* For a game from a file: whether every riddle has all of its own. */
bool riddle_props_are_sound(Arena *scratch, const Game *game);

RiddleProp riddle_prop_of(const Game *game, ThingId thing);
ThingId riddle_prop_find(const ThingStore *things, const Board *board, int piece);

static inline bool thing_is_of_riddle(const Game *game, ThingId thing)
{
    return riddle_prop_of(game, thing).board != NULL;
}

static inline bool riddle_prop_is_piece_of(RiddleProp prop, RiddleKind kind)
{
    return prop.board && prop.piece != RIDDLE_PLAQUE && prop.board->riddle.logic.kind == kind;
}
