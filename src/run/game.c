#include "run/game.h"

void game_index_puzzle(Arena *arena, Game *game)
{
    game->rules = rules_create(arena, game->puzzle);
    game->timeline = timeline_create(arena, game->rules);
    game->identities = identities_create(arena, game->puzzle);
}

void game_index_clues(Arena *arena, Game *game)
{
    game->first_clue = indices_create(arena, game->props.count + game->puzzle->instances.count);
    game->next_clue = indices_create(arena, game->clues.count);
    for (int clue = game->clues.count - 1; clue >= 0; clue--) {
        int slot = game_slot(game, game->clues.at[clue].source);
        game->next_clue[clue] = game->first_clue[slot];
        game->first_clue[slot] = clue;
    }
}

void game_index(Arena *arena, Game *game)
{
    game_index_puzzle(arena, game);
    game_index_clues(arena, game);
}
