/* The room that the witch is in: arriving, moving within it, and its board. */
#pragma once

#include "run/private.h"

/* `direction` is the way that she walked, or NONE. */
void position_enter(Run *run, Site site, Entrance entrance, int direction);
void position_move(Run *run, Point at);

bool position_can_fly(const Run *run, RoomId room);

/* NULL where this room has none, or none that is unsolved. */
const Board *board_here(const Run *run);
const Board *board_unsolved(const Run *run);

BoardState board_fresh(const Board *board);

/* These two are for a room that has one. */
BoardState *board_state_here(const Run *run);
bool board_is_open(const Run *run, Point tile);
