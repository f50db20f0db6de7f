/* The player's preferences, and the file that keeps them. A plain value that owns nothing. */
#pragma once

#include "base/diagnostics.h"
#include "sdl/input/intents.h"

typedef enum {
    SETTING_MUSIC,
    SETTING_EFFECTS,
    SETTING_FULL_SCREEN,
    SETTING_LARGE_TEXT,
    SETTING_INSTANT_TEXT,
    SETTING_REDUCED_MOTION,
    SETTING_PEACEFUL,
    SETTING_COUNT,
} Setting;

typedef struct {
    const char *name; /* In the file. */
    const char *label_id;
    int most; /* 1 for a switch. */
    int usual;
    const char *help_id;
} SettingInfo;

extern const SettingInfo SETTINGS[SETTING_COUNT];

enum {
    LONGEST_LANGUAGE = 63
};

typedef struct {
    int values[SETTING_COUNT];
    char language[LONGEST_LANGUAGE + 1]; /* Of the menus. Empty for automatic. */
    Bindings bindings;
    bool damaged; /* The file could not be used. */
} Settings;

Settings settings_default(void);

/* False, with no change, if the code is too long. */
bool settings_set_language(Settings *settings, const char *code);

/* The defaults where the file is missing; likewise, with an error, where it is damaged or newer. */
Settings settings_load(const char *path, Diagnostics *diagnostics);

/* Writes what differs between the two, and leaves the rest as the file has it, which another copy
 * of the game may have changed. */
bool settings_save(const Settings *before, const Settings *after, const char *path,
                   Diagnostics *diagnostics);
