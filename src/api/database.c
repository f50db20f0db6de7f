#include <string.h>

#include "api/call.h"
#include "content/database_file.h"
#include "content/json_writer.h"

static void open_database(Call *call, const void *arguments)
{
    const Origin *origin = arguments;
    CrumbwitchDatabase *database = ARENA_NEW(call->arena, CrumbwitchDatabase, 1);
    database->arena = call->arena;
    if (origin->bytes) {
        database->database = database_read(call->arena, *origin->bytes, FORMAT_UNKNOWN,
                                           origin->name, &call->diagnostics);
    } else if (origin->name) {
        database->database = database_read_file(call->arena, origin->name, &call->diagnostics);
    } else {
        database->database = database_create(call->arena, "database");
    }
    call->created = database;
}

CrumbwitchDatabase *crumbwitch_database_new(CrumbwitchReport *report)
{
    return call_create(open_database, &(Origin){NULL, NULL}, report);
}

CrumbwitchDatabase *crumbwitch_database_load(const char *path, CrumbwitchReport *report)
{
    if (!path) {
        call_reject(report, "the path is NULL");
        return NULL;
    }
    return call_create(open_database, &(Origin){path, NULL}, report);
}

CrumbwitchDatabase *crumbwitch_database_parse(const char *bytes, size_t size, const char *name,
                                              CrumbwitchReport *report)
{
    if (!bytes) {
        call_reject(report, "the bytes are NULL");
        return NULL;
    }
    return call_create(open_database, &(Origin){name ? name : "database", &(Bytes){bytes, size}},
                       report);
}

void crumbwitch_database_free(CrumbwitchDatabase *database)
{
    arena_destroy(database ? database->arena : NULL);
}

typedef struct {
    Database *database;
    const char *item;
    const char *property;
    const char *json;
} Setting;

/* The reader of files gives the value its type, by reading a database that holds nothing else. */
static const PropertyList *read_setting(Call *call, const Setting *setting)
{
    const char *file = setting->database->file;
    const Json *value =
        json_parse(call->scratch, bytes_of_string(setting->json), file, &call->diagnostics);
    if (!value) {
        return NULL;
    }
    Text text = {.arena = call->scratch};
    JsonWriter writer = {.text = &text, .compact = true};
    json_open_object(&writer, NULL, JSON_ONE_LINE);
    if (!setting->item) {
        json_put_value(&writer, setting->property, value);
    }
    json_open_object(&writer, "items", JSON_ONE_LINE);
    json_open_object(&writer, setting->item ? setting->item : "item", JSON_ONE_LINE);
    if (setting->item) {
        json_put_value(&writer, setting->property, value);
    }
    while (writer.depth > 0) {
        json_close(&writer);
    }
    const Database *read =
        database_read(call->scratch, bytes_of_text(&text), FORMAT_JSON, file, &call->diagnostics);
    if (!read) {
        return NULL;
    }
    return setting->item ? &read->items.at[0].properties : &read->about;
}

static PropertyList *properties_to_set(Call *call, const Setting *setting)
{
    Database *database = setting->database;
    if (!setting->item) {
        return &database->about;
    }
    ItemId item = database_find_in_master_list(database, setting->item);
    if (item == NONE) {
        item = database_add_item(database, arena_strdup(call->arena, setting->item), 0,
                                 &call->diagnostics);
    }
    return item == NONE ? NULL : &database->items.at[item].properties;
}

static void set_property(Call *call, const void *arguments)
{
    const PropertyList *read = read_setting(call, arguments);
    PropertyList *properties = read ? properties_to_set(call, arguments) : NULL;
    for (int i = 0; properties && i < read->count; i++) {
        Property property = read->at[i];
        property.name = arena_strdup(call->arena, property.name);
        property.value = value_copy(call->arena, property.value);
        property.line = 0;
        properties_set(call->arena, properties, property);
    }
}

bool crumbwitch_database_set(CrumbwitchDatabase *database, const char *item, const char *property,
                             const char *json, CrumbwitchReport *report)
{
    if (!database || !property || !json) {
        return call_reject(report, "the database, the property or the value is NULL");
    }
    if (database->stage != DATABASE_OPEN && database->stage != DATABASE_EXTENDING) {
        return call_reject(report, "the database is finished; set its properties before that");
    }
    Setting setting = {database->database, item, property, json};
    CrumbwitchStatus status = call_run(database->arena, set_property, &setting, report);
    if (status == CRUMBWITCH_NO_MEMORY) {
        database->stage = DATABASE_SPOILT;
    }
    return status == CRUMBWITCH_OK;
}

typedef struct {
    const Property *property;
    char *json;
    size_t size;
    size_t *length;
} Getting;

/* Likewise the writer of files spells the value. */
static void get_property(Call *call, const void *arguments)
{
    const Getting *getting = arguments;
    Database *alone = database_create(call->scratch, "database");
    Property property = *getting->property;
    property.inherited = false;
    item_set_property(alone, database_add_item(alone, "item", 0, &call->diagnostics), property);
    Text written = {.arena = call->scratch};
    database_write(&written, alone, FORMAT_JSON, &call->diagnostics);
    const Json *root =
        json_parse(call->scratch, bytes_of_text(&written), alone->file, &call->diagnostics);
    const Json *item = json_get(json_get(root, "items"), "item");
    if (item && item->count == 1) {
        Text text = {.arena = call->scratch};
        JsonWriter writer = {.text = &text, .compact = true};
        json_put_value(&writer, NULL, &item->at[0]);
        const char *json = string_trim(call->scratch, text_string(&text));
        call_copy_text(getting->json, getting->size, json);
        *getting->length = strlen(json);
    }
}

static const Property *find_property(const Database *database, const char *item, const char *name)
{
    if (!item) {
        return properties_find(&database->about, name);
    }
    ItemId found = database_find_in_master_list(database, item);
    return found == NONE ? NULL : properties_find(&database->items.at[found].properties, name);
}

size_t crumbwitch_database_get(const CrumbwitchDatabase *database, const char *item,
                               const char *property, char *json, size_t size)
{
    size_t length = 0;
    call_copy_text(json, size, "");
    const Property *found =
        database && property ? find_property(database->database, item, property) : NULL;
    if (found) {
        /* Not the database's arena, which other threads may be reading from. */
        Arena *arena = arena_create();
        call_run(arena, get_property, &(Getting){found, json, size, &length}, NULL);
        arena_destroy(arena);
    }
    return length;
}

const char *crumbwitch_database_item(const CrumbwitchDatabase *database, int index)
{
    if (!database || index < 0 || index >= database->database->items.count) {
        return NULL;
    }
    const Item *item = &database->database->items.at[index];
    return item->built_in ? NULL : item->name; /* Those all come last. */
}

typedef struct {
    CrumbwitchDatabase *database;
    CrumbwitchExtension *extension;
    void *context;
} Finishing;

static void run_callers_extension(Database *database, void *context, Diagnostics *diagnostics)
{
    const Finishing *finishing = context;
    const char *complaint = finishing->extension(finishing->database, finishing->context);
    if (finishing->database->stage == DATABASE_SPOILT) {
        arena_exhausted(database->arena);
    }
    if (complaint) {
        diagnose_error(diagnostics, (Location){.file = database->file}, "%s", complaint);
    }
}

static void finish(Call *call, const void *arguments)
{
    Finishing *finishing = arena_copy(call->arena, arguments, 1, 1, sizeof *finishing);
    if (finishing->extension) {
        database_add_extension(finishing->database->database, run_callers_extension, finishing);
    }
    database_run_extensions(finishing->database->database, &call->diagnostics);
}

bool crumbwitch_database_finish(CrumbwitchDatabase *database, CrumbwitchExtension *extension,
                                void *context, CrumbwitchReport *report)
{
    if (!database || database->stage != DATABASE_OPEN) {
        return call_reject(report, "the database is NULL, or has been finished already");
    }
    database->stage = DATABASE_EXTENDING;
    Finishing finishing = {database, extension, context};
    bool finished = call_run(database->arena, finish, &finishing, report) == CRUMBWITCH_OK;
    database->stage = finished ? DATABASE_FINISHED : DATABASE_SPOILT;
    return finished;
}
