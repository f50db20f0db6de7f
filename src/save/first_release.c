#include "save/first_release.h"

Ruleset first_release_ruleset(void)
{
    return (Ruleset){
        .version = 1, .goblin_rests_percent = 25, .goblin_turns_percent = 35, .spike_speed = 2};
}
