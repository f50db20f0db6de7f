/* The ways between rooms, as a text has them. With no enemies in it, a filler room is only a
 * stretch of path, as is a spatial room once solved, so the hero walks on through them. */
#pragma once

#include "terminal/state.h"

/* Such as "north", as it follows "I can go". */
const char *way_towards(Terminal *terminal, Direction side);

/* What leaving by an exit is called: that, or such as "up some stairs". */
const char *way_leg(Terminal *terminal, RoomId room, Direction side);

/* The open way on through a room that lies between areas, or NONE. */
int way_onward(const Terminal *terminal, RoomId id, Direction entered);

/* The side of this room by which to set out for another, or NONE if there is no open way. */
int way_first_side(Terminal *terminal, RoomId goal);
