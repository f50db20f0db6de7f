#include "model/extensions/extensions.h"

#include <assert.h>

#include "base/content_limits.h"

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
        const PropertySpec *spec =
            property->inherited ? NULL : property_spec(table, property->name);
        if (!spec || has_type(property, spec->type)) {
            continue;
        }
        Location where = database_location(database, property->line, owner);
        if (spec->newer) {
            diagnose_warning(
                diagnostics, where,
                "'%s' of '%s' is %s, so it is taken for a property of your own; make it "
                "%s for the game to use it",
                property->name, owner ? owner : "the database",
                value_type_name(property->value.type), value_type_name(spec->type));
            continue;
        }
        if (!value_is_empty(property->value)) {
            diagnose_error(diagnostics, where, "'%s' of '%s' is %s; make it %s", property->name,
                           owner ? owner : "the database", value_type_name(property->value.type),
                           value_type_name(spec->type));
        }
        property->value = spec->type == VALUE_TEXT ? value_text("") : (Value){.type = spec->type};
    }
}

/* Leaves the first release's properties with their proper types, which the other extensions rely
 * on. Whatever reads a newer one must look at its type. */
void extend_with_type_checks(Database *database, void *context, Diagnostics *diagnostics)
{
    (void)context;
    check_types(database, DATABASE_PROPERTIES, &database->about, NULL, diagnostics);
    for (ItemId id = 0; id < database->items.count; id++) {
        Item *item = &database->items.at[id];
        check_types(database, ITEM_PROPERTIES, &item->properties, item->name, diagnostics);
    }
}

PropertyReading reading_of(Database *database, ItemId item, const char *property,
                           Diagnostics *diagnostics)
{
    static const Property ABSENT = {.name = "", .value = {.type = VALUE_STRING_LIST}};
    const Property *found = properties_find(&database->items.at[item].properties, property);
    return (PropertyReading){database, item, found ? found : &ABSENT, diagnostics};
}

Location reading_location(const PropertyReading *reading)
{
    Location where = item_location(reading->database, reading->item);
    if (reading->property->line > 0) {
        where = database_location(reading->database, reading->property->line, where.subject);
    }
    return where;
}

ItemId reading_item(const PropertyReading *reading, const char *name)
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

ItemList reading_items(const PropertyReading *reading)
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

bool reading_afford(const PropertyReading *reading, int64_t count)
{
    Database *database = reading->database;
    if (database->stood_for > LIMIT_STOOD_FOR) {
        return false;
    }
    database->stood_for += count;
    if (database->stood_for > LIMIT_STOOD_FOR) {
        diagnose_error(reading->diagnostics, reading_location(reading),
                       "with '%s', the needs stand for more than the limit of 2,000,000 items and "
                       "recipes in all; name narrower needs, or fewer in one recipe",
                       database_name(database, reading->item));
    }
    return database->stood_for <= LIMIT_STOOD_FOR;
}

ItemList meanings_of(const Database *database, ItemId *item)
{
    ItemList members = database_facts(database, *item)->members;
    return members.count > 0 ? members : (ItemList){item, 1, 0};
}

ItemList reading_spell_out(const PropertyReading *reading, ItemList named, ItemList *needs)
{
    Database *database = reading->database;
    assert(named.count == 0 || named.at);
    ItemList found = {0};
    int64_t count = 0;
    for (int i = 0; i < named.count; i++) {
        count += meanings_of(database, &named.at[i]).count;
        if (database_facts(database, named.at[i])->members.count > 0) {
            LIST_PUSH(database->arena, &found, named.at[i]);
        }
    }
    if (needs) {
        *needs = found;
    }
    if (found.count > 0 && named.count == 1) {
        return meanings_of(database, named.at);
    }
    if (found.count == 0 || !reading_afford(reading, count)) {
        return named;
    }
    ItemList all = {0};
    LIST_RESERVE(database->arena, &all, (int)count);
    for (int i = 0; i < named.count; i++) {
        ItemList meanings = meanings_of(database, &named.at[i]);
        for (int j = 0; j < meanings.count; j++) {
            LIST_PUSH(database->arena, &all, meanings.at[j]);
        }
    }
    FACTS_SORT(all);
    return all;
}

HoldingList holdings_of(Arena *scratch, Database *database, const char *property,
                        Diagnostics *diagnostics)
{
    HoldingList holdings = {0};
    IndexMap ids = {.arena = scratch};
    for (ItemId item = 0; item < database->items.count; item++) {
        PropertyReading reading = reading_of(database, item, property, diagnostics);
        Value list = reading.property->value;
        if (list.count == 0) {
            continue;
        }
        uint64_t key = key_of_address(value_elements(list));
        int id = index_map_get(&ids, key);
        if (id == NONE) {
            id = holdings.count;
            index_map_put(&ids, key, id);
            LIST_PUSH(scratch, &holdings, (Holding){.reading = reading});
        }
        assert(holdings.at);
        Holding *holding = &holdings.at[id];
        if (holding->reading.property->inherited) {
            holding->reading = reading;
        }
        LIST_PUSH(database->arena, &holding->holders, item);
    }
    return holdings;
}

static ItemList items_meant(const PropertyReading *reading)
{
    ItemList named = reading_items(reading);
    return property_spec(ITEM_PROPERTIES, reading->property->name)->names_needs
               ? reading_spell_out(reading, named, NULL)
               : named;
}

void relate_both_ways(Arena *scratch, Database *database, const char *active, const char *passive,
                      Relate *relate, Diagnostics *diagnostics)
{
    HoldingList subjects = holdings_of(scratch, database, active, diagnostics);
    for (int i = 0; i < subjects.count; i++) {
        relate(database, subjects.at[i].holders, items_meant(&subjects.at[i].reading));
    }
    HoldingList objects = holdings_of(scratch, database, passive, diagnostics);
    for (int i = 0; i < objects.count; i++) {
        relate(database, items_meant(&objects.at[i].reading), objects.at[i].holders);
    }
}

void facts_add(Database *database, IndexSet *set, IntList sorted, int takers)
{
    bool shares = sorted.count > MOST_COPIED && takers > MOST_COPIED;
    (shares ? index_set_share : index_set_add)(database->arena, set, sorted);
}
