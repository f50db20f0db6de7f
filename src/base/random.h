/* The project's own random numbers: the same on every machine, and owned by the caller.
 *
 * Never draw twice in one expression, since C leaves the order of the draws open. */
#pragma once

#include "base/hash.h"

/* Each purpose draws from its own stream, so that a change to one leaves the others alone.
 * The numbers are part of what a seed means: add to the end. */
typedef enum {
    STREAM_PUZZLE,
    STREAM_LAYOUT,
    STREAM_COSMETICS,
    STREAM_MAP_CHOICE, /* Which map. */
    STREAM_AUTO_MAP,
    STREAM_SPATIAL,
    STREAM_TELLERS,
    STREAM_ENEMIES,
    STREAM_BOT,
    STREAM_ENDING,
    STREAM_RIDDLES,
    STREAM_EVIDENCE,
} Stream;

typedef struct {
    uint64_t state;
} Random;

/* Any text is a seed. */
Random random_from_seed(const char *seed, Stream stream);

static inline uint64_t random_next(Random *random)
{
    random->state += 0x9E3779B97F4A7C15U;
    return hash_mix(random->state, 0);
}

/* From 0 to `bound` - 1. The bound must be positive. */
static inline int random_below(Random *random, int bound)
{
    return (int)((random_next(random) >> 32) * (uint64_t)bound >> 32);
}

/* From `low` to `high`, both included. */
int random_between(Random *random, int low, int high);

bool random_chance(Random *random, int percent);

void random_shuffle(Random *random, void *elements, int count, size_t size);
