/* Chooses a few moves of a relaxed game, such that if it can be won, a win begins with one of them:
 * a stubborn set. Moves that do not get in each other's way are then tried in one order only. Its
 * arena owns it, and it is reused for each state. */
#pragma once

#include "rules/relaxed/relevance.h"

typedef struct {
    OperatorId op;
    Action action;
} RelaxedMove;

typedef LIST(RelaxedMove) RelaxedMoveList;

typedef struct {
    Arena *arena;
    Relevance *relevance;
    bool *included;  /* By operator. */
    uint8_t *opened; /* By fact: which of its lists of operators are included. */
    IntList pending;
    IntList shaken; /* Facts that a move might make false. */
} MovePicker;

MovePicker *move_picker_create(Arena *arena, Relevance *relevance);

/* Makes every move of the puzzle's own that is live and takes nothing from any other. Stops
 * once the work passes `limit`. Returns whether it made any, and then the last survey is out of
 * date.
 */
bool move_picker_make_free_moves(MovePicker *picker, int64_t limit);

/* Adds the moves to try, the likeliest last. */
void move_picker_choose(MovePicker *picker, RelaxedMoveList *choices);
