#include "api/call.h"
#include "content/database_file.h"
#include "content/json_writer.h"
#include "content/typed.h"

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
} PropertySetting;

/* The reader of files gives the value its type, by reading a database that holds nothing else. */
static const PropertyList *read_setting(Call *call, const PropertySetting *setting)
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

static const PropertySpec *table_for(const char *item)
{
    return item ? ITEM_PROPERTIES : DATABASE_PROPERTIES;
}

static ItemId find_item(Call *call, const Database *database, const char *typed)
{
    return database_find_in_master_list(database, typed_name(call->scratch, typed));
}

/* Those of the item, or with NULL the database's own. NULL if there is no such item. */
static PropertyList *find_properties(Call *call, Database *database, const char *item)
{
    if (!item) {
        return &database->about;
    }
    ItemId found = find_item(call, database, item);
    return found == NONE ? NULL : &database->items.at[found].properties;
}

static void set_property(Call *call, const void *arguments)
{
    PropertySetting setting = *(const PropertySetting *)arguments;
    Database *database = setting.database;
    setting.item = setting.item ? typed_name(call->scratch, setting.item) : NULL;
    setting.property =
        typed_property_name(call->scratch, table_for(setting.item), setting.property);
    const PropertyList *read = read_setting(call, &setting);
    if (read && !find_properties(call, database, setting.item)) {
        database_add_item(database, arena_strdup(call->arena, setting.item), 0, &call->diagnostics);
    }
    PropertyList *properties = read ? find_properties(call, database, setting.item) : NULL;
    if (properties && read->count == 0) {
        properties_remove(properties, setting.property);
    } else if (properties) {
        Property property = property_copy(call->arena, read->at[0]);
        property.line = 0;
        properties_set(call->arena, properties, property);
    }
}

static bool change(CrumbwitchDatabase *database, Work *work, PropertySetting setting,
                   CrumbwitchReport *report)
{
    if (database->stage != DATABASE_OPEN && database->stage != DATABASE_EXTENDING) {
        return call_reject(report, "the database is finished; change it before that");
    }
    CrumbwitchStatus status = call_run(database->arena, work, &setting, report);
    if (status == CRUMBWITCH_NO_MEMORY) {
        database->stage = DATABASE_SPOILT;
    }
    return status == CRUMBWITCH_OK;
}

bool crumbwitch_database_set(CrumbwitchDatabase *database, const char *item, const char *property,
                             const char *json, CrumbwitchReport *report)
{
    if (!database || !property || !json) {
        return call_reject(report, "the database, the property or the value is NULL");
    }
    return change(database, set_property,
                  (PropertySetting){database->database, item, property, json}, report);
}

static void remove_item(Call *call, const void *arguments)
{
    const PropertySetting *setting = arguments;
    ItemId item = find_item(call, setting->database, setting->item);
    if (item != NONE) {
        database_remove_item(setting->database, item);
        return;
    }
    call->status = CRUMBWITCH_BAD_CALL;
    diagnose_error(&call->diagnostics, (Location){.file = setting->database->file},
                   "there is no item '%s' to remove; correct the name",
                   typed_name(call->scratch, setting->item));
}

bool crumbwitch_database_remove(CrumbwitchDatabase *database, const char *item,
                                CrumbwitchReport *report)
{
    if (!database || !item) {
        return call_reject(report, "the database or the item is NULL");
    }
    return change(database, remove_item,
                  (PropertySetting){.database = database->database, .item = item}, report);
}

typedef struct {
    Database *database;
    const char *item;
    const char *property;
    JsonAnswer *answer;
} ItemQuestion;

static void get_property(Call *call, const void *arguments)
{
    const ItemQuestion *question = arguments;
    const PropertyList *properties = find_properties(call, question->database, question->item);
    if (properties) {
        call_answer(call, properties, table_for(question->item), question->property,
                    question->answer);
    }
}

size_t crumbwitch_database_get(const CrumbwitchDatabase *database, const char *item,
                               const char *property, char *json, size_t size)
{
    JsonAnswer answer = answer_in(json, size);
    if (database && property) {
        call_ask(get_property, &(ItemQuestion){database->database, item, property, &answer});
    }
    return answer.length;
}

const char *crumbwitch_database_item(const CrumbwitchDatabase *database, int index)
{
    ItemId item = database ? database_listed(database->database, index) : NONE;
    bool listed =
        item != NONE && !database->database->items.at[item].built_in; /* Those come last. */
    return listed ? database_name(database->database, item) : NULL;
}

typedef struct {
    Database *database;
    const char *item;
    int index;
    const char **name;
} ItemListing;

static void name_property(Call *call, const void *arguments)
{
    const ItemListing *listing = arguments;
    const PropertyList *properties = find_properties(call, listing->database, listing->item);
    *listing->name = properties ? api_property_at(properties, listing->index) : NULL;
}

const char *crumbwitch_database_property(const CrumbwitchDatabase *database, const char *item,
                                         int index)
{
    const char *name = NULL;
    if (database) {
        call_ask(name_property, &(ItemListing){database->database, item, index, &name});
    }
    return name;
}
