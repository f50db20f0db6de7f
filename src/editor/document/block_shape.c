#include "editor/document/block_shape.h"

static const Composite *find_composite(const MapSource *map, const char *type)
{
    for (int i = 0; i < map->composites.count; i++) {
        if (string_equal_folded(map->composites.at[i].name, type)) {
            return &map->composites.at[i];
        }
    }
    return NULL;
}

BlockShape block_shape_of(const Document *document, const char *type)
{
    BlockShape shape = {.spec = type ? block_spec_find(type) : NULL};
    if (shape.spec) {
        while (shape.spec->roles[shape.role_count].name) {
            shape.role_count++;
        }
    } else if (type) {
        shape.composite = find_composite(document->built_in, type);
        shape.composite = shape.composite ? shape.composite : find_composite(document->map, type);
        shape.role_count = shape.composite ? shape.composite->inputs.count : 0;
    }
    return shape;
}

Role block_shape_role(BlockShape shape, int index)
{
    if (shape.spec) {
        return shape.spec->roles[index];
    }
    return (Role){.name = shape.composite ? shape.composite->inputs.at[index] : ""};
}

int block_shape_find_role(BlockShape shape, const char *name)
{
    for (int i = 0; i < shape.role_count; i++) {
        if (string_equal_folded(block_shape_role(shape, i).name, name)) {
            return i;
        }
    }
    return NONE;
}

const SettingSpec *block_shape_settings(BlockShape shape)
{
    static const SettingSpec NO_SETTINGS = {0};
    const SettingSpec *settings = block_spec_settings(shape.spec);
    /* A composite with an input of a setting's name does without them. */
    for (int i = 0; settings[i].name; i++) {
        if (block_shape_find_role(shape, settings[i].name) != NONE) {
            return &NO_SETTINGS;
        }
    }
    return shape.spec || shape.composite ? settings : &NO_SETTINGS;
}

const char *block_shape_help(Arena *arena, BlockShape shape)
{
    if (!shape.composite) {
        return shape.spec ? shape.spec->help : "The game knows no such type of block.";
    }
    const SourceBlockList *blocks = &shape.composite->blocks;
    Text text = {.arena = arena};
    text_add(&text, "Several blocks in one: ");
    for (int i = 0; i < blocks->count; i++) {
        text_add_separator(&text, i, blocks->count, "and");
        text_add(&text, blocks->at[i].type ? blocks->at[i].type : "?");
    }
    text_add_char(&text, '.');
    return text_string(&text);
}

bool block_shape_is_door(BlockShape shape)
{
    return shape.spec == &BLOCK_SPECS[BLOCK_DOOR];
}

StringList block_shape_types(Arena *arena, const Document *document)
{
    StringList types = {0};
    for (int type = 0; type < BLOCK_TYPE_COUNT; type++) {
        LIST_PUSH(arena, &types, BLOCK_SPECS[type].name);
    }
    const MapSource *owners[] = {document->built_in, document->map};
    for (int owner = 0; owner < COUNT_OF(owners); owner++) {
        for (int i = 0; i < owners[owner]->composites.count; i++) {
            LIST_PUSH(arena, &types, owners[owner]->composites.at[i].name);
        }
    }
    return types;
}
