/* How a game plays, as data. A new game takes the present rules and keeps them for good: its saves
 * carry them, so changing the present ones spoils no save and no recording.
 *
 * Play never tests the version. Behaviour that changes becomes a field, and save/first_release.h
 * says what that field is in a file that does not mention it. */
#pragma once

#include "model/enemy.h"

/* Goes up whenever the same commands in the same new game would do something else, as
 * after a change to the game's own enemies.csv. */
enum {
    RULES_VERSION = 2
};

typedef struct {
    int version;
    EnemyKindList enemies;
    bool volunteers_wants; /* Some are heard without asking: see run/commands/ask.h. */
} Ruleset;

static inline Ruleset ruleset_for_new_game(EnemyKindList enemies)
{
    return (Ruleset){RULES_VERSION, enemies, .volunteers_wants = true};
}
