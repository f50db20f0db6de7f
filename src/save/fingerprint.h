/* Hashes of what decides a game, taken from the game itself and not from its content. No prose,
 * picture or theme counts, nor anything in the content that the game cannot come to use. */
#pragma once

#include "run/game.h"

/* Its things, areas and steps. */
uint64_t fingerprint_puzzle(Arena *scratch, const Puzzle *puzzle);

/* What the database lets those things do besides, and whatever can be made from them. */
uint64_t fingerprint_uses(Arena *scratch, const Puzzle *puzzle);

/* Its rooms and boards, where everything lies, and who gives which clue. */
uint64_t fingerprint_world(Arena *scratch, const Game *game);

/* How the enemies in its rooms play otherwise than the game's own would. 0 if they do not, so that
 * a code outlasts a release that retunes those. */
uint64_t fingerprint_enemies(const Game *game, EnemyKindList usual);
