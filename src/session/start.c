#include "session/start.h"

#include "session/endings.h"
#include "session/seeds.h"
#include "session/share_code.h"

PuzzleMaker *request_open(Arena *arena, const Library *library, GameRequest *request,
                          Progress progress, Diagnostics *diagnostics)
{
    RunOptions *options = &request->options;
    if (request->code) {
        return share_code_open(arena, library, request->code, options, progress, diagnostics);
    }
    PuzzleMaker *puzzles = puzzle_maker_open(arena, library, options, progress, diagnostics);
    options->seed = options->seed ? options->seed : fresh_seed(arena);
    if (puzzles && request->any_seed) {
        options->seed = endings_find_seed(arena, library, puzzles, options->seed);
    }
    return puzzles;
}

const Game *game_create(Arena *arena, const GameMaker *maker, const char *seed, Outcome *outcome,
                        Diagnostics *diagnostics)
{
    MadePuzzle made = puzzle_maker_generate(maker->puzzles, arena, seed, diagnostics);
    *outcome = made.outcome;
    if (!made.puzzle) {
        return NULL;
    }
    Game *game = game_build(arena, maker, &made);
    game->share_code = share_code_create(arena, game, maker, made.solver);
    return game;
}

const Game *game_start(Arena *arena, const Library *library, GameRequest request, Progress progress,
                       Outcome *outcome, Diagnostics *diagnostics)
{
    PuzzleMaker *puzzles = request_open(arena, library, &request, progress, diagnostics);
    if (!puzzles) {
        *outcome = OUTCOME_BAD_CONTENT;
        return NULL;
    }
    GameMaker maker = game_maker_open(arena, library, puzzles, &request.options, diagnostics);
    return game_create(arena, &maker, request.options.seed, outcome, diagnostics);
}
