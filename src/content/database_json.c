#include <string.h>

#include "content/coerce.h"
#include "content/content_file.h"
#include "content/database_columns.h"
#include "content/database_formats.h"
#include "content/scalar.h"

enum {
    LARGE_FILE = 4 * 1024 * 1024
};

typedef struct {
    Draft *draft;
    Names column_names; /* Indexed like the draft's columns. */
} JsonItemReader;

static const Json *find_key(const Json *object, const char *keyword)
{
    for (int i = 0; object->type == JSON_OBJECT && i < object->count; i++) {
        if (scalar_is_keyword(object->at[i].key, keyword)) {
            return &object->at[i];
        }
    }
    return NULL;
}

static void read_columns(JsonItemReader *reader, const Json *columns)
{
    Draft *draft = reader->draft;
    for (int i = 0; i < columns->count; i++) {
        const Json *member = &columns->at[i];
        DraftProperty column = {.name = member->key, .declared = true};
        if (!member->key || !member->text || !type_of_word(member->text, &column.type)) {
            diagnose_error(draft->diagnostics, draft_location(draft, member->line),
                           "a column has no known type; write \"name\": \"text\", or integer, "
                           "boolean, items, list, pairs or custom");
        } else if (names_add(&reader->column_names, member->key) == draft->columns.count) {
            column.value = draft_value(draft, JSON_NULL, NULL, member->line);
            LIST_PUSH(draft->arena, &draft->columns, column);
        }
    }
}

/* JSON has one kind of list, so a declared column says which of ours it is. */
static DraftProperty read_property(const JsonItemReader *reader, const Json *member)
{
    DraftProperty property = {.name = member->key, .value = member};
    int column = member->type == JSON_ARRAY ? names_find(&reader->column_names, member->key) : NONE;
    if (column != NONE) {
        property.type = reader->draft->columns.at[column].type;
        Names no_items = names_create(reader->draft->arena);
        ValueType natural = VALUE_TEXT;
        property.declared =
            coerce_natural_type(&(Coercion){.items = &no_items}, member, &natural) &&
            natural == VALUE_STRING_LIST &&
            (property.type == VALUE_ITEM_LIST || property.type == VALUE_STRING_LIST ||
             (property.type == VALUE_PAIR_LIST && member->count == 0));
    }
    return property;
}

/* A member of an object; or in a list, a bare name or an object that includes its name. */
static void read_item(const JsonItemReader *reader, const Json *json)
{
    Draft *draft = reader->draft;
    const Json *label = json->key ? NULL : json->text ? json : find_key(json, "name");
    const char *name = label ? label->text : json->key;
    if (!name) {
        diagnose_error(draft->diagnostics, draft_location(draft, json->line),
                       "an item has no name; give it a \"name\"");
        return;
    }
    DraftItem *item = draft_add_item(draft, name, json->line);
    if (json->type == JSON_OBJECT) {
        LIST_RESERVE(draft->arena, &item->properties, json->count);
        for (int i = 0; i < json->count; i++) {
            if (&json->at[i] != label) {
                LIST_PUSH(draft->arena, &item->properties, read_property(reader, &json->at[i]));
            }
        }
    } else if (json != label && json->type != JSON_NULL) {
        diagnose_error(draft->diagnostics, (Location){draft->file, json->line, name},
                       "item '%s' is %s; write its properties as {\"carryable\": true}", name,
                       json_type_name(json->type));
    }
}

/* A smaller file is read whole, so that its other faults are found too. */
static const Json *parse(const Draft *draft, const char *text)
{
    static const JsonLimit ITEMS = {
        "items", LIMIT_ITEMS, "the database has more than the limit of 100,000 items; split it"};
    return content_parse_json(draft->arena, text, strlen(text) > LARGE_FILE ? &ITEMS : NULL,
                              CONTENT_DATABASE, draft->file, draft->diagnostics);
}

void database_json_read(Draft *draft, const char *text)
{
    const Json *root = parse(draft, text);
    if (!root) {
        return;
    }
    const Json *format = find_key(root, "format");
    if (format && format->type != JSON_NULL &&
        !content_check_version(format->text ? format->text : "",
                               draft_location(draft, format->line), draft->diagnostics)) {
        return;
    }
    const Json *items = root->type == JSON_ARRAY ? root : find_key(root, "items");
    if (!json_is(items, JSON_OBJECT) && !json_is(items, JSON_ARRAY)) {
        diagnose_error(draft->diagnostics, draft_location(draft, (items ? items : root)->line),
                       "the database has no object called \"items\"; write "
                       "{\"items\": {\"frog\": {\"carryable\": true}}}");
        return;
    }
    JsonItemReader reader = {.draft = draft, .column_names = names_create_folded(draft->arena)};
    const Json *columns = find_key(root, "columns");
    if (json_is(columns, JSON_OBJECT)) {
        read_columns(&reader, columns);
    } else {
        columns = NULL;
    }
    for (int i = 0; root != items && i < root->count; i++) {
        const Json *member = &root->at[i];
        if (member != items && member != format && member != columns) {
            LIST_PUSH(draft->arena, &draft->about,
                      (DraftProperty){.name = member->key, .value = member});
        }
    }
    for (int i = 0; i < items->count; i++) {
        read_item(&reader, &items->at[i]);
    }
}

/* Whether a reader would give the value its type without being told. */
static bool type_is_evident(const Database *database, Value value)
{
    if (!value_is_strings(value)) {
        return value.type != VALUE_PAIR_LIST || value.count > 0;
    }
    bool items = value.count > 0;
    for (int i = 0; items && i < value.count; i++) {
        items = database_find_in_master_list(database, value.strings[i]) != NONE;
    }
    return items == (value.type == VALUE_ITEM_LIST);
}

static bool needs_declaring(const Database *database, const Column *column)
{
    bool known = property_spec(ITEM_PROPERTIES, column->declaration.name) != NULL;
    for (int i = 0; !known && i < column->uses.count; i++) {
        if (!type_is_evident(database, column->uses.at[i]->value)) {
            return true;
        }
    }
    return column->uses.count == 0;
}

static void write_columns(JsonWriter *writer, const Database *database)
{
    Arena *scratch = arena_child(writer->text->arena);
    ColumnList columns = database_columns(scratch, database);
    bool any = false;
    for (int i = 0; i < columns.count; i++) {
        const Property *declaration = &columns.at[i].declaration;
        if (needs_declaring(database, &columns.at[i])) {
            if (!any) {
                json_open_object(writer, "columns", JSON_LINE_EACH);
            }
            any = true;
            json_put_string(writer, declaration->name, type_word(declaration->value.type));
        }
    }
    if (any) {
        json_close(writer);
    }
    arena_destroy(scratch);
}

static void write_properties(JsonWriter *writer, const PropertyList *properties)
{
    for (int i = 0; i < properties->count; i++) {
        if (!properties->at[i].inherited) {
            json_put_property(writer, properties->at[i].name, &properties->at[i]);
        }
    }
}

void database_json_write(Text *text, const Database *database)
{
    JsonWriter writer = {.text = text};
    json_open_object(&writer, NULL, JSON_LINE_EACH);
    json_put_integer(&writer, "format", CONTENT_FORMAT_VERSION);
    write_properties(&writer, &database->about);
    write_columns(&writer, database);
    json_open_object(&writer, "items", JSON_LINE_EACH);
    for (ItemId id = 0; id < database->items.count; id++) {
        const Item *item = &database->items.at[id];
        if (!item->built_in) {
            json_open_object(&writer, item->name, JSON_LINE_EACH);
            write_properties(&writer, &item->properties);
            json_close(&writer);
        }
    }
    json_close(&writer);
    json_close(&writer);
}
