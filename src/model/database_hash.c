#include "model/database.h"

/* The hashes of the lists met lately, since thousands of items may inherit one of thousands. */
typedef struct {
    const void *elements[64];
    uint64_t hashes[64];
} HashCache;

static uint64_t cached_hash(HashCache *cache, Value value)
{
    const void *elements = value_elements(value);
    if (!elements) {
        return value_hash(value);
    }
    size_t slot = hash_mix(0, key_of_address(elements)) % COUNT_OF(cache->hashes);
    if (cache->elements[slot] != elements) {
        cache->elements[slot] = elements;
        cache->hashes[slot] = value_hash(value);
    }
    return cache->hashes[slot];
}

/* A sum, since formats differ in the order of properties and in whether they keep empty ones. */
static uint64_t properties_hash(HashCache *cache, const PropertyList *list)
{
    uint64_t sum = 0;
    for (int i = 0; i < list->count; i++) {
        if (!value_is_empty(list->at[i].value)) {
            sum += hash_mix(hash_string_folded(list->at[i].name),
                            cached_hash(cache, list->at[i].value));
        }
    }
    return sum;
}

uint64_t database_hash(const Database *database)
{
    HashCache cache = {0};
    uint64_t hash = properties_hash(&cache, &database->about);
    for (ItemId id = 0; id < database->items.count; id++) {
        const Item *item = &database->items.at[id];
        if (!item->built_in) {
            hash = hash_mix(hash, hash_string(item->name));
            hash = hash_mix(hash, properties_hash(&cache, &item->properties));
        }
    }
    return hash;
}
