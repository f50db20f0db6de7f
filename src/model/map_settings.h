/* The settings of a map as a whole, by name and as text, for every format and the library. */
#pragma once

#include "model/map_source.h"

typedef enum {
    MAP_SETTING_STRICT,
    MAP_SETTING_PLAIN,
    MAP_SETTING_ENEMIES,
    MAP_SETTING_PUZZLE_ROOMS,
    MAP_SETTING_DIFFICULTY,
    MAP_SETTING_COUNT
} MapSetting;

/* Each has `choices`. */
extern const SettingSpec MAP_SETTINGS[MAP_SETTING_COUNT];

/* One of its choices, or NULL if it is as in `usual`. */
const char *map_setting_unless(const MapSource *source, MapSetting setting, const MapSource *usual);

/* False, with nothing changed, unless the value is one of its choices exactly. */
bool map_setting_set(MapSource *source, MapSetting setting, const char *value);
