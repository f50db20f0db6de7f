/* How a game plays, as data. A new game takes the present rules and keeps them for good: its saves
 * carry them, so changing the present ones spoils no save and no recording.
 *
 * Play never tests the version. Behaviour that changes becomes a field, and save/first_release.h
 * says what that field is in a file that does not mention it. */
#pragma once

/* Goes up whenever the same commands in the same new game would do something else. */
enum {
    RULES_VERSION = 1
};

typedef struct {
    int version;
    int goblin_rests_percent;
    int goblin_turns_percent;
    int spike_speed; /* Tiles a turn. */
} Ruleset;

Ruleset ruleset_for_new_games(void);
