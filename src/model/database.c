#include "model/database.h"

#include <inttypes.h>
#include <stdio.h>

#include "base/content_limits.h"

/* In looking for what was meant, over all the unknown names of a file. */
enum {
    MOST_NAMES_COMPARED = 500000
};

Database *database_create(Arena *arena, const char *file)
{
    Database *database = ARENA_NEW(arena, Database, 1);
    *database = (Database){
        .arena = arena,
        .file = file ? arena_strdup(arena, file) : NULL,
        .item_names = names_create(arena),
        .mutables = names_create_folded(arena),
        .condition_names = names_create(arena),
        .condition_ids = {.arena = arena},
        .door_key = NONE,
        .door_lock = NONE,
        .broken = NONE,
        .mended = NONE,
    };
    return database;
}

static PropertyList copy_own_properties(Arena *arena, const PropertyList *list)
{
    PropertyList copy = {0};
    LIST_RESERVE(arena, &copy, list->count);
    for (int i = 0; i < list->count; i++) {
        if (!list->at[i].inherited) {
            LIST_PUSH(arena, &copy, property_copy(arena, list->at[i]));
        }
    }
    return copy;
}

void database_set_sheets(Database *database, StringList sheets)
{
    for (int i = 0; i < sheets.count; i++) {
        LIST_PUSH(database->arena, &database->sheets, arena_strdup(database->arena, sheets.at[i]));
    }
}

Location database_location(const Database *database, int line, const char *subject)
{
    return location_of_line(database->file, database->sheets, line, subject);
}

Database *database_copy(Arena *arena, const Database *database)
{
    Database *copy = database_create(arena, database->file);
    database_set_sheets(copy, database->sheets);
    copy->about = copy_own_properties(arena, &database->about);
    copy->columns = copy_own_properties(arena, &database->columns);
    for (ItemId id = 0; id < database->items.count; id++) {
        const Item *item = &database->items.at[id];
        if (!item->built_in) {
            Item twin = {.name = arena_strdup(arena, item->name),
                         .line = item->line,
                         .properties = copy_own_properties(arena, &item->properties)};
            names_add(&copy->item_names, twin.name);
            LIST_PUSH(arena, &copy->items, twin);
        }
    }
    return copy;
}

ItemId database_add_item(Database *database, const char *name, int line, Diagnostics *diagnostics)
{
    Location where = database_location(database, line, name);
    if (database->items.count >= LIMIT_ITEMS) {
        database_close_gaps(database);
    }
    ItemId earlier = database_find_in_master_list(database, name);
    if (*name == '\0') {
        diagnose_error(diagnostics, where, "an item has no name; give it one");
    } else if (earlier != NONE) {
        Location first = item_location(database, earlier);
        bool elsewhere = first.file != where.file;
        diagnose_error(diagnostics, where,
                       "item '%s' is already defined on line %d%s%s; rename or remove one of the "
                       "two",
                       name, first.line, elsewhere ? " of " : "", elsewhere ? first.file : "");
    } else if (database->items.count >= LIMIT_ITEMS) {
        diagnose_error(diagnostics, where,
                       "the database has more than the limit of 100,000 items; split it");
    } else {
        LIST_PUSH(database->arena, &database->items, (Item){.name = name, .line = line});
        return names_add(&database->item_names, name);
    }
    return NONE;
}

ItemId database_copy_item(Database *database, ItemId original, const char *name,
                          Diagnostics *diagnostics)
{
    Item from = database->items.at[original];
    ItemId copy = database_add_item(database, name, from.line, diagnostics);
    for (int i = 0; copy != NONE && i < from.properties.count; i++) {
        LIST_PUSH(database->arena, &database->items.at[copy].properties, from.properties.at[i]);
    }
    return copy;
}

void database_remove_item(Database *database, ItemId item)
{
    ItemList *removed = &database->removed;
    LIST_PUSH(database->arena, removed, item);
    for (int i = removed->count - 1; i > 0 && removed->at[i - 1] > item; i--) {
        removed->at[i] = removed->at[i - 1];
        removed->at[i - 1] = item;
    }
    names_forget(&database->item_names, item);
}

void database_close_gaps(Database *database)
{
    if (database->removed.count == 0) {
        return;
    }
    database->item_names = names_create(database->arena);
    int count = database->items.count - database->removed.count;
    for (int position = 0; position < count; position++) {
        database->items.at[position] = database->items.at[database_listed(database, position)];
        names_add(&database->item_names, database->items.at[position].name);
    }
    database->items.count = count;
    database->removed.count = 0;
}

ItemId database_listed(const Database *database, int position)
{
    if (position < 0 || position >= database->items.count - database->removed.count) {
        return NONE;
    }
    int gaps_before = 0;
    for (int most = database->removed.count; gaps_before < most;) {
        int gap = gaps_before + (most - gaps_before) / 2;
        if (database->removed.at[gap] - gap <= position) {
            gaps_before = gap + 1;
        } else {
            most = gap;
        }
    }
    return position + gaps_before;
}

ItemId database_find_in_master_list(const Database *database, const char *name)
{
    return *name ? names_find(&database->item_names, name) : NONE;
}

static bool is_abstract(const Database *database, ItemId item)
{
    const Value *abstract = item_property(database, item, "abstract");
    return abstract && abstract->type == VALUE_BOOLEAN && abstract->boolean;
}

ItemId database_find(const Database *database, const char *name)
{
    ItemId item = database_find_in_master_list(database, name);
    return item != NONE && is_abstract(database, item) ? NONE : item;
}

ItemId database_resolve(const Database *database, const char *name, const char *user,
                        Location where, Diagnostics *diagnostics)
{
    ItemId item = database_find_in_master_list(database, name);
    if (item == NONE) {
        const StringList *known = &database->item_names.strings;
        bool costly = (int64_t)diagnostics->errors * known->count > MOST_NAMES_COMPARED;
        int searched = costly && diagnostics_full(diagnostics) ? 0 : known->count;
        diagnose_error(diagnostics, where, "%s names '%s', which is no item; %s", user, name,
                       names_suggest(diagnostics->arena, name, known->at, searched,
                                     "add that item or correct the name"));
    }
    return item;
}

static bool has_property(const Database *database, ItemId item, const char *name)
{
    return !database->items.at[item].built_in && !is_abstract(database, item) &&
           item_property(database, item, name);
}

ItemList database_items_with_property(Arena *arena, const Database *database, const char *name)
{
    ItemList found = {0};
    for (ItemId item = 0; item < database->items.count; item++) {
        if (has_property(database, item, name)) {
            LIST_PUSH(arena, &found, item);
        }
    }
    return found;
}

ItemList database_filter_by_property(Arena *arena, const Database *database, ItemList items,
                                     const char *name)
{
    ItemList found = {0};
    for (int i = 0; i < items.count; i++) {
        if (has_property(database, items.at[i], name)) {
            LIST_PUSH(arena, &found, items.at[i]);
        }
    }
    return found;
}

static uint64_t condition_key(const Database *database, MutableId property, const char *value)
{
    return key_of_pair(property, names_find(&database->condition_names, value));
}

ConditionId database_find_condition(const Database *database, const char *property,
                                    const char *value)
{
    MutableId id = names_find(&database->mutables, property);
    return index_map_get(&database->condition_ids, condition_key(database, id, value));
}

ConditionId database_add_condition(Database *database, const char *property, const char *value)
{
    ConditionId condition = database_find_condition(database, property, value);
    if (condition == NONE) {
        MutableId id = names_add(&database->mutables, property);
        names_add(&database->condition_names, value);
        condition = database->conditions.count;
        LIST_PUSH(database->arena, &database->conditions,
                  (Condition){.id = condition, .property = id, .value = value});
        index_map_put(&database->condition_ids, condition_key(database, id, value), condition);
    }
    return condition;
}

const char *database_condition_property(const Database *database, ConditionId condition)
{
    return database->mutables.strings.at[database->conditions.at[condition].property];
}

ConditionList database_only_condition(const Database *database, ConditionId condition)
{
    if (condition == NONE) {
        return (ConditionList){0};
    }
    return (ConditionList){&database->conditions.at[condition].id, 1, 0};
}

ItemId database_original(const Database *database, ItemId item)
{
    return item == database->door_key ? database_find_in_master_list(database, "key") : item;
}

static bool fits_by_size(const Facts *inner, const Facts *outer)
{
    return outer->container && inner->size < outer->size;
}

bool database_fits(const Database *database, ItemId filler, ItemId box)
{
    const Facts *inner = database_facts(database, filler);
    const Facts *outer = database_facts(database, box);
    return !inner->knowledge && !outer->knowledge &&
           (fits_by_size(inner, outer) || index_set_has(&inner->fills.named, box));
}

bool database_fits_only_if_named(const Database *database, ItemId filler, ItemId box)
{
    const Facts *inner = database_facts(database, filler);
    const Facts *outer = database_facts(database, box);
    return !inner->knowledge && !outer->knowledge && !fits_by_size(inner, outer);
}

static ItemList list_fitting(Arena *arena, const Database *database, ItemId item, bool is_box)
{
    const Facts *facts = database_facts(database, item);
    const Fitting *fitting = is_box ? &facts->filled_by : &facts->fills;
    if (fitting->named.count == 0) {
        return fitting->by_size;
    }
    ItemList named = index_set_list(arena, &fitting->named);
    ItemList all = {0};
    LIST_RESERVE(arena, &all, named.count + fitting->by_size.count);
    for (int i = 0; i < named.count; i++) {
        ItemId other = named.at[i];
        if (database_fits_only_if_named(database, is_box ? other : item, is_box ? item : other)) {
            LIST_PUSH(arena, &all, other);
        }
    }
    for (int i = 0; i < fitting->by_size.count; i++) {
        LIST_PUSH(arena, &all, fitting->by_size.at[i]);
    }
    return all;
}

ItemList database_boxes(Arena *arena, const Database *database, ItemId filler)
{
    return list_fitting(arena, database, filler, false);
}

ItemList database_fillers(Arena *arena, const Database *database, ItemId box)
{
    return list_fitting(arena, database, box, true);
}

const Value *item_property(const Database *database, ItemId item, const char *name)
{
    const Property *property = properties_find(&database->items.at[item].properties, name);
    return property ? &property->value : NULL;
}

const char *item_text(const Database *database, ItemId item, const char *name,
                      const char *otherwise)
{
    return properties_text(&database->items.at[item].properties, name, otherwise);
}

void item_set_property(Database *database, ItemId item, Property property)
{
    properties_set(database->arena, &database->items.at[item].properties, property);
}

static bool value_matches(Value value, const char *wanted)
{
    if (value.type == VALUE_TEXT) {
        return string_equal_folded(value.text, wanted);
    }
    if (value.type == VALUE_BOOLEAN) {
        return string_equal_folded(value.boolean ? "true" : "false", wanted);
    }
    if (value.type == VALUE_INTEGER) {
        char digits[24];
        snprintf(digits, sizeof digits, "%" PRId64, value.integer);
        return string_equal(digits, wanted);
    }
    for (int i = 0; value_is_strings(value) && i < value.count; i++) {
        if (string_equal(value.strings[i], wanted)) {
            return true;
        }
    }
    return false;
}

bool item_passes_filter(const Database *database, ItemId item, const char *name, const char *value)
{
    if (string_equal_folded(name, "classname")) {
        if (value && item == database->door_key) {
            return string_ends_with(value, " key") &&
                   database_find_in_master_list(database, value) == NONE;
        }
        return !value || string_equal_folded(database_name(database, item), value);
    }
    /* Every item is either so or not, whether or not it says. */
    const Facts *facts = database_facts(database, item);
    if (string_equal_folded(name, "carryable")) {
        return !value || value_matches(value_boolean(facts->carryable), value);
    }
    if (value && string_equal_folded(name, "knowledge")) {
        return value_matches(value_boolean(facts->knowledge), value);
    }
    const Value *own = item_property(database, item, name);
    return own && (!value || value_matches(*own, value));
}

Location item_location(const Database *database, ItemId item)
{
    return database_location(database, database->items.at[item].line,
                             database_name(database, item));
}
