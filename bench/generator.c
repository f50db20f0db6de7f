/* The generator, timed through the real program on Puzzledice's files and on large, hard cases.
 * Those lie beside the project, in ../shared, and are left out where that is absent. */
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/file.h"
#include "support/measure.h"

#define SANDWITCH "../shared/puzzledice-files"

enum {
    REPEATS = 7,
    SEEDS = 50000,
    FORMULAS = 10
};

typedef struct {
    double seconds; /* Of processor time, the system's included. */
    double megabytes;
    int status;
} Cost;

static double seconds_of(struct timeval time)
{
    return (double)time.tv_sec + (double)time.tv_usec / 1e6;
}

/* In a child of its own, since the peak memory of children is only kept as a maximum over all. */
static void measure_child(const char *const *words, int report)
{
    pid_t child = fork();
    if (child == 0) {
        int silence = open("/dev/null", O_WRONLY);
        dup2(silence, STDOUT_FILENO);
        dup2(silence, STDERR_FILENO);
        execvp(words[0], (char *const *)words);
        _exit(127);
    }
    int status = 0;
    struct rusage usage;
    waitpid(child, &status, 0);
    getrusage(RUSAGE_CHILDREN, &usage);
    Cost cost = {seconds_of(usage.ru_utime) + seconds_of(usage.ru_stime),
                 (double)usage.ru_maxrss / 1024, WIFEXITED(status) ? WEXITSTATUS(status) : -1};
    _exit(write(report, &cost, sizeof cost) != sizeof cost);
}

static Cost run(const char *const *words)
{
    Cost cost = {.status = -1};
    int ends[2];
    if (pipe(ends) == 0) {
        if (fork() == 0) {
            measure_child(words, ends[1]);
        }
        close(ends[1]);
        cost.status = read(ends[0], &cost, sizeof cost) == sizeof cost ? cost.status : -1;
        close(ends[0]);
        wait(NULL);
    }
    if (cost.status != 0 && cost.status != 3) {
        fprintf(stderr, "%s %s failed\n", words[0], words[1]);
        exit(1);
    }
    return cost;
}

/* The median time of several runs, with the memory and the status of the last. */
static Cost generate(Arena *arena, const char *database, const char *map, const char *goal,
                     int count)
{
    const char *program = getenv("CRUMBWITCH");
    const char *const words[] = {program ? program : "build/crumbwitch",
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
    Samples times = {0};
    Cost cost = {0};
    for (int i = 0; i < REPEATS; i++) {
        cost = run(words);
        LIST_PUSH(arena, &times, cost.seconds);
    }
    cost.seconds = measure_percentile(&times, 50);
    return cost;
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
    run(words);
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
