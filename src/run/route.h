/* The shortest open way from the witch's room to another. */
#pragma once

#include "run/view.h"

/* A flight, or a step whose direction is the side to leave by. False if there is no way. It is
 * quick to ask again at every tile. */
bool route_first_move(Run *run, RoomId to, bool may_fly, Command *move);
