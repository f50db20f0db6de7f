/* Hashing that gives the same numbers everywhere, and a table from 64-bit keys to indices. */
#pragma once

#include <stdint.h>

#include "base/list.h"

/* Folds `value` into `hash`, so that every bit of both affects every bit of the result. */
static inline uint64_t hash_mix(uint64_t hash, uint64_t value)
{
    uint64_t bits = (hash ^ value) + 0x9E3779B97F4A7C15U; /* The steps of SplitMix64. */
    bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9U;
    bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EBU;
    return bits ^ (bits >> 31);
}

uint64_t hash_string(const char *string);

/* The same for bytes that may include NULs. */
uint64_t hash_bytes(const char *bytes, size_t length);

/* Like hash_string, ignoring the case of ASCII letters. */
uint64_t hash_string_folded(const char *string);

/* Packs two indices into one key. */
static inline uint64_t key_of_pair(int first, int second)
{
    return (uint64_t)(uint32_t)first << 32 | (uint32_t)second;
}

/* For telling lists that are shared from those that are only alike. */
static inline uint64_t key_of_address(const void *address)
{
    return (uintptr_t)address;
}

/* Owned by its arena. Start one as `IndexMap map = {.arena = arena}`. */
typedef struct {
    Arena *arena;
    uint64_t *keys;
    int *values;
    int count;
    int capacity;
} IndexMap;

/* The index stored under `key`, or NONE. */
int index_map_get(const IndexMap *map, uint64_t key);

/* Stores an index, which must not be NONE, in place of any earlier one. */
void index_map_put(IndexMap *map, uint64_t key, int value);

/* Notes an address, and says whether it is new to the map. */
bool index_map_first_sight(IndexMap *map, const void *address);

/* The length of a list the first time that the map is shown it, and from then on 0. */
#define UNSEEN_COUNT(map, list)                                                                    \
    ((list).count > 0 && index_map_first_sight((map), (list).at) ? (list).count : 0)
