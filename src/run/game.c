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
    game->fact_clues = indices_create(arena, game->world->boards.count * RIDDLE_MOST_FACTS);
    for (int clue = game->clues.count - 1; clue >= 0; clue--) {
        const Clue *given = &game->clues.at[clue];
        if (clue_is_of_riddle(given)) {
            game->fact_clues[given->board * RIDDLE_MOST_FACTS + given->fact] = clue;
        }
        int slot = game_slot(game, given->source);
        game->next_clue[clue] = game->first_clue[slot];
        game->first_clue[slot] = clue;
    }
}

void game_index(Arena *arena, Game *game)
{
    game_index_puzzle(arena, game);
    game_index_clues(arena, game);
}
