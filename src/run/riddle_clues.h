/* Spreads the facts of a game's riddles over notes, bystanders, scenery and characters. */
#pragma once

#include "run/tellers.h"

/* Adds a clue for each fact, with a source in the area that the world has chosen for it. */
void riddle_clues_place(Tellers *tellers);

/* For a game from a file, whose clues are known to be in range: whether every fact has one. */
bool riddle_clues_are_sound(Arena *scratch, const Game *game);
