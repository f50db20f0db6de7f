#include <limits.h>
#include <string.h>

#include "content/map_formats.h"
#include "content/scalar.h"

static const char *name_of(const MapReader *reader, const char *typed)
{
    return accents_name(reader->accents, reader->source->arena, typed);
}

const char *map_reader_name(const MapReader *reader, const char *typed)
{
    return typed && !scalar_is_blank(typed) ? name_of(reader, typed) : NULL;
}

const char *map_reader_define(const MapReader *reader, const char *typed, int line)
{
    if (!typed) {
        return "";
    }
    accents_define(reader->accents, typed, map_reader_location(reader, line), reader->diagnostics);
    return name_of(reader, typed);
}

static const BlockSpec *find_spec(const char *type)
{
    for (int i = 0; i < BLOCK_TYPE_COUNT; i++) {
        if (scalar_is_keyword(type, BLOCK_SPECS[i].name)) {
            return &BLOCK_SPECS[i];
        }
    }
    return NULL;
}

SourceBlock *map_reader_add_block(const MapReader *reader, SourceBlockList *blocks,
                                  const char *name, const char *type, int line)
{
    Arena *arena = reader->source->arena;
    const BlockSpec *spec = find_spec(type);
    SourceBlock block = {.name = map_reader_define(reader, name, line), .line = line};
    block.type = spec ? spec->name : name_of(reader, type);
    LIST_PUSH(arena, blocks, block);
    return &LIST_LAST(blocks);
}

static const char *spell_field(const MapReader *reader, const BlockSpec *spec, const char *name)
{
    for (int i = 0; spec && spec->roles[i].name; i++) {
        if (scalar_is_keyword(name, spec->roles[i].name)) {
            return spec->roles[i].name;
        }
    }
    for (int i = 0; spec && spec->settings[i].name; i++) {
        if (scalar_is_keyword(name, spec->settings[i].name)) {
            return spec->settings[i].name;
        }
    }
    return name_of(reader, name);
}

/* Spells a setting that has fixed choices as the choice does: "Yes" is "true". */
static const char *spell_value(const MapReader *reader, const SettingSpec *setting,
                               const char *value)
{
    bool boolean = false;
    const char *truth = !scalar_to_boolean(value, &boolean) ? value : boolean ? "true" : "false";
    for (int i = 0; setting && setting->choices && setting->choices[i]; i++) {
        if (scalar_is_keyword(truth, setting->choices[i])) {
            return setting->choices[i];
        }
    }
    return name_of(reader, value);
}

void map_reader_add_field(const MapReader *reader, SourceBlock *block, const char *name,
                          const char *value)
{
    if (!value || scalar_is_blank(value) ||
        map_reader_place(reader, &block->placement, name, value)) {
        return;
    }
    if (scalar_is_keyword(name, "type")) {
        diagnose_error(reader->diagnostics, map_reader_location(reader, block->line),
                       "block '%s' has a second 'type'; remove one", block->name);
        return;
    }
    Arena *arena = reader->source->arena;
    const BlockSpec *spec = block_spec_find(block->type);
    Field field = {.name = spell_field(reader, spec, name)};
    const SettingSpec *setting = block_spec_setting(spec, field.name);
    field.value = setting ? spell_value(reader, setting, value) : name_of(reader, value);
    LIST_PUSH(arena, &block->fields, field);
}

bool map_reader_place(const MapReader *reader, Placement *placement, const char *name,
                      const char *value)
{
    bool is_x = scalar_is_keyword(name, "x");
    if (!value || (!is_x && !scalar_is_keyword(name, "y"))) {
        return false;
    }
    int64_t number = 0;
    const char *whole = arena_strndup(reader->scratch, value, strcspn(value, "."));
    if (!scalar_to_integer(whole, &number) || number < INT_MIN || number > INT_MAX) {
        return false;
    }
    placement->placed = true;
    *(is_x ? &placement->x : &placement->y) = (int)number;
    return true;
}

void map_reader_set(const MapReader *reader, MapSetting setting, const char *value, int line)
{
    const SettingSpec *spec = &MAP_SETTINGS[setting];
    if (value && !map_setting_set(reader->source, setting, spell_value(reader, spec, value))) {
        Text choices = {.arena = reader->scratch};
        setting_add_choices(&choices, spec);
        diagnose_error(reader->diagnostics, map_reader_location(reader, line),
                       "'%s' is '%s'; make it %s", spec->name, value, text_string(&choices));
    }
}

void map_reader_pass_over_output(const MapReader *reader, int line, const char *first)
{
    diagnose_warning(
        reader->diagnostics, map_reader_location(reader, line),
        "the map has more than one output, and only the first, '%s', is used; keep one",
        first ? first : "");
}

void map_reader_ignore(const MapReader *reader, const char *name, int line,
                       const char *const *known, int count)
{
    diagnose_warning(reader->diagnostics, map_reader_location(reader, line),
                     "'%s' has no meaning here, and is ignored; %s", name,
                     names_suggest(reader->scratch, name, known, count, "remove it"));
}
