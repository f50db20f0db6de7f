/* Chooses where to float something over the room, so that it hides as little as it can. */
#pragma once

#include "run/run.h"
#include "sdl/media/canvas.h"

/* The index of the best place, and of the first where several are as good. The witch matters most,
 * then the exits, then things and an unsolved board. */
int placement_choose(const Run *run, const Box *places, int count);
