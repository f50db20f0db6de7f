#include "session/game_maker.h"

#include "content/enemy_table.h"
#include "content/theme_table.h"
#include "run/clues.h"

static void read_tables(Arena *arena, const SearchPath *path, GameMaker *maker,
                        Diagnostics *diagnostics)
{
    maker->themes = themes_read(arena, path, diagnostics);
    maker->enemies = enemy_kinds_read(arena, path, &maker->themes, diagnostics);
    maker->usual_enemies = maker->enemies;
    if (maker->enemies.count > 0 &&
        !search_path_owns(path, LIST_LAST(&maker->enemies).where.file)) {
        SearchPath own = search_path_own(path);
        maker->usual_enemies =
            enemy_kinds_read(arena, &own, &maker->themes, &(Diagnostics){.arena = arena});
    }
    if (!puzzle_maker_map(maker->puzzles, 0)) {
        themes_check_places(&maker->themes, puzzle_maker_database(maker->puzzles), diagnostics);
    }
    for (int i = 0; puzzle_maker_map(maker->puzzles, i); i++) {
        themes_check_map(&maker->themes, puzzle_maker_map(maker->puzzles, i), diagnostics);
    }
}

GameMaker game_maker_open(Arena *arena, const Library *library, PuzzleMaker *puzzles,
                          const RunOptions *options, Diagnostics *diagnostics)
{
    const char *database = puzzle_maker_database(puzzles)->file;
    SearchPath path = search_path_create(arena, library, database);
    GameMaker maker = {.puzzles = puzzles, .options = *options};
    /* Rooms are given by a share code, whose own opening has reported the tables' faults. */
    Diagnostics unheeded = {.arena = arena};
    read_tables(arena, &path, &maker, options->rooms ? &unheeded : diagnostics);
    maker.prefabs = options->rooms
                        ? *options->rooms
                        : library_load_rooms(arena, library, database, &maker.themes, diagnostics);
    return maker;
}

static const Puzzle *with_themes(Arena *arena, const Puzzle *puzzle, const Themes *themes)
{
    size_t count = (size_t)puzzle->areas.count;
    Puzzle *themed = arena_copy(arena, puzzle, 1, 1, sizeof *puzzle);
    themed->areas.at = arena_copy(arena, puzzle->areas.at, count, count, sizeof(Area));
    for (AreaId id = 0; id < themed->areas.count; id++) {
        Area *area = &themed->areas.at[id];
        const Theme *theme = themes_for_area(arena, themes, area->theme, area->name);
        area->theme = theme->name;
        area->rooms_like = theme->rooms_like;
    }
    return themed;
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
    run_options_settle(&options, made->map->defaults);

    /* The world always has its enemies, so that a run can switch them on and off. */
    WorldOptions layout = {.no_spatial = options.no_spatial};
    const Puzzle *puzzle = with_themes(arena, made->puzzle, &maker->themes);
    Game *game = ARENA_NEW(arena, Game, 1);
    *game = (Game){
        .options = options,
        .ruleset = ruleset_for_new_game(maker->enemies),
        .written = puzzle_maker_written_database(maker->puzzles),
        .puzzle = puzzle,
        .falls_short = made->falls_short,
        .world = world_build(arena, puzzle, &maker->prefabs, layout),
    };
    game_index_puzzle(arena, game);
    clues_place(arena, game);
    game_index_clues(arena, game);
    return game;
}
