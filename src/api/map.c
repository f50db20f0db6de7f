#include "api/call.h"
#include "content/map_file.h"
#include "content/typed.h"
#include "model/map_settings.h"

static void open_map(Call *call, const void *arguments)
{
    const Origin *origin = arguments;
    CrumbwitchMap *map = ARENA_NEW(call->arena, CrumbwitchMap, 1);
    *map = (CrumbwitchMap){call->arena, NULL, names_create(call->arena), names_create(call->arena)};
    if (origin->bytes) {
        map->source =
            map_read(call->arena, *origin->bytes, FORMAT_UNKNOWN, origin->name, &call->diagnostics);
    } else if (origin->name) {
        map->source = map_read_file(call->arena, origin->name, &call->diagnostics);
    } else {
        map->source = map_source_create(call->arena, "map");
    }
    for (int i = 0; map->source && i < map->source->areas.count; i++) {
        names_add(&map->areas, map->source->areas.at[i].name);
    }
    for (int i = 0; map->source && i < map->source->blocks.count; i++) {
        names_add(&map->blocks, map->source->blocks.at[i].name);
    }
    call->created = map;
}

CrumbwitchMap *crumbwitch_map_new(CrumbwitchReport *report)
{
    return call_create(open_map, &(Origin){NULL, NULL}, report);
}

CrumbwitchMap *crumbwitch_map_load(const char *path, CrumbwitchReport *report)
{
    if (!path) {
        call_reject(report, "the path is NULL");
        return NULL;
    }
    return call_create(open_map, &(Origin){path, NULL}, report);
}

CrumbwitchMap *crumbwitch_map_parse(const char *bytes, size_t size, const char *name,
                                    CrumbwitchReport *report)
{
    if (!bytes) {
        call_reject(report, "the bytes are NULL");
        return NULL;
    }
    return call_create(open_map, &(Origin){name ? name : "map", &(Bytes){bytes, size}}, report);
}

void crumbwitch_map_free(CrumbwitchMap *map)
{
    arena_destroy(map ? map->arena : NULL);
}

typedef struct {
    CrumbwitchMap *map;
    const char *name; /* Of an area or a block. */
    const char *field;
    const char *value;
} Edit;

static const char *tidied(Call *call, const char *typed)
{
    return typed ? typed_name(call->scratch, typed) : NULL;
}

/* A copy with its names as a file would give them, which lasts for the call. */
static const Edit *tidy_edit(Call *call, const Edit *typed)
{
    Edit *edit = ARENA_NEW(call->scratch, Edit, 1);
    *edit = (Edit){typed->map, tidied(call, typed->name), tidied(call, typed->field),
                   tidied(call, typed->value)};
    return edit;
}

static SourceArea *find_or_add_area(CrumbwitchMap *map, const char *name)
{
    MapSource *source = map->source;
    int index = names_find(&map->areas, name);
    if (index != NONE) {
        return &source->areas.at[index];
    }
    name = arena_strdup(map->arena, name);
    names_add(&map->areas, name);
    if (!source->start) {
        source->start = name;
    }
    return map_source_add_area(source, name, 0);
}

static void add_area(Call *call, const void *arguments)
{
    const Edit *edit = tidy_edit(call, arguments);
    SourceArea *area = find_or_add_area(edit->map, edit->name);
    if (edit->value) {
        LIST_PUSH(call->arena, &area->passages, arena_strdup(call->arena, edit->value));
        find_or_add_area(edit->map, edit->value);
    }
}

bool crumbwitch_map_add_area(CrumbwitchMap *map, const char *area, const char *passage,
                             CrumbwitchReport *report)
{
    if (!map || !area) {
        return call_reject(report, "the map or the area is NULL");
    }
    Edit edit = {map, area, NULL, passage};
    return call_run(map->arena, add_area, &edit, report) == CRUMBWITCH_OK;
}

static void set_on_map(Call *call, const void *arguments)
{
    const Edit *edit = tidy_edit(call, arguments);
    MapSource *source = edit->map->source;
    const struct {
        const char *field;
        const char **value;
    } texts[] = {{"start", &source->start}, {"output", &source->output}, {"goal", &source->goal}};
    for (int i = 0; i < COUNT_OF(texts); i++) {
        if (string_equal(edit->field, texts[i].field)) {
            *texts[i].value = arena_strdup(call->arena, edit->value);
            return;
        }
    }
    for (int i = 0; i < MAP_SETTING_COUNT; i++) {
        if (string_equal(edit->field, MAP_SETTINGS[i].name) &&
            map_setting_set(source, (MapSetting)i, edit->value)) {
            return;
        }
    }
    call->status = CRUMBWITCH_BAD_CALL;
    diagnose_error(&call->diagnostics, (Location){.file = source->file},
                   "a map's '%s' cannot be '%s'; set start, output or goal to a name, difficulty "
                   "to a level, or strict, plain, enemies or puzzlerooms to true or false",
                   edit->field, edit->value);
}

static void set_on_block(Call *call, const void *arguments)
{
    const Edit *edit = tidy_edit(call, arguments);
    MapSource *source = edit->map->source;
    int index = names_find(&edit->map->blocks, edit->name);
    bool is_type = string_equal(edit->field, "type");
    const char *value = arena_strdup(call->arena, edit->value);
    if (index == NONE && is_type) {
        const char *name = arena_strdup(call->arena, edit->name);
        names_add(&edit->map->blocks, name);
        map_source_add_block(source, name, value, 0);
    } else if (index == NONE) {
        call->status = CRUMBWITCH_BAD_CALL;
        diagnose_error(&call->diagnostics, (Location){.file = source->file},
                       "there is no block '%s'; set its type first", edit->name);
    } else if (is_type) {
        source->blocks.at[index].type = value;
    } else {
        source_block_set(call->arena, &source->blocks.at[index],
                         arena_strdup(call->arena, edit->field), value);
    }
}

bool crumbwitch_map_set(CrumbwitchMap *map, const char *block, const char *field, const char *value,
                        CrumbwitchReport *report)
{
    if (!map || !field || !value) {
        return call_reject(report, "the map, the field or the value is NULL");
    }
    Edit edit = {map, block, field, value};
    return call_run(map->arena, block ? set_on_block : set_on_map, &edit, report) == CRUMBWITCH_OK;
}
