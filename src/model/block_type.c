#include "model/block_type.h"

static const char *const GUARDS[] = {"crates", "riddle", NULL};
const char *const BOOLEAN_CHOICES[] = {"false", "true", NULL};

/* clang-format off */
#define SHARED_SETTING \
    {"shared", BOOLEAN_CHOICES, "One thing serves every block that uses this one. Otherwise each has a copy."}
#define CLUE_SETTING \
    {"clue", NULL, "Your own clue to this step. 'none' forbids a generated one."}
#define STEP_SETTINGS SHARED_SETTING, CLUE_SETTING
/* clang-format on */

static const SettingSpec COMPOSITE_SETTINGS[] = {STEP_SETTINGS, {0}};

const BlockSpec BLOCK_SPECS[BLOCK_TYPE_COUNT] = {
#define BLOCK(type, rules, ...) [type] = {__VA_ARGS__},
#include "model/block_rows.h"
#undef BLOCK
};

void setting_add_choices(Text *text, const SettingSpec *setting)
{
    int count = 0;
    while (setting->choices[count]) {
        count++;
    }
    for (int i = 0; i < count; i++) {
        text_add_separator(text, i, count, "or");
        text_addf(text, "'%s'", setting->choices[i]);
    }
}

const BlockSpec *block_spec_find(const char *name)
{
    for (int type = 0; type < BLOCK_TYPE_COUNT; type++) {
        if (string_equal_folded(BLOCK_SPECS[type].name, name)) {
            return &BLOCK_SPECS[type];
        }
    }
    return NULL;
}

const SettingSpec *block_spec_settings(const BlockSpec *spec)
{
    return spec ? spec->settings : COMPOSITE_SETTINGS;
}

const SettingSpec *block_spec_setting(const BlockSpec *spec, const char *name)
{
    for (const SettingSpec *setting = block_spec_settings(spec); setting->name; setting++) {
        if (string_equal_folded(setting->name, name)) {
            return setting;
        }
    }
    return NULL;
}

unsigned block_spec_passed_on(const BlockSpec *spec)
{
    unsigned inputs = 0;
    int input = 0;
    for (const Role *role = spec->roles; role->name; role++) {
        inputs |= (unsigned)role->passed_on << input;
        input += !role->is_area;
    }
    return inputs;
}
