/* The generator, timed through the real program on Puzzledice's files and on large, hard cases.
 * Those lie beside the project, in ../shared, and are left out where that is absent. */
#include <stdio.h>

#include "base/file.h"
#include "support/measure.h"
#include "support/process.h"

#define SANDWITCH "../shared/puzzledice-files"

enum {
    REPEATS = 7,
    SEEDS = 50000,
    FORMULAS = 10
};

static Cost generate(Arena *arena, const char *database, const char *map, const char *goal,
                     int count)
{
    const char *const words[] = {process_crumbwitch(),
                                 "generate",
                                 "--db",
                                 database,
                                 "--map",
                                 map,
                                 "--goal",
                                 goal,
                                 "--seed",
                                 "1",
                                 "--count",
                                 string_format(arena, "%d", count),
                                 "--format",
                                 "none",
                                 NULL};
    return process_median(arena, words, REPEATS);
}

static void bench_sandwitch(Arena *arena, const char *name, double target)
{
    const char *map = path_join(arena, SANDWITCH, name);
    Cost many = generate(arena, SANDWITCH "/database.xml", map, "sandwich", 1 + SEEDS);
    Cost one = generate(arena, SANDWITCH "/database.xml", map, "sandwich", 1);
    measure_report(string_format(arena, "a puzzle from %s", name),
                   (many.seconds - one.seconds) * 1e6 / SEEDS, "us", target);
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

int main(void)
{
    if (file_kind(SANDWITCH) != FILE_FOLDER) {
        puts("The generator's benchmarks need " SANDWITCH ", and are left out.");
        return 0;
    }
    Arena *arena = arena_create();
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
    arena_destroy(arena);
    return 0;
}
