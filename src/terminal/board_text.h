/* Dig and crate boards, drawn in characters or told in words. */
#pragma once

#include "terminal/state.h"

static inline bool board_is_unsolved(const RoomView *view)
{
    return view->board != NULL && !view->board_state->solved;
}

/* The cell that the hero is on or, from a hall, would step on to. */
Point board_hero(const Terminal *terminal);

/* Shows the board, if this room has one that is unsolved, and its rules if they are new. */
void board_describe(Terminal *terminal);

void board_teach(Terminal *terminal, SpatialKind kind);
