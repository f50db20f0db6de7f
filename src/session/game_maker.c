#include "session/game_maker.h"

#include "run/clues.h"
#include "session/share_code.h"

GameMaker game_maker_open(Arena *arena, const Library *library, PuzzleMaker *puzzles,
                          const RunOptions *options, Diagnostics *diagnostics)
{
    const char *database = puzzle_maker_database(puzzles)->file;
    PrefabList rooms = options->rooms ? *options->rooms
                                      : library_load_rooms(arena, library, database, diagnostics);
    return (GameMaker){puzzles, rooms, *options};
}

static const char *copy_if_given(Arena *arena, const char *string)
{
    return string ? arena_strdup(arena, string) : NULL;
}

Game *game_build(Arena *arena, const GameMaker *maker, const MadePuzzle *made)
{
    RunOptions options = maker->options;
    options.database = copy_if_given(arena, options.database);
    options.map = copy_if_given(arena, options.map);
    options.goal = copy_if_given(arena, options.goal);
    options.rooms = NULL;
    options.seed = made->puzzle->seed;

    /* The world always has its enemies, so that a run can switch them on and off. */
    WorldOptions layout = {.no_spatial = options.no_spatial};
    Game *game = ARENA_NEW(arena, Game, 1);
    *game = (Game){
        .options = options,
        .ruleset = ruleset_for_new_games(),
        .written = puzzle_maker_written_database(maker->puzzles),
        .puzzle = made->puzzle,
        .world = world_build(arena, made->puzzle, &maker->prefabs, layout),
    };
    clues_place(arena, game);
    return game;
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
    game->share_code = share_code_create(arena, game, maker->prefabs, made.solver);
    game_index(arena, game);
    return game;
}

const Game *game_open(Arena *arena, const Library *library, const RunOptions *options,
                      Progress progress, Outcome *outcome, Diagnostics *diagnostics)
{
    PuzzleMaker *puzzles = puzzle_maker_open(arena, library, options, progress, diagnostics);
    if (!puzzles) {
        *outcome = OUTCOME_BAD_CONTENT;
        return NULL;
    }
    GameMaker maker = game_maker_open(arena, library, puzzles, options, diagnostics);
    return game_create(arena, &maker, options->seed, outcome, diagnostics);
}
