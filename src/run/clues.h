/* Gives every step of a puzzle a clue that the player can reach before taking it.
 *
 * A request and a plain door speak for themselves. Any other step is the subject of a rumour or a
 * note in an area that one of its things comes from or, where there is no room for more, of the
 * description of one of those things. */
#pragma once

#include "run/game.h"

/* Fills in the props and clues of a game that has its puzzle and world. */
void clues_place(Arena *arena, Game *game);
