/* What each riddle of a world asks, and where its facts are to be found. Private to the world.
 *
 * A fact goes in an area on the way from the start to its riddle, or one that an open passage
 * joins to such an area. So whoever has come as far as a riddle can go and hear all of it. */
#pragma once

#include "world/spec.h"

/* For each link that is to have one. */
void riddles_plan(Arena *arena, WorldSpec *spec, const Puzzle *puzzle);
