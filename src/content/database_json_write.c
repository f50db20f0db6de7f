#include "content/coerce.h"
#include "content/content_file.h"
#include "content/database_columns.h"
#include "content/database_formats.h"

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
