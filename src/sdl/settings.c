#include "sdl/settings.h"

#include <string.h>

#include "sdl/media/audio.h"
#include "sdl/own_file.h"

enum {
    SETTINGS_FORMAT = 1
};

const SettingInfo SETTINGS[SETTING_COUNT] = {
    [SETTING_MUSIC] = {"music", "settings.music", FULL_VOLUME, 6, "settings.music.help"},
    [SETTING_EFFECTS] = {"effects", "settings.effects", FULL_VOLUME, 8, "settings.effects.help"},
    [SETTING_FULL_SCREEN] = {"full-screen", "settings.full-screen", 1, 0,
                             "settings.full-screen.help"},
    [SETTING_LARGE_TEXT] = {"large-text", "settings.large-text", 1, 0, "settings.large-text.help"},
    [SETTING_INSTANT_TEXT] = {"instant-text", "settings.instant-text", 1, 0,
                              "settings.instant-text.help"},
    [SETTING_REDUCED_MOTION] = {"reduced-motion", "settings.reduced-motion", 1, 0,
                                "settings.reduced-motion.help"},
    [SETTING_PEACEFUL] = {"peaceful", "settings.peaceful", 1, 0, "settings.peaceful.help"},
};

Settings settings_default(void)
{
    Settings settings = {.bindings = bindings_default()};
    for (int setting = 0; setting < SETTING_COUNT; setting++) {
        settings.values[setting] = SETTINGS[setting].usual;
    }
    return settings;
}

bool settings_set_language(Settings *settings, const char *code)
{
    size_t length = strlen(code);
    if (length <= LONGEST_LANGUAGE) {
        memcpy(settings->language, code, length + 1);
    }
    return length <= LONGEST_LANGUAGE;
}

static bool read_value(const Json *json, const SettingInfo *info, int *value)
{
    if (info->most == 1) {
        *value = json_boolean(json, false);
        return json_is(json, JSON_BOOLEAN);
    }
    int64_t number = 0;
    bool valid = json_integer(json, 0, info->most, &number);
    *value = (int)number;
    return valid;
}

/* Returns the first value that makes no sense, or NULL. What is absent keeps its default. */
static const Json *read_settings(Settings *settings, const Json *root)
{
    for (int setting = 0; setting < SETTING_COUNT; setting++) {
        const Json *json = json_get(root, SETTINGS[setting].name);
        if (json && !read_value(json, &SETTINGS[setting], &settings->values[setting])) {
            return json;
        }
    }
    const Json *language = json_get(root, "language");
    if (language && !(json_is(language, JSON_STRING) &&
                      settings_set_language(settings, json_string(language, "")))) {
        return language;
    }
    const Json *keys = json_get(root, "keys");
    for (int intent = 0; intent < INTENT_COUNT; intent++) {
        const Json *json = json_get(keys, INTENT_SPECS[intent].name);
        int64_t key = 0;
        if (json_integer(json, SDL_SCANCODE_A, SDL_NUM_SCANCODES - 1, &key)) {
            bindings_set(&settings->bindings, (Intent)intent, (SDL_Scancode)key);
        } else if (json) {
            return json;
        }
    }
    return json_is(keys, JSON_OBJECT) ? NULL : keys;
}

Settings settings_load(const char *path, Diagnostics *diagnostics)
{
    int errors = diagnostics->errors;
    Settings settings = settings_default();
    const Json *wrong = read_settings(&settings, own_file_read(path, SETTINGS_FORMAT, diagnostics));
    if (wrong) {
        diagnose_error(diagnostics, (Location){.file = path, .line = wrong->line},
                       "'%s' has a value that it cannot take", wrong->key);
        settings = settings_default();
    }
    settings.damaged = diagnostics->errors > errors;
    return settings;
}

static void write_settings(Text *text, const Settings *settings)
{
    JsonWriter writer = {.text = text};
    json_open_object(&writer, NULL, JSON_LINE_EACH);
    json_put_integer(&writer, "format", SETTINGS_FORMAT);
    for (int setting = 0; setting < SETTING_COUNT; setting++) {
        if (SETTINGS[setting].most == 1) {
            json_put_boolean(&writer, SETTINGS[setting].name, settings->values[setting] != 0);
        } else {
            json_put_integer(&writer, SETTINGS[setting].name, settings->values[setting]);
        }
    }
    json_put_string(&writer, "language", *settings->language ? settings->language : NULL);
    /* Scancodes are the USB standard's numbers for positions; not all have a name of their own. */
    json_open_object(&writer, "keys", JSON_LINE_EACH);
    for (int intent = 0; intent < INTENT_COUNT; intent++) {
        json_put_integer(&writer, INTENT_SPECS[intent].name, settings->bindings.keys[intent][0]);
    }
    json_close(&writer);
    json_close(&writer);
}

typedef struct {
    const Settings *before;
    const Settings *after;
} SettingsChange;

static bool merge(void *context, const char *path, Text *text)
{
    const SettingsChange *change = context;
    Settings stored = settings_load(path, &(Diagnostics){.arena = text->arena});
    Settings merged = stored.damaged || file_kind(path) == FILE_MISSING ? *change->before : stored;
    for (int setting = 0; setting < SETTING_COUNT; setting++) {
        if (change->after->values[setting] != change->before->values[setting]) {
            merged.values[setting] = change->after->values[setting];
        }
    }
    if (!string_equal(change->after->language, change->before->language)) {
        settings_set_language(&merged, change->after->language);
    }
    for (int intent = 0; intent < INTENT_COUNT; intent++) {
        SDL_Scancode key = change->after->bindings.keys[intent][0];
        if (key != change->before->bindings.keys[intent][0]) {
            bindings_set(&merged.bindings, (Intent)intent, key);
        }
    }
    write_settings(text, &merged);
    return !stored.damaged;
}

bool settings_save(const Settings *before, const Settings *after, const char *path,
                   Diagnostics *diagnostics)
{
    return own_file_change(path, merge, &(SettingsChange){before, after}, diagnostics);
}
