#include "run/options.h"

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

const char *seed_after(Arena *arena, const char *first, uint64_t index)
{
    if (index == 0) {
        return first;
    }
    uint64_t number = 0;
    bool is_number = string_to_whole_number(first, &number);
    number = is_number ? number + index : index;
    /* Not through printf, which would take a tenth of the time that a whole puzzle does. */
    char digits[20];
    size_t start = sizeof digits;
    do {
        digits[--start] = (char)('0' + number % 10);
        number /= 10;
    } while (number > 0);
    const char *counted = arena_strndup(arena, digits + start, sizeof digits - start);
    return is_number ? counted : string_format(arena, "%s+%s", first, counted);
}

void run_options_settle(RunOptions *options, MapDefaults defaults)
{
    options->peaceful = options->peaceful || (defaults.peaceful && !options->with_enemies);
    options->no_spatial = options->no_spatial || (defaults.no_spatial && !options->with_spatial);
    if (options->difficulty == DIFFICULTY_UNCHOSEN) {
        options->difficulty =
            defaults.difficulty != DIFFICULTY_UNCHOSEN ? defaults.difficulty : DIFFICULTY_NORMAL;
    }
}

void run_options_insist(RunOptions *options)
{
    options->with_enemies = !options->peaceful;
    options->with_spatial = !options->no_spatial;
}
