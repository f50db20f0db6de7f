#include "play/options.h"

const char *const AUXILIARY_NAMES[] = {
    [AUXILIARY_SAFE] = "safe", [AUXILIARY_OFF] = "off", [AUXILIARY_ALL] = "all", NULL};

const char *const LENGTH_NAMES[] = {
    [LENGTH_MEDIUM] = "medium", [LENGTH_SHORT] = "short", [LENGTH_LONG] = "long", NULL};

const char *const SHAPE_NAMES[] = {
    [SHAPE_LOCK_AND_KEY] = "lock-and-key", [SHAPE_PUZZLE_TREE] = "puzzle-tree", NULL};

int option_value(const char *const *names, const char *word)
{
    for (int value = 0; names[value]; value++) {
        if (string_equal(names[value], word)) {
            return value;
        }
    }
    return NONE;
}
