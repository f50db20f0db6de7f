#include "model/map_settings.h"

#include "base/text.h"

const SettingSpec MAP_SETTINGS[MAP_SETTING_COUNT] = {
    [MAP_SETTING_STRICT] = {"strict", BOOLEAN_CHOICES, NULL},
    [MAP_SETTING_PLAIN] = {"plain", BOOLEAN_CHOICES, NULL},
    [MAP_SETTING_ENEMIES] = {"enemies", BOOLEAN_CHOICES, NULL},
    [MAP_SETTING_PUZZLE_ROOMS] = {"puzzlerooms", BOOLEAN_CHOICES, NULL},
    [MAP_SETTING_DIFFICULTY] = {"difficulty", DIFFICULTY_NAMES, NULL},
};

/* Its position among the choices. NONE for a level that is not chosen. */
static int choice_of(const MapSource *source, MapSetting setting)
{
    const int choices[MAP_SETTING_COUNT] = {
        [MAP_SETTING_STRICT] = source->strict,
        [MAP_SETTING_PLAIN] = source->plain,
        [MAP_SETTING_ENEMIES] = !source->defaults.peaceful,
        [MAP_SETTING_PUZZLE_ROOMS] = !source->defaults.no_spatial,
        [MAP_SETTING_DIFFICULTY] = (int)source->defaults.difficulty - DIFFICULTY_GENTLE,
    };
    return choices[setting];
}

const char *map_setting_unless(const MapSource *source, MapSetting setting, const MapSource *usual)
{
    int choice = choice_of(source, setting);
    return choice == choice_of(usual, setting) ? NULL : MAP_SETTINGS[setting].choices[choice];
}

bool map_setting_set(MapSource *source, MapSetting setting, const char *value)
{
    const char *const *choices = MAP_SETTINGS[setting].choices;
    int choice = 0;
    while (choices[choice] && !string_equal(choices[choice], value)) {
        choice++;
    }
    if (!choices[choice]) {
        return false;
    }
    switch (setting) {
    case MAP_SETTING_STRICT:
        source->strict = choice;
        break;
    case MAP_SETTING_PLAIN:
        source->plain = choice;
        break;
    case MAP_SETTING_ENEMIES:
        source->defaults.peaceful = !choice;
        break;
    case MAP_SETTING_PUZZLE_ROOMS:
        source->defaults.no_spatial = !choice;
        break;
    case MAP_SETTING_DIFFICULTY:
    case MAP_SETTING_COUNT:
        source->defaults.difficulty = difficulty_named(value);
        break;
    }
    return true;
}
