/* The generator, timed through the real program: on the shipped worlds, on large planted puzzles,
 * and on Puzzledice's files and hard formulas. The last two lie beside the project, in ../shared,
 * and are left out where that is absent. */
#include <stdio.h>

#include "base/file.h"
#include "support/measure.h"
#include "support/planted.h"
#include "support/process.h"

#define SANDWITCH "../shared/puzzledice-files"

enum {
    REPEATS = 7,
    QUICK_SEEDS = 50000,
    WORLD_SEEDS = 1000, /* Each is the best of several. */
    FORMULAS = 10
};

/* With no goal, the database and the map say what it is. */
static Cost generate(Arena *arena, const char *database, const char *map, const char *goal,
                     int count)
{
    const char *const words[] = {process_crumbwitch(),
                                 "generate",
                                 "--db",
                                 database,
                                 "--map",
                                 map,
                                 "--seed",
                                 "1",
                                 "--count",
                                 string_format(arena, "%d", count),
                                 "--format",
                                 "none",
                                 goal ? "--goal" : NULL,
                                 goal,
                                 NULL};
    return process_median(arena, words, REPEATS);
}

static void bench_map(Arena *arena, const char *database, const char *map, const char *goal,
                      int seeds, double target)
{
    Cost many = generate(arena, database, map, goal, 1 + seeds);
    Cost one = generate(arena, database, map, goal, 1);
    measure_report(string_format(arena, "a puzzle from %s", path_name(map)),
                   (many.seconds - one.seconds) * 1e6 / seeds, "us", target);
}

static void bench_sandwitch(Arena *arena, const char *name, double target)
{
    bench_map(arena, SANDWITCH "/database.xml", path_join(arena, SANDWITCH, name), "sandwich",
              QUICK_SEEDS, target);
}

static void bench_shipped(Arena *arena)
{
    bench_map(arena, "data/fairytale.json", "levels/fairytale/long-lunch.json", NULL, WORLD_SEEDS,
              0);
    bench_map(arena, "data/dream.json", "levels/dream/deep-sleep.json", NULL, WORLD_SEEDS, 0);
    bench_map(arena, "data/city.json", "levels/city/all-nighter.json", NULL, WORLD_SEEDS, 0);
}

static bool bench_tree(Arena *arena, int blocks)
{
    const char *database = path_beside_program(arena, "tree.csv");
    const char *map = path_beside_program(arena, "tree.json");
    Diagnostics diagnostics = {.arena = arena};
    if (!planted_write(blocks, database, map, &diagnostics)) {
        (void)fputs(diagnostics_string(arena, &diagnostics), stderr);
        return false;
    }
    Cost cost = generate(arena, database, map, PLANTED_GOAL, 1);
    measure_report(string_format(arena, "a tree of %d blocks, whole process", blocks), cost.seconds,
                   "s", 0);
    measure_report(string_format(arena, "a tree of %d blocks, peak memory", blocks), cost.megabytes,
                   "MB", 0);
    return cost.status == 0;
}

static Cost bench_case(Arena *arena, const char *family, const char *size, int seed)
{
    const char *folder = "build/bench/case";
    const char *const words[] = {
        "python3", "-B",     "../shared/tools/make_case.py",   family, size,
        folder,    "--seed", string_format(arena, "%d", seed), NULL};
    process_run(words);
    return generate(arena, path_join(arena, folder, "database.xml"),
                    path_join(arena, folder, "map.xml"), "goal", 1);
}

static void bench_formulas(Arena *arena)
{
    double slowest[2] = {0};
    for (int seed = 1; seed <= FORMULAS; seed++) {
        Cost cost = bench_case(arena, "sat", "50", seed);
        double *worst = &slowest[cost.status != 0];
        *worst = cost.seconds > *worst ? cost.seconds : *worst;
    }
    measure_report("sat 50, whole process, slowest possible one of 10 formulas", slowest[0], "s",
                   1);
    measure_report("sat 50, whole process, slowest impossible one, explained", slowest[1], "s", 1);
}

static void bench_outside_cases(Arena *arena)
{
    bench_sandwitch(arena, "full-combine-1.xml", 6);
    bench_sandwitch(arena, "full-request-1.xml", 4);
    bench_sandwitch(arena, "full-unlock-1.xml", 2.5);
    Cost small = bench_case(arena, "planted", "1001", 1);
    Cost large = bench_case(arena, "planted", "10001", 1);
    measure_report("planted 10001, whole process", large.seconds, "s", 0.5);
    measure_report("planted 10001, peak memory", large.megabytes, "MB", 100);
    measure_report("planted 10001 against planted 1001", large.seconds / small.seconds, "times",
                   15);
    bench_formulas(arena);
}

int main(void)
{
    Arena *arena = arena_create();
    bench_shipped(arena);
    bool found = bench_tree(arena, 1001) && bench_tree(arena, 10001);
    if (file_kind(SANDWITCH) == FILE_FOLDER) {
        bench_outside_cases(arena);
    } else {
        puts("The generator's other benchmarks need " SANDWITCH ", and are left out.");
    }
    arena_destroy(arena);
    return found ? 0 : 1;
}
