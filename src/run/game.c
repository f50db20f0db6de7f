#include "run/game.h"

void game_index(Arena *arena, Game *game)
{
    game->rules = rules_create(arena, game->puzzle);
    game->identities = identities_create(arena, game->puzzle);
    game->first_clue = indices_create(arena, game->props.count + game->puzzle->instances.count);
    game->next_clue = indices_create(arena, game->clues.count);
    for (int clue = game->clues.count - 1; clue >= 0; clue--) {
        int slot = game_slot(game, game->clues.at[clue].source);
        game->next_clue[clue] = game->first_clue[slot];
        game->first_clue[slot] = clue;
    }
}
