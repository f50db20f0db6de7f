#include "save/first_release.h"

static const EnemyKind ENEMIES[] = {
    {"goblin", 0, .behaviour = BEHAVIOUR_WANDER,
     .tuning = {[TUNING_RESTS] = 25, [TUNING_TURNS] = 35}},
    {"spike", 1, .behaviour = BEHAVIOUR_SLIDE, .tuning = {[TUNING_SPEED] = 2}},
};

Ruleset first_release_ruleset(Arena *arena)
{
    enum {
        COUNT = COUNT_OF(ENEMIES)
    };
    return (Ruleset){1,
                     {arena_copy(arena, ENEMIES, COUNT, COUNT, sizeof *ENEMIES), COUNT, COUNT},
                     .volunteers_wants = false};
}

Ruleset first_release_read_tuning(Archive *archive)
{
    static const struct {
        const char *key;
        int enemy;
        Tuning tuning;
    } KEYS[] = {{"goblin_rests_percent", 0, TUNING_RESTS},
                {"goblin_turns_percent", 0, TUNING_TURNS},
                {"spike_speed", 1, TUNING_SPEED}};
    Ruleset ruleset = first_release_ruleset(archive->arena);
    archive_open_object(archive, "rules", JSON_ONE_LINE);
    ruleset.version = (int)archive_number(archive, "version", 0, 1, RULES_VERSION);
    for (int i = 0; i < COUNT_OF(KEYS); i++) {
        const TuningSpec *spec = &TUNINGS[KEYS[i].tuning];
        ruleset.enemies.at[KEYS[i].enemy].tuning[KEYS[i].tuning] =
            (int)archive_number(archive, KEYS[i].key, 0, spec->low, spec->high);
    }
    archive_close(archive);
    return ruleset;
}
