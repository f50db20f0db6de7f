/* What a caller asks of the generator, and the ways in which it can end. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

typedef enum {
    OUTCOME_PUZZLE,
    OUTCOME_IMPOSSIBLE, /* Proven: no puzzle fits. */
    OUTCOME_UNDECIDED,  /* The budget ran out. */
    OUTCOME_CANCELLED,
    OUTCOME_BAD_CONTENT, /* Such as a goal that names no item. */
} Outcome;

#define DEFAULT_BUDGET INT64_C(100000000)

/* Hears of long work now and then, on the generating thread. Returning false cancels it. */
typedef struct {
    bool (*report)(void *context, int64_t steps, int64_t budget);
    void *context;
} Progress;

typedef struct {
    bool strict;    /* Only puzzles in which every step is needed, even if the map is not strict. */
    int64_t budget; /* In steps, for each seed. 0: DEFAULT_BUDGET. */
    Progress progress;
    bool hasty; /* Undecided, rather than sampling, counting or asking the SAT library. */
} GeneratorOptions;
