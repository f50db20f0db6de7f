#include "editor/document/suggestions.h"

#include "editor/document/item_query.h"
#include "editor/document/references.h"
#include "model/puzzle_map.h"

StringList suggestions_of_items(Arena *arena, const Database *database)
{
    StringList names = {0};
    for (ItemId item = 0; item < database->items.count; item++) {
        LIST_PUSH(arena, &names, database_name(database, item));
    }
    return names;
}

/* Adds what any item has under that property. Of pairs, one half, of those that start `first`. */
static void add_used(Names *names, const Database *database, const char *property, int half,
                     const char *first)
{
    for (ItemId item = 0; item < database->items.count; item++) {
        const Value *value = item_property(database, item, property);
        if (value && value->type == VALUE_TEXT && *value->text) {
            names_add(names, value->text);
        }
        for (int i = 0; value && i < value->count; i++) {
            if (value_is_strings(*value)) {
                names_add(names, value->strings[i]);
            } else if (value->type == VALUE_PAIR_LIST &&
                       (!first || string_equal_folded(value->pairs[i].first, first))) {
                names_add(names, half == 0 ? value->pairs[i].first : value->pairs[i].second);
            }
        }
    }
}

static void add_mutables(Names *names, const Database *database)
{
    add_used(names, database, "mutables", 0, NULL);
    add_used(names, database, "changes", 0, NULL);
}

/* The values of one mutable property, or with NULL of them all. */
static void add_states(Arena *arena, Names *names, const Database *database, const char *property)
{
    Names mutables = names_create_folded(arena);
    if (property && *property) {
        names_add(&mutables, property);
    } else {
        add_mutables(&mutables, database);
    }
    for (int i = 0; i < mutables.strings.count; i++) {
        add_used(names, database, mutables.strings.at[i], 0, NULL);
        add_used(names, database, "changes", 1, mutables.strings.at[i]);
    }
}

/* The names of the properties that items have, or only of the designer's own lists of words. */
static void add_properties(Names *names, const Database *database, bool own_lists)
{
    for (ItemId item = 0; item < database->items.count; item++) {
        const PropertyList *properties = &database->items.at[item].properties;
        for (int i = 0; i < properties->count; i++) {
            const Property *property = &properties->at[i];
            if (!own_lists || (property->value.type == VALUE_STRING_LIST &&
                               !property_spec(ITEM_PROPERTIES, property->name))) {
                names_add(names, property->name);
            }
        }
    }
}

static StringList for_database(Arena *arena, const Database *database, const Themes *themes,
                               const char *property, int half)
{
    if (half == 1 && string_equal_folded(property, "places")) {
        return themes_names(arena, themes);
    }
    return string_equal_folded(property, "goal") ? suggestions_of_items(arena, database)
                                                 : (StringList){0};
}

StringList suggestions_for_value(Arena *arena, const Database *database, const Themes *themes,
                                 Address address, ValueType type, int half, const char *first)
{
    Property property = {.name = address.field ? address.field : address.property,
                         .value = {.type = type}};
    if (references_expected(&property, half, NAME_OF_ITEM)) {
        return suggestions_of_items(arena, database);
    }
    if (!address.item) {
        return for_database(arena, database, themes, property.name, half);
    }
    Names names = names_create(arena);
    if (references_expected(&property, half, NAME_OF_PROPERTY)) {
        add_mutables(&names, database);
        add_properties(&names, database, true);
    } else if (half == 1 && references_expected(&property, 0, NAME_OF_PROPERTY)) {
        add_states(arena, &names, database, first);
    } else if (half == 1 && references_expected(&property, 0, NAME_OF_ITEM)) {
        add_states(arena, &names, database, NULL);
    } else {
        add_used(&names, database, property.name, half, NULL);
        add_used(&names, database, "changes", 1, property.name);
    }
    return names.strings;
}

static void add_doors(Names *names, const MapSource *map, const SourceBlock *except)
{
    for (int i = 0; i < map->blocks.count; i++) {
        const SourceBlock *block = &map->blocks.at[i];
        if (block != except && source_block_is(block, BLOCK_DOOR)) {
            names_add(names, block->name);
        }
    }
}

StringList suggestions_for_setting(Arena *arena, const Database *database, const MapSource *map,
                                   const SourceBlock *block, const char *setting)
{
    const char *property = source_block_get(block, "property");
    bool filters = source_block_is(block, BLOCK_FILTER);
    Names names = names_create(arena);
    if (string_equal(setting, "property") && filters) {
        names_add(&names, "classname");
        add_properties(&names, database, false);
    } else if (string_equal(setting, "property")) {
        add_mutables(&names, database);
    } else if (string_equal(setting, "value")) {
        if (property && string_equal_folded(property, "classname")) {
            return suggestions_of_items(arena, database);
        }
        const PropertySpec *spec = property ? property_spec(ITEM_PROPERTIES, property) : NULL;
        if (spec && spec->type == VALUE_BOOLEAN) {
            names_add(&names, "true");
            names_add(&names, "false");
        }
        add_states(arena, &names, database, property);
    } else if (string_equal(setting, "borrows")) {
        add_doors(&names, map, block);
    } else if (string_equal(setting, "lock")) {
        names_add(&names, "any");
        for (ItemId item = 0; item < database->items.count; item++) {
            if (item_property(database, item, "openedby")) {
                names_add(&names, database_name(database, item));
            }
        }
    }
    return names.strings;
}

StringList suggestions_matching(Arena *arena, StringList all, const char *typed, int most)
{
    StringList groups[3] = {0};
    for (int i = 0; i < all.count; i++) {
        int offset = item_query_offset(all.at[i], typed);
        int group = offset > 0 ? 2 : !string_equal_folded(all.at[i], typed);
        if (offset != NONE && groups[group].count < most) {
            LIST_PUSH(arena, &groups[group], all.at[i]);
        }
    }
    StringList matching = {0};
    for (int group = 0; group < COUNT_OF(groups); group++) {
        for (int i = 0; i < groups[group].count && matching.count < most; i++) {
            LIST_PUSH(arena, &matching, groups[group].at[i]);
        }
    }
    return matching;
}
