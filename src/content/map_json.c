#include "content/content_file.h"
#include "content/json_writer.h"
#include "content/map_formats.h"
#include "content/scalar.h"

enum {
    MAP_FORMAT,
    MAP_TITLE,
    MAP_GOAL,
    MAP_START,
    MAP_OUTPUT,
    MAP_AREAS,
    MAP_BLOCKS,
    MAP_COMPOSITES,
    MAP_DECOYS,
    MAP_SCHEMA,
    MAP_FIRST_SETTING, /* Those of MAP_SETTINGS follow. */
    MAP_KEY_COUNT = MAP_FIRST_SETTING + MAP_SETTING_COUNT
};
static const char *const MAP_KEYS[] = {"format", "title",  "goal",       "start",  "output",
                                       "areas",  "blocks", "composites", "decoys", "$schema"};

enum {
    AREA_TITLE,
    AREA_THEME,
    AREA_APPROACH,
    AREA_PASSAGES,
    AREA_X,
    AREA_Y,
    AREA_KEY_COUNT
};
static const char *const AREA_KEYS[] = {"title", "theme", "approach", "passages", "x", "y"};

enum {
    COMPOSITE_INPUTS,
    COMPOSITE_OUTPUT,
    COMPOSITE_BLOCKS,
    COMPOSITE_KEY_COUNT
};
static const char *const COMPOSITE_KEYS[] = {"inputs", "output", "blocks"};

static void report_type(const MapReader *reader, const Json *json, const char *wanted)
{
    diagnose_error(reader->diagnostics, map_reader_location(reader, json->line),
                   "'%s' is %s; it should be %s", json->key ? json->key : "this value",
                   json_type_name(json->type), wanted);
}

/* How many members an object has. Absent and null have none. */
static int count_members(const MapReader *reader, const Json *json)
{
    if (json && json->type != JSON_OBJECT && json->type != JSON_NULL) {
        report_type(reader, json, "an object, in { }");
    }
    return json && json->type == JSON_OBJECT ? json->count : 0;
}

/* Sorts an object's members into `found`, which is indexed like `keys`. */
static void sort_members(const MapReader *reader, const Json *json, const char *const *keys,
                         int count, const Json **found)
{
    int members = count_members(reader, json);
    for (int i = 0; i < members; i++) {
        const Json *member = &json->at[i];
        int key = 0;
        while (key < count && !scalar_is_keyword(member->key, keys[key])) {
            key++;
        }
        if (key == count) {
            map_reader_ignore(reader, member->key, member->line, keys, count);
        } else if (found[key]) {
            diagnose_error(reader->diagnostics, map_reader_location(reader, member->line),
                           "duplicate '%s', first given on line %d; remove one", keys[key],
                           found[key]->line);
        } else if (member->type != JSON_NULL) {
            found[key] = member;
        }
    }
}

static const char *text_of(const MapReader *reader, const Json *json)
{
    if (json && !json->text && json->type != JSON_NULL) {
        report_type(reader, json, "one name or word");
    }
    return json ? json->text : NULL;
}

static const char *read_name(const MapReader *reader, const Json *json)
{
    return map_reader_name(reader, text_of(reader, json));
}

static StringList read_names(const MapReader *reader, const Json *json)
{
    StringList names = {0};
    bool is_list = json && json->type == JSON_ARRAY;
    for (int i = 0; i < (is_list ? json->count : 1); i++) {
        const char *name = read_name(reader, is_list ? &json->at[i] : json);
        if (name) {
            LIST_PUSH(reader->source->arena, &names, name);
        }
    }
    return names;
}

static void read_area(const MapReader *reader, const Json *json)
{
    const Json *found[AREA_KEY_COUNT] = {0};
    sort_members(reader, json, AREA_KEYS, AREA_KEY_COUNT, found);
    SourceArea *area = map_source_add_area(
        reader->source, map_reader_define(reader, json->key, json->line), json->line);
    area->title = read_name(reader, found[AREA_TITLE]);
    area->theme = read_name(reader, found[AREA_THEME]);
    area->approach = read_name(reader, found[AREA_APPROACH]);
    area->passages = read_names(reader, found[AREA_PASSAGES]);
    for (int key = AREA_X; key <= AREA_Y; key++) {
        if (found[key] &&
            !map_reader_place(reader, &area->placement, AREA_KEYS[key], found[key]->text)) {
            report_type(reader, found[key], "a number of pixels");
        }
    }
}

static void read_block(const MapReader *reader, const Json *json, SourceBlockList *blocks)
{
    int members = count_members(reader, json);
    const Json *type = NULL;
    for (int i = 0; i < members && !type; i++) {
        type = scalar_is_keyword(json->at[i].key, "type") ? &json->at[i] : NULL;
    }
    if (!type || !type->text) {
        diagnose_error(reader->diagnostics, (Location){reader->source->file, json->line, json->key},
                       "block '%s' has no type; add one such as \"type\": \"spawn\"", json->key);
        return;
    }
    SourceBlock *block = map_reader_add_block(reader, blocks, json->key, type->text, json->line);
    for (int i = 0; i < members; i++) {
        const Json *member = &json->at[i];
        if (member != type) {
            map_reader_add_field(reader, block, member->key, text_of(reader, member));
        }
    }
}

static void read_blocks(const MapReader *reader, const Json *json, SourceBlockList *blocks)
{
    int members = count_members(reader, json);
    for (int i = 0; i < members; i++) {
        read_block(reader, &json->at[i], blocks);
    }
}

static void read_composite(const MapReader *reader, const Json *json)
{
    Arena *arena = reader->source->arena;
    const Json *found[COMPOSITE_KEY_COUNT] = {0};
    sort_members(reader, json, COMPOSITE_KEYS, COMPOSITE_KEY_COUNT, found);
    Composite composite = {.name = map_reader_define(reader, json->key, json->line),
                           .line = json->line};
    composite.inputs = read_names(reader, found[COMPOSITE_INPUTS]);
    composite.output = read_name(reader, found[COMPOSITE_OUTPUT]);
    read_blocks(reader, found[COMPOSITE_BLOCKS], &composite.blocks);
    LIST_PUSH(arena, &reader->source->composites, composite);
}

static const char *read_output(const MapReader *reader, const Json *json)
{
    StringList outputs = read_names(reader, json);
    if (outputs.count > 1) {
        map_reader_pass_over_output(reader, json->line, outputs.at[0]);
    }
    return outputs.count > 0 ? outputs.at[0] : NULL;
}

static void read_heading(const MapReader *reader, const Json *const *found)
{
    MapSource *source = reader->source;
    source->title = read_name(reader, found[MAP_TITLE]);
    source->goal = read_name(reader, found[MAP_GOAL]);
    source->start = read_name(reader, found[MAP_START]);
    source->output = read_output(reader, found[MAP_OUTPUT]);
    const char *schema = json_string(found[MAP_SCHEMA], NULL);
    source->schema = schema ? arena_strdup(source->arena, schema) : NULL;
    const Json *pointed_at = found[MAP_OUTPUT] ? found[MAP_OUTPUT] : found[MAP_GOAL];
    source->output_line = pointed_at ? pointed_at->line : 0;
    for (int setting = 0; setting < MAP_SETTING_COUNT; setting++) {
        const Json *value = found[MAP_FIRST_SETTING + setting];
        if (value) {
            map_reader_set(reader, (MapSetting)setting, text_of(reader, value), value->line);
        }
    }
}

void map_json_read(const MapReader *reader, const char *text)
{
    MapSource *source = reader->source;
    const Json *root = content_parse_json(reader->scratch, text, NULL, CONTENT_MAP, source->file,
                                          reader->diagnostics);
    const char *keys[MAP_KEY_COUNT];
    for (int i = 0; i < MAP_KEY_COUNT; i++) {
        keys[i] = i < MAP_FIRST_SETTING ? MAP_KEYS[i] : MAP_SETTINGS[i - MAP_FIRST_SETTING].name;
    }
    const Json *found[MAP_KEY_COUNT] = {0};
    sort_members(reader, root, keys, MAP_KEY_COUNT, found);
    const Json *format = found[MAP_FORMAT];
    if (format &&
        !content_check_version(text_of(reader, format), map_reader_location(reader, format->line),
                               reader->diagnostics)) {
        return;
    }
    read_heading(reader, found);
    for (int i = 0, count = count_members(reader, found[MAP_AREAS]); i < count; i++) {
        read_area(reader, &found[MAP_AREAS]->at[i]);
    }
    read_blocks(reader, found[MAP_BLOCKS], &source->blocks);
    for (int i = 0, count = count_members(reader, found[MAP_COMPOSITES]); i < count; i++) {
        read_composite(reader, &found[MAP_COMPOSITES]->at[i]);
    }
    source->decoys = read_names(reader, found[MAP_DECOYS]);
}

static void write_names(JsonWriter *writer, const char *key, const StringList *names)
{
    if (names->count > 0) {
        json_put_strings(writer, key, names->at, names->count);
    }
}

static void write_placement(JsonWriter *writer, Placement placement)
{
    if (placement.placed) {
        json_put_integer(writer, "x", placement.x);
        json_put_integer(writer, "y", placement.y);
    }
}

static void write_areas(JsonWriter *writer, const MapSource *source)
{
    json_open_object(writer, "areas", JSON_LINE_EACH);
    for (int i = 0; i < source->areas.count; i++) {
        const SourceArea *area = &source->areas.at[i];
        json_open_object(writer, area->name, JSON_ONE_LINE);
        json_put_string(writer, "title", area->title);
        json_put_string(writer, "theme", area->theme);
        json_put_string(writer, "approach", area->approach);
        write_names(writer, "passages", &area->passages);
        write_placement(writer, area->placement);
        json_close(writer);
    }
    json_close(writer);
}

static void write_field(JsonWriter *writer, const SettingSpec *setting, Field field)
{
    bool is_true = string_equal(field.value, "true");
    if (setting && setting->choices && (is_true || string_equal(field.value, "false"))) {
        json_put_boolean(writer, field.name, is_true);
    } else {
        json_put_string(writer, field.name, field.value);
    }
}

static void write_blocks(JsonWriter *writer, const SourceBlockList *blocks)
{
    json_open_object(writer, "blocks", JSON_LINE_EACH);
    for (int i = 0; i < blocks->count; i++) {
        const SourceBlock *block = &blocks->at[i];
        json_open_object(writer, block->name, JSON_ONE_LINE);
        json_put_string(writer, "type", block->type);
        for (int j = 0; j < block->fields.count; j++) {
            Field field = block->fields.at[j];
            write_field(writer, block_spec_setting(block_spec_find(block->type), field.name),
                        field);
        }
        if (!source_block_get(block, "x") && !source_block_get(block, "y")) {
            write_placement(writer, block->placement);
        }
        json_close(writer);
    }
    json_close(writer);
}

static void write_composites(JsonWriter *writer, const MapSource *source)
{
    json_open_object(writer, "composites", JSON_LINE_EACH);
    for (int i = 0; i < source->composites.count; i++) {
        const Composite *composite = &source->composites.at[i];
        json_open_object(writer, composite->name, JSON_LINE_EACH);
        write_names(writer, "inputs", &composite->inputs);
        json_put_string(writer, "output", composite->output);
        write_blocks(writer, &composite->blocks);
        json_close(writer);
    }
    json_close(writer);
}

void map_json_write(Text *text, const MapSource *source)
{
    JsonWriter writer = {.text = text};
    json_open_object(&writer, NULL, JSON_LINE_EACH);
    json_put_string(&writer, "$schema", source->schema);
    json_put_integer(&writer, "format", CONTENT_FORMAT_VERSION);
    json_put_string(&writer, "title", source->title);
    json_put_string(&writer, "goal", source->goal);
    for (int i = 0; i < MAP_SETTING_COUNT; i++) {
        const char *value = map_setting_unless(source, (MapSetting)i, &(MapSource){0});
        if (value) {
            write_field(&writer, &MAP_SETTINGS[i], (Field){MAP_SETTINGS[i].name, value});
        }
    }
    json_put_string(&writer, "start", source->start);
    json_put_string(&writer, "output", source->output);
    write_areas(&writer, source);
    write_blocks(&writer, &source->blocks);
    if (source->composites.count > 0) {
        write_composites(&writer, source);
    }
    write_names(&writer, "decoys", &source->decoys);
    json_close(&writer);
}
