#include "model/enemy.h"

#include "base/hash.h"

const char *const BEHAVIOUR_NAMES[BEHAVIOUR_COUNT + 1] = {
    [BEHAVIOUR_NONE] = "none", [BEHAVIOUR_WANDER] = "wander", [BEHAVIOUR_SLIDE] = "slide"};

const TuningSpec TUNINGS[TUNING_COUNT] = {
    [TUNING_RESTS] = {"rests", BEHAVIOUR_WANDER, .low = 0, .high = 100, .usual = 25},
    [TUNING_TURNS] = {"turns", BEHAVIOUR_WANDER, .low = 0, .high = 100, .usual = 35},
    [TUNING_SPEED] = {"speed", BEHAVIOUR_SLIDE, .low = 1, .high = ROOM_WIDTH, .usual = 2},
};

static bool lives_in(const EnemyKind *kind, const char *theme)
{
    for (int i = 0; i < kind->themes.count; i++) {
        if (string_equal(kind->themes.at[i], theme)) {
            return true;
        }
    }
    return kind->themes.count == 0;
}

const EnemyKind *enemy_kind_in(EnemyKindList kinds, int lair, const char *theme)
{
    for (int i = kinds.count - 1; i >= 0; i--) {
        const EnemyKind *kind = &kinds.at[i];
        if (kind->lair == lair && lives_in(kind, theme)) {
            return kind->behaviour == BEHAVIOUR_NONE ? NULL : kind;
        }
    }
    return NULL;
}

uint64_t enemy_kind_hash(const EnemyKind *kind)
{
    if (!kind) {
        return 0;
    }
    uint64_t hash = hash_string(BEHAVIOUR_NAMES[kind->behaviour]);
    for (Tuning tuning = 0; tuning < TUNING_COUNT; tuning++) {
        if (TUNINGS[tuning].behaviour == kind->behaviour) {
            hash = hash_mix(hash, (uint64_t)kind->tuning[tuning]);
        }
    }
    return hash;
}
