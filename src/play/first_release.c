#include "play/first_release.h"

Ruleset first_release_ruleset(void)
{
    return (Ruleset){
        .version = 1, .goblin_rests_percent = 25, .goblin_turns_percent = 35, .spike_speed = 2};
}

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

uint64_t first_release_content_hash(const Stage *stage)
{
    uint64_t hash = database_hash(scenario_database(stage->scenario));
    for (int i = 0; scenario_map(stage->scenario, i); i++) {
        hash = hash_mix(hash, map_source_hash(scenario_map(stage->scenario, i)));
    }
    for (int i = 0; i < stage->prefabs.count; i++) {
        hash = hash_mix(hash, prefab_hash(&stage->prefabs.at[i]));
    }
    return hash;
}

/* It listed every option, however many there were. */
bool first_release_gave(const Episode *episode)
{
    return !episode->outgrown;
}
