#include "model/extensions/extensions.h"

#include <string.h>

static bool has_type(const Property *property, ValueType type)
{
    Value value = property->value;
    return value.type == type ||
           (value_is_strings(value) && value_is_strings((Value){.type = type}));
}

static void check_types(const Database *database, const PropertySpec *table, PropertyList *list,
                        const char *owner, Diagnostics *diagnostics)
{
    for (int i = 0; i < list->count; i++) {
        Property *property = &list->at[i];
        const PropertySpec *spec = property_spec(table, property->name);
        if (!spec || has_type(property, spec->type)) {
            continue;
        }
        if (!value_is_empty(property->value)) {
            diagnose_error(diagnostics, (Location){database->file, property->line, owner},
                           "'%s' of '%s' is %s; make it %s", property->name,
                           owner ? owner : "the database", value_type_name(property->value.type),
                           value_type_name(spec->type));
        }
        property->value = spec->type == VALUE_TEXT ? value_text("") : (Value){.type = spec->type};
    }
}

/* Leaves every known property with its proper type, which the other extensions rely on. */
void extend_with_type_checks(Database *database, void *context, Diagnostics *diagnostics)
{
    (void)context;
    check_types(database, DATABASE_PROPERTIES, &database->about, NULL, diagnostics);
    for (ItemId id = 0; id < database->items.count; id++) {
        Item *item = &database->items.at[id];
        check_types(database, ITEM_PROPERTIES, &item->properties, item->name, diagnostics);
    }
}

Reading reading_of(Database *database, ItemId item, const char *property, Diagnostics *diagnostics)
{
    static const Property ABSENT = {.name = "", .value = {.type = VALUE_STRING_LIST}};
    const Property *found = properties_find(&database->items.at[item].properties, property);
    return (Reading){database, item, found ? found : &ABSENT, diagnostics};
}

Location reading_location(const Reading *reading)
{
    Location where = item_location(reading->database, reading->item);
    where.line = reading->property->line > 0 ? reading->property->line : where.line;
    return where;
}

ItemId reading_item(const Reading *reading, const char *name)
{
    ItemId item = database_find_in_master_list(reading->database, name);
    if (item == NONE && !reading->property->inherited) {
        const char *user =
            string_format(reading->diagnostics->arena, "'%s' of '%s'", reading->property->name,
                          database_name(reading->database, reading->item));
        database_resolve(reading->database, name, user, reading_location(reading),
                         reading->diagnostics);
    }
    return item;
}

ItemList reading_items(const Reading *reading)
{
    Value names = reading->property->value;
    ItemList items = {0};
    LIST_RESERVE(reading->database->arena, &items, names.count);
    for (int i = 0; i < names.count; i++) {
        ItemId item = reading_item(reading, names.strings[i]);
        if (item != NONE) {
            LIST_PUSH(reading->database->arena, &items, item);
        }
    }
    FACTS_SORT(items);
    return items;
}

static bool condition_is_called(const Database *database, ConditionId condition, const char *words)
{
    const char *value = database->conditions.at[condition].value;
    const char *property = database_condition_property(database, condition);
    if (string_equal(words, value)) {
        return true;
    }
    for (; *property && ascii_lower(*property) == ascii_lower(*words); property++) {
        words++;
    }
    size_t punctuation = strspn(words, " :=");
    return *property == '\0' && punctuation > 0 && string_equal(words + punctuation, value);
}

ConditionId reading_condition(const Reading *reading, ItemId owner, const char *words)
{
    const Database *database = reading->database;
    const ConditionList *can_be = &database_facts(database, owner)->can_be;
    ConditionId found = NONE;
    int matches = 0;
    for (int i = 0; i < can_be->count; i++) {
        if (condition_is_called(database, can_be->at[i], words)) {
            found = can_be->at[i];
            matches++;
        }
    }
    if (matches != 1 && !reading->property->inherited) {
        diagnose_error(reading->diagnostics, reading_location(reading),
                       "'%s' of '%s' wants '%s' to be '%s', which is %s", reading->property->name,
                       database_name(database, reading->item), database_name(database, owner),
                       words,
                       matches == 0 ? "none of its mutable values; add the value to one of them"
                                    : "a value of several properties; write 'property: value'");
    }
    return matches == 1 ? found : NONE;
}
