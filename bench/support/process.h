/* What running another program costs. */
#pragma once

#include "base/arena.h"

typedef struct {
    double seconds; /* Of processor time, the system's included. */
    double megabytes;
    int status;
} Cost;

/* Runs a command, whose words end with NULL, in silence. Exits unless it gives 0 or 3. */
Cost process_run(const char *const *words);

/* The program that is being measured. */
const char *process_crumbwitch(void);

/* The median time of several runs, with the memory and the status of the last. */
Cost process_median(Arena *arena, const char *const *words, int repeats);
