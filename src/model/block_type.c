#include "model/block_type.h"

#include "base/text.h"

static const char *const GUARDS[] = {"crates", NULL};
static const char *const BOOLEANS[] = {"false", "true", NULL};

const BlockSpec BLOCK_SPECS[BLOCK_TYPE_COUNT] = {
    [BLOCK_SPAWN] =
        {
            .name = "spawn",
            .roles = {{.name = "area", .is_area = true}},
            .settings = {{"guard", GUARDS, "A spatial puzzle that guards the item."}},
            .help = "An item lies in an area.",
        },
    [BLOCK_COMBINE] =
        {
            .name = "combine",
            .roles = {{.name = "ingredient1"}, {.name = "ingredient2"}},
            .help = "Two items make a third.",
        },
    [BLOCK_REQUEST] =
        {
            .name = "request",
            .roles = {{.name = "requester"},
                      {.name = "requested"},
                      {.name = "requested2", .optional = true},
                      {.name = "requested3", .optional = true}},
            .help = "Someone gives a reward for what they ask.",
        },
    [BLOCK_CHANGE] =
        {
            .name = "change",
            .roles = {{.name = "changer"}, {.name = "changee"}},
            .settings = {{"property", NULL, "The property to change. Absent: any."},
                         {"value", NULL, "The value to give it. Absent: any."}},
            .help = "One item changes a property of another.",
        },
    [BLOCK_INSERT] =
        {
            .name = "insert",
            .roles = {{.name = "box"}, {.name = "filler"}},
            .help = "An item goes into a container, and the filled container is the output.",
        },
    [BLOCK_UNBOX] =
        {
            .name = "unbox",
            .roles = {{.name = "box"}},
            .help = "The output is what a container holds.",
        },
    [BLOCK_DOOR] =
        {
            .name = "door",
            .roles = {{.name = "source", .is_area = true},
                      {.name = "dest", .is_area = true},
                      {.name = "key"},
                      {.name = "key2", .optional = true},
                      {.name = "key3", .optional = true},
                      {.name = "key4", .optional = true}},
            .settings = {{"lock", NULL, "An item with 'openedby', or 'any'. Absent: a door."},
                         {"shortcut", BOOLEANS, "An extra way that the puzzle does not need."},
                         {"borrows", NULL, "A door whose lock keeps a key that serves both."}},
            .help = "A lock stands between two areas.",
        },
    [BLOCK_FILTER] =
        {
            .name = "filter",
            .roles = {{.name = "input"}},
            .settings = {{"property", NULL, "A property that the item must have, or 'classname'."},
                         {"value", NULL, "The value that it must have. Absent: any."}},
            .help = "Only items with a certain property pass.",
        },
    [BLOCK_OR] =
        {
            .name = "or",
            .roles = {{.name = "option1"}, {.name = "option2"}},
            .help = "The seed chooses one of two blocks.",
        },
    [BLOCK_TAKE_APART] =
        {
            .name = "take-apart",
            .roles = {{.name = "whole"}, {.name = "tool", .optional = true}},
            .help = "An item yields its parts, by hand or with a tool.",
        },
    [BLOCK_RESTORE] =
        {
            .name = "restore",
            .roles = {{.name = "broken"}, {.name = "part"}},
            .help = "A broken item is mended with a part, and then works.",
        },
    [BLOCK_LEARN] =
        {
            .name = "learn",
            .roles = {{.name = "teacher"}},
            .help = "Reading or listening gives a piece of knowledge.",
        },
    [BLOCK_FAVOUR] =
        {
            .name = "favour",
            .roles = {{.name = "requester"}, {.name = "requested"}},
            .help = "A gift changes the character who asks for it, who is the output.",
        },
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

const SettingSpec *block_spec_setting(const BlockSpec *spec, const char *name)
{
    for (const SettingSpec *setting = spec->settings; setting->name; setting++) {
        if (string_equal_folded(setting->name, name)) {
            return setting;
        }
    }
    return NULL;
}
