/* How long worlds take to lay out: ours, and ever longer made-up ones, to show linear growth. */
#include "run/game.h"
#include "session/start.h"
#include "support/measure.h"

enum {
    SEEDS = 1000
};

static double time_build(Arena *arena, const Puzzle *puzzle, const PrefabList *prefabs,
                         bool spatial)
{
    double start = measure_now();
    world_build(arena, puzzle, prefabs, (WorldOptions){.no_spatial = !spatial});
    return (measure_now() - start) * 1e3;
}

static bool measure_our_world(Arena *arena, const GameMaker *maker, Diagnostics *diagnostics)
{
    Samples plain = {0};
    Samples whole = {0};
    Arena *scratch = arena_child(arena);
    for (int seed = 1; seed <= SEEDS; seed++) {
        const char *text = string_format(scratch, "%d", seed);
        const Puzzle *puzzle =
            puzzle_maker_generate(maker->puzzles, scratch, text, diagnostics).puzzle;
        if (puzzle == NULL) {
            return false;
        }
        LIST_PUSH(arena, &plain, time_build(scratch, puzzle, &maker->prefabs, false));
        LIST_PUSH(arena, &whole, time_build(scratch, puzzle, &maker->prefabs, true));
        arena_reset(scratch);
    }
    measure_report("world layout, median", measure_percentile(&plain, 50), "ms", 1);
    measure_report("world with its spatial rooms, median", measure_percentile(&whole, 50), "ms", 0);
    measure_report("world with its spatial rooms, worst", measure_percentile(&whole, 100), "ms",
                   16);
    return true;
}

/* A random tree of areas, with a loop for every tenth. */
static void measure_areas(Arena *parent, const GameMaker *maker, int count)
{
    Arena *arena = arena_child(parent);
    Puzzle puzzle = {.database = puzzle_maker_database(maker->puzzles), .seed = "1"};
    Random random = {1};
    for (AreaId area = 0; area < count; area++) {
        LIST_PUSH(arena, &puzzle.areas, (Area){.name = "area", .title = "Area", .theme = "grass"});
        for (int i = 0; area > 0 && i < 1 + (area % 10 == 0); i++) {
            Connect connect = {.from = random_below(&random, area), .to = area, .lock = NONE};
            LIST_PUSH(arena, &puzzle.relationships,
                      (Relationship){.type = RELATIONSHIP_CONNECT, .connect = connect});
        }
    }
    measure_report(string_format(arena, "world layout, %d areas", count),
                   time_build(arena, &puzzle, &maker->prefabs, false), "ms", 0);
    arena_destroy(arena);
}

static bool measure_all(Arena *arena)
{
    Diagnostics diagnostics = {.arena = arena};
    const RunOptions options = {.seed = "1"};
    const Library *library = library_open(arena, &diagnostics);
    PuzzleMaker *puzzles = puzzle_maker_open(arena, library, &options, (Progress){0}, &diagnostics);
    if (puzzles == NULL) {
        return false;
    }
    GameMaker maker = game_maker_open(arena, library, puzzles, &options, &diagnostics);
    measure_areas(arena, &maker, 1000);
    measure_areas(arena, &maker, 10000);
    return measure_our_world(arena, &maker, &diagnostics);
}

int main(void)
{
    Arena *arena = arena_create();
    bool measured = arena != NULL && measure_all(arena);
    arena_destroy(arena);
    return measured ? EXIT_SUCCESS : EXIT_FAILURE;
}
