#include "model/difficulty.h"

#include "base/text.h"

const char *const DIFFICULTY_NAMES[] = {"gentle", "normal", "tricky", NULL};

const char *difficulty_name(Difficulty level)
{
    return DIFFICULTY_NAMES[level - DIFFICULTY_GENTLE];
}

Difficulty difficulty_named(const char *name)
{
    for (Difficulty level = DIFFICULTY_GENTLE; name && level < DIFFICULTY_COUNT; level++) {
        if (string_equal(name, difficulty_name(level))) {
            return level;
        }
    }
    return DIFFICULTY_UNCHOSEN;
}
