#include "editor/document/columns.h"

#include "editor/document/property_edits.h"
#include "editor/document/references.h"

typedef struct {
    Arena *arena;
    Names names;
    PropertyList columns;
} Census;

static Value with_fields_of(Arena *arena, Value column, Value value)
{
    PropertyList fields = {0};
    for (int i = 0; i < column.count; i++) {
        LIST_PUSH(arena, &fields, column.fields[i]);
    }
    for (int i = 0; i < value.count; i++) {
        const Property *field = &value.fields[i];
        if (!properties_find(&fields, field->name)) {
            Value blank = property_edit_blank(field->value.type);
            LIST_PUSH(arena, &fields, (Property){.name = field->name, .value = blank});
        }
    }
    return (Value){.type = VALUE_CUSTOM, .count = fields.count, .fields = fields.at};
}

static void count_in(Census *census, const PropertyList *properties)
{
    for (int i = 0; i < properties->count; i++) {
        const Property *property = &properties->at[i];
        int index = names_add(&census->names, property->name);
        if (index == census->columns.count) {
            const PropertySpec *spec = property_spec(ITEM_PROPERTIES, property->name);
            Value blank = property_edit_blank(spec ? spec->type : property->value.type);
            LIST_PUSH(census->arena, &census->columns,
                      (Property){.name = property->name, .value = blank});
        }
        Value *column = &census->columns.at[index].value;
        if (column->type == VALUE_CUSTOM && property->value.type == VALUE_CUSTOM) {
            *column = with_fields_of(census->arena, *column, property->value);
        }
    }
}

PropertyList columns_list(Arena *arena, const Database *database)
{
    Census census = {.arena = arena, .names = names_create_folded(arena)};
    count_in(&census, &database->columns);
    for (ItemId item = 0; item < database->items.count; item++) {
        count_in(&census, &database->items.at[item].properties);
    }
    PropertyList ordered = {0};
    for (const PropertySpec *spec = ITEM_PROPERTIES; spec->name; spec++) {
        const Property *column = properties_find(&census.columns, spec->name);
        if (column) {
            LIST_PUSH(arena, &ordered, *column);
        }
    }
    for (int i = 0; i < census.columns.count; i++) {
        if (!property_spec(ITEM_PROPERTIES, census.columns.at[i].name)) {
            LIST_PUSH(arena, &ordered, census.columns.at[i]);
        }
    }
    return ordered;
}

/* Whether there is such a column, and if so its type. */
static bool find_column(const Document *document, const char *name, ValueType *type)
{
    const Database *database = document->database;
    const Property *found = properties_find(&database->columns, name);
    for (ItemId item = 0; !found && item < database->items.count; item++) {
        found = properties_find(&database->items.at[item].properties, name);
    }
    if (found) {
        *type = found->value.type;
    }
    return found != NULL;
}

static const char *claim(Document *document, const char *typed, ValueType type)
{
    const char *name = document_take_name(document, typed);
    if (!name || !property_edit_check_type(document, ITEM_PROPERTIES, name, type)) {
        return NULL;
    }
    if (find_column(document, name, &type)) {
        document_refuse(document, "There is already a property '%s'; choose another name.", name);
        return NULL;
    }
    return name;
}

bool columns_add(Document *document, const char *name, ValueType type)
{
    Property column = {.name = claim(document, name, type), .value = property_edit_blank(type)};
    if (!column.name) {
        return false;
    }
    history_begin(&document->history, "Add Property");
    history_append(&document->history, ANY_LIST(&document->database->columns), &column);
    document_end_step(document);
    return true;
}

/* Wherever `name` is declared or held, puts it under `new_name`, or with NULL removes it. */
static void transfer(Document *document, const char *name, const char *new_name, bool keep)
{
    Database *database = document->database;
    const Property *declared = properties_find(&database->columns, name);
    if (declared) {
        int index = (int)(declared - database->columns.at);
        Property column = {.name = new_name, .value = declared->value};
        if (new_name) {
            history_insert(&document->history, ANY_LIST(&database->columns), index + 1, &column);
        }
        if (!keep) {
            history_remove(&document->history, ANY_LIST(&database->columns), index);
        }
    }
    for (ItemId item = 0; item < database->items.count; item++) {
        const Property *held = properties_find(&database->items.at[item].properties, name);
        if (held) {
            Property moved = *held;
            moved.name = new_name;
            property_edit_put(document, item, keep ? new_name : name, new_name ? &moved : NULL);
        }
    }
    if (!keep) {
        references_replace(document, NAME_OF_PROPERTY, name, new_name);
    }
}

/* Items may disagree on the type of a property of the designer's own. */
static bool suits_every_holder(Document *document, const char *name, const char *new_name)
{
    for (ItemId item = 0; item < document->database->items.count; item++) {
        const Value *held = item_property(document->database, item, name);
        if (held && !property_edit_check_type(document, ITEM_PROPERTIES, new_name, held->type)) {
            return false;
        }
    }
    return true;
}

static bool duplicate(Document *document, const char *name, const char *new_name, bool keep)
{
    ValueType type = VALUE_TEXT;
    if (!find_column(document, name, &type)) {
        return document_refuse(document, "No item has a property '%s'.", name);
    }
    new_name = claim(document, new_name, type);
    if (!new_name || !suits_every_holder(document, name, new_name)) {
        return false;
    }
    int mark = history_begin(&document->history, keep ? "Duplicate Property" : "Rename Property");
    transfer(document, name, new_name, keep);
    if (!property_edit_check_mutables(document)) {
        document_cancel_step(document, mark);
        return false;
    }
    document_end_step(document);
    return true;
}

bool columns_rename(Document *document, const char *name, const char *new_name)
{
    return string_equal(name, new_name) || duplicate(document, name, new_name, false);
}

bool columns_copy(Document *document, const char *name, const char *new_name)
{
    return duplicate(document, name, new_name, true);
}

void columns_delete(Document *document, const char *name)
{
    history_begin(&document->history, "Delete Property");
    transfer(document, name, NULL, false);
    document_end_step(document);
}

bool columns_flag_when_absent(const char *name)
{
    const PropertySpec *spec = property_spec(ITEM_PROPERTIES, name);
    return spec && string_ends_with(spec->help, "Absent: true.");
}
