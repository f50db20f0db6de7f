#include "session/start.h"

#include "session/endings.h"
#include "session/share_code.h"

const Game *game_start(Arena *arena, const Library *library, GameRequest request, Progress progress,
                       Outcome *outcome, Diagnostics *diagnostics)
{
    RunOptions *options = &request.options;
    PuzzleMaker *puzzles =
        request.code ? share_code_open(arena, library, request.code, options, progress, diagnostics)
                     : puzzle_maker_open(arena, library, options, progress, diagnostics);
    if (!puzzles) {
        *outcome = OUTCOME_BAD_CONTENT;
        return NULL;
    }
    if (request.any_seed && !request.code) {
        options->seed = endings_find_seed(arena, library, puzzles, options->seed);
    }
    GameMaker maker = game_maker_open(arena, library, puzzles, options, diagnostics);
    return game_create(arena, &maker, options->seed, outcome, diagnostics);
}
