/* What must hold of every world. These fail the running test where it does not. */
#pragma once

#include "world/world.h"

/* Every doorway and thing in the room can be reached, whatever else lies in it. */
void assert_nothing_blocked(const World *world, RoomId id, const SiteList *things);

void assert_world_fits_puzzle(Arena *arena, const World *world, const Puzzle *puzzle);

/* The sites of all that lies about at the start. */
SiteList starting_things(Arena *arena, const World *world);
