/* How long dig, crate and riddle puzzles take to generate, proof included. */
#include "base/text.h"
#include "spatial/crates.h"
#include "spatial/dig.h"
#include "spatial/riddle.h"
#include "support/measure.h"

enum {
    SEEDS = 10000
};

static void measure_dig(Arena *arena, int size, double median_target, double worst_target)
{
    Samples times = {0};
    for (int seed = 1; seed <= SEEDS; seed++) {
        const char *text = string_format(arena, "%d", seed);
        double start = measure_now();
        dig_from_seed(text, size);
        LIST_PUSH(arena, &times, (measure_now() - start) * 1e3);
    }
    measure_report(string_format(arena, "dig puzzle, %d by %d, median", size, size),
                   measure_percentile(&times, 50), "ms", median_target);
    measure_report(string_format(arena, "dig puzzle, %d by %d, worst", size, size),
                   measure_percentile(&times, 100), "ms", worst_target);
}

static void measure_crates(Arena *arena)
{
    Samples times = {0};
    for (int seed = 1; seed <= SEEDS; seed++) {
        Random random = random_from_seed(string_format(arena, "%d", seed), STREAM_SPATIAL);
        double start = measure_now();
        crates_generate(arena, &random);
        LIST_PUSH(arena, &times, (measure_now() - start) * 1e3);
    }
    measure_report("crate puzzle, median", measure_percentile(&times, 50), "ms", 5);
    measure_report("crate puzzle, worst", measure_percentile(&times, 100), "ms", 0);
}

static void measure_riddle(Arena *arena, RiddleKind kind, int size)
{
    Samples times = {0};
    for (int seed = 1; seed <= SEEDS; seed++) {
        Random random = random_from_seed(string_format(arena, "%d", seed), STREAM_RIDDLES);
        double start = measure_now();
        riddle_generate(&random, kind, size);
        LIST_PUSH(arena, &times, (measure_now() - start) * 1e3);
    }
    const char *name =
        string_format(arena, "riddle, %s of %d", kind == RIDDLE_ORDER ? "order" : "pick", size);
    measure_report(string_format(arena, "%s, median", name), measure_percentile(&times, 50), "ms",
                   5);
    measure_report(string_format(arena, "%s, worst", name), measure_percentile(&times, 100), "ms",
                   0);
}

int main(void)
{
    Arena *arena = arena_create();
    if (arena == NULL) {
        return EXIT_FAILURE;
    }
    measure_dig(arena, 5, 0, 0);
    measure_dig(arena, 7, 0, 0);
    measure_dig(arena, 9, 5, 50);
    measure_crates(arena);
    for (int size = RIDDLE_LEAST_SIZE; size <= RIDDLE_MOST_SIZE; size++) {
        measure_riddle(arena, RIDDLE_ORDER, size);
    }
    measure_riddle(arena, RIDDLE_PICK, RIDDLE_MOST_SIZE);
    arena_destroy(arena);
    return EXIT_SUCCESS;
}
