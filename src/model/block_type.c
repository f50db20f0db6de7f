#include "model/block_type.h"

#include "base/text.h"

static const char *const GUARDS[] = {"crates", "riddle", NULL};
static const char *const BOOLEANS[] = {"false", "true", NULL};

/* clang-format off */
#define SHARED_SETTING \
    {"shared", BOOLEANS, "One thing serves every block that uses this one. Otherwise each has a copy."}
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
