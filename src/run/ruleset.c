#include "run/ruleset.h"

enum {
    GOBLIN_RESTS_PERCENT = 25,
    GOBLIN_TURNS_PERCENT = 35,
    SPIKE_SPEED = 2,
};

Ruleset ruleset_for_new_games(void)
{
    return (Ruleset){
        .version = RULES_VERSION,
        .goblin_rests_percent = GOBLIN_RESTS_PERCENT,
        .goblin_turns_percent = GOBLIN_TURNS_PERCENT,
        .spike_speed = SPIKE_SPEED,
    };
}
