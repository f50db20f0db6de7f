/* What choosing the best of several puzzles costs a new game, once its files are read. */
#include <stdlib.h>

#include "session/start.h"
#include "support/measure.h"

enum {
    SEEDS = 300,
    TARGET_MS = 16
};

static bool measure_games(Arena *parent, const Library *library, const char *kind,
                          RunOptions options)
{
    Arena *arena = arena_child(parent);
    Diagnostics diagnostics = {.arena = arena};
    PuzzleMaker *puzzles = puzzle_maker_open(arena, library, &options, (Progress){0}, &diagnostics);
    if (!puzzles) {
        return false;
    }
    GameMaker maker = game_maker_open(arena, library, puzzles, &options, &diagnostics);
    Arena *scratch = arena_child(arena);
    Samples times = {0};
    for (int seed = 1; seed <= SEEDS; seed++) {
        Outcome outcome;
        double start = measure_now();
        if (!game_create(scratch, &maker, string_format(scratch, "%d", seed), &outcome,
                         &diagnostics)) {
            return false;
        }
        LIST_PUSH(arena, &times, (measure_now() - start) * 1e3);
        arena_reset(scratch);
    }
    const char *name = string_format(arena, "new game of %s, %s", options.database, kind);
    measure_report(string_format(arena, "%s, median", name), measure_percentile(&times, 50), "ms",
                   0);
    measure_report(string_format(arena, "%s, p99", name), measure_percentile(&times, 99), "ms",
                   TARGET_MS);
    arena_destroy(arena);
    return true;
}

static bool measure_world(Arena *arena, const Library *library, const char *world)
{
    RunOptions plain = {.database = world, .best_of = 1};
    RunOptions grown = {.database = world, .map = AUTO_MAP};
    RunOptions longest = {.database = world, .map = AUTO_MAP, .auto_map.length = LENGTH_LONG};
    return measure_games(arena, library, "best of 1", plain) &&
           measure_games(arena, library, "its maps", (RunOptions){.database = world}) &&
           measure_games(arena, library, "grown", grown) &&
           measure_games(arena, library, "grown long", longest);
}

int main(void)
{
    static const char *const WORLDS[] = {"fairytale", "dream", "city"};
    Arena *arena = arena_create();
    const Library *library = arena ? library_open(arena, &(Diagnostics){.arena = arena}) : NULL;
    bool measured = library != NULL;
    for (int i = 0; measured && i < COUNT_OF(WORLDS); i++) {
        measured = measure_world(arena, library, WORLDS[i]);
    }
    arena_destroy(arena);
    return measured ? EXIT_SUCCESS : EXIT_FAILURE;
}
