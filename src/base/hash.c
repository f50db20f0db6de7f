#include "base/hash.h"

#include <assert.h>
#include <limits.h>

#include "base/text.h"

static const uint64_t FNV_OFFSET = 0xCBF29CE484222325U;
static const uint64_t FNV_PRIME = 0x100000001B3U;

uint64_t hash_string(const char *string)
{
    uint64_t hash = FNV_OFFSET;
    for (; *string; string++) {
        hash = (hash ^ (unsigned char)*string) * FNV_PRIME;
    }
    return hash_mix(hash, 0);
}

uint64_t hash_bytes(const char *bytes, size_t length)
{
    uint64_t hash = FNV_OFFSET;
    for (size_t i = 0; i < length; i++) {
        hash = (hash ^ (unsigned char)bytes[i]) * FNV_PRIME;
    }
    return hash_mix(hash, 0);
}

uint64_t hash_string_folded(const char *string)
{
    uint64_t hash = FNV_OFFSET;
    for (; *string; string++) {
        hash = (hash ^ (unsigned char)ascii_lower(*string)) * FNV_PRIME;
    }
    return hash_mix(hash, 0);
}

/* The slot that holds `key`, or the free one where it would go. */
static size_t slot_of(const IndexMap *map, uint64_t key)
{
    size_t mask = (size_t)map->capacity - 1;
    size_t slot = hash_mix(key, 0) & mask;
    while (map->values[slot] != NONE && map->keys[slot] != key) {
        slot = (slot + 1) & mask;
    }
    return slot;
}

static void grow(IndexMap *map)
{
    if (map->capacity > INT_MAX / 2) {
        arena_exhausted(map->arena);
    }
    IndexMap grown = *map;
    grown.capacity = map->capacity > 0 ? 2 * map->capacity : 16;
    grown.keys = ARENA_NEW(map->arena, uint64_t, grown.capacity);
    grown.values = indices_create(map->arena, grown.capacity);
    for (int i = 0; i < map->capacity; i++) {
        if (map->values[i] != NONE) {
            size_t slot = slot_of(&grown, map->keys[i]);
            grown.keys[slot] = map->keys[i];
            grown.values[slot] = map->values[i];
        }
    }
    *map = grown;
}

int index_map_get(const IndexMap *map, uint64_t key)
{
    return map->count > 0 ? map->values[slot_of(map, key)] : NONE;
}

void index_map_put(IndexMap *map, uint64_t key, int value)
{
    assert(value != NONE);
    if (map->count >= map->capacity / 3 * 2) {
        grow(map);
    }
    size_t slot = slot_of(map, key);
    map->count += map->values[slot] == NONE;
    map->keys[slot] = key;
    map->values[slot] = value;
}

bool index_map_first_sight(IndexMap *map, const void *address)
{
    int before = map->count;
    index_map_put(map, key_of_address(address), 0);
    return map->count > before;
}
