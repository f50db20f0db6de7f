/* Gives every step of a puzzle its clues, where the player can reach them before taking it.
 *
 * A request, a plain door and whatever asks only for needs speak for themselves. Any other step is
 * the subject of a rumour or a note: near the problem that it helps with if that is in reach, or
 * else where one of its things comes from. Failing that, one of those things suggests it. */
#pragma once

#include "run/game.h"

/* Fills in the props and clues of a game that has its world, and whose puzzle is indexed. */
void clues_place(Arena *arena, Game *game);
