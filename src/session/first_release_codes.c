#include "session/first_release_codes.h"

static uint64_t prefab_hash(const Prefab *prefab)
{
    uint64_t hash = prefab->kind;
    for (int i = 0; i < prefab->themes.count; i++) {
        hash = hash_mix(hash, hash_string(prefab->themes.at[i]));
    }
    for (int i = 0; i < prefab->places.count; i++) {
        hash = hash_mix(hash, hash_string_folded(prefab->places.at[i]));
    }
    for (int y = 0; y < ROOM_HEIGHT; y++) {
        for (int x = 0; x < ROOM_WIDTH; x++) {
            hash = hash_mix(hash, prefab->tiles.at[y][x]);
        }
    }
    return hash;
}

uint64_t first_release_content_hash(const GameMaker *maker)
{
    uint64_t hash = database_hash(puzzle_maker_database(maker->puzzles));
    for (int i = 0; puzzle_maker_map(maker->puzzles, i); i++) {
        hash = hash_mix(hash, map_source_hash(puzzle_maker_map(maker->puzzles, i)));
    }
    for (int i = 0; i < maker->prefabs.count; i++) {
        hash = hash_mix(hash, prefab_hash(&maker->prefabs.at[i]));
    }
    return hash;
}

/* It listed every option, however many there were, and grew its maps in another way. */
bool first_release_gave(const MadePuzzle *made)
{
    return !made->outgrown && !made->grown;
}
