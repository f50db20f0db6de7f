#include "editor/document/derived.h"

#include <inttypes.h>

enum {
    MOST_ENTRIES = 30
};

typedef struct {
    Arena *arena;
    const Database *database;
    DerivationList rows;
    int64_t entries; /* In the last row, those left out included. */
} DerivationWriter;

static void add_words(DerivationWriter *writer, const char *text)
{
    LIST_PUSH(writer->arena, &LIST_LAST(&writer->rows).phrases, (Phrase){text, false});
}

static void add_item(DerivationWriter *writer, ItemId item)
{
    const Item *named = &writer->database->items.at[item];
    LIST_PUSH(writer->arena, &LIST_LAST(&writer->rows).phrases,
              (Phrase){named->name, !named->built_in});
}

static void begin_row(DerivationWriter *writer, const char *label)
{
    LIST_PUSH(writer->arena, &writer->rows, (Derivation){.label = label});
    writer->entries = 0;
}

/* False once the row is full. */
static bool begin_entry(DerivationWriter *writer, const char *separator)
{
    if (writer->entries > 0 && writer->entries < MOST_ENTRIES) {
        add_words(writer, separator);
    }
    return writer->entries++ < MOST_ENTRIES;
}

static void end_row(DerivationWriter *writer)
{
    if (writer->entries > MOST_ENTRIES) {
        add_words(writer, string_format(writer->arena, " and %" PRId64 " more",
                                        writer->entries - MOST_ENTRIES));
    }
    writer->rows.count -= writer->entries == 0;
}

static void add_entry(DerivationWriter *writer, ItemId item)
{
    if (!database_facts(writer->database, item)->abstract && begin_entry(writer, ", ")) {
        add_item(writer, item);
    }
}

static void add_items_row(DerivationWriter *writer, const char *label, ItemList items)
{
    begin_row(writer, label);
    for (int i = 0; i < items.count; i++) {
        add_entry(writer, items.at[i]);
    }
    end_row(writer);
}

static void add_set_row(DerivationWriter *writer, const char *label, const IndexSet *items)
{
    add_items_row(writer, label, index_set_list(writer->arena, items));
}

/* All of a recipe's ingredients but one of `except`, which may be NONE. */
static void add_ingredients(DerivationWriter *writer, ItemId result, Mixture recipe, ItemId except)
{
    int skipped = indices_find(recipe.ingredients, recipe.count, except);
    const char *sign = NULL;
    for (int i = 0; i < recipe.count; i++) {
        ConditionId condition =
            facts_need_of(database_facts(writer->database, result), recipe.ingredients[i]);
        if (i == skipped) {
            continue;
        }
        if (sign) {
            add_words(writer, sign);
        }
        if (condition != NONE) {
            add_words(writer, writer->database->conditions.at[condition].value);
            add_words(writer, " ");
        }
        add_item(writer, recipe.ingredients[i]);
        sign = " + ";
    }
}

static void add_results(DerivationWriter *writer, const IndexSet *results, Mixture recipe,
                        ItemId ingredient)
{
    ItemId result = NONE;
    int left = results->count;
    for (; left > 0 && writer->entries < MOST_ENTRIES; left--) {
        result = index_set_next(results, result);
        begin_entry(writer, "\n");
        add_item(writer, result);
        add_words(writer, " (with ");
        add_ingredients(writer, result, recipe, ingredient);
        add_words(writer, ")");
    }
    writer->entries += left;
}

static void add_recipe_rows(DerivationWriter *writer, ItemId item)
{
    const Facts *facts = database_facts(writer->database, item);
    begin_row(writer, "Made from");
    for (int i = 0; i < facts->made_by.count; i++) {
        if (begin_entry(writer, "\n")) {
            add_ingredients(writer, item, mixture_of(facts->made_by.at[i].ingredients, 2), NONE);
        }
    }
    for (int i = 0; i < facts->mixed_from.count; i++) {
        if (begin_entry(writer, "\n")) {
            add_ingredients(writer, item, facts->mixed_from.at[i], NONE);
        }
    }
    end_row(writer);
    begin_row(writer, "Used in");
    for (int i = 0; i < facts->makes.count; i++) {
        Pairing pairing = facts->makes.at[i];
        add_results(writer, pairing.results, mixture_of((ItemId[]){item, pairing.partner}, 2),
                    item);
    }
    for (int i = 0; i < facts->mixes_into.count; i++) {
        add_results(writer, facts->mixes_into.at[i].results, *facts->mixes_into.at[i].mixture,
                    item);
    }
    end_row(writer);
}

static bool names_need(const Facts *facts, ItemId need)
{
    const NamedNeeds *named = &facts->named_needs;
    bool found = FACTS_INCLUDE(named->requests, need) || FACTS_INCLUDE(named->opened_by, need) ||
                 FACTS_INCLUDE(named->mended_with, need) ||
                 FACTS_INCLUDE(named->taken_apart_with, need);
    for (int i = 0; !found && i < named->recipes.count; i++) {
        found = mixture_amount(&named->recipes.at[i], need) > 0;
    }
    for (int i = 0; !found && i < facts->swayed_by.count; i++) {
        found = facts->swayed_by.at[i].asked_as == need;
    }
    return found;
}

static void add_need_rows(DerivationWriter *writer, ItemId item)
{
    const Database *database = writer->database;
    const Facts *facts = database_facts(database, item);
    add_items_row(writer, "Met by", facts->members);
    begin_row(writer, "Needed by");
    for (ItemId other = 0; facts->members.count > 0 && other < database->items.count; other++) {
        if (other != database->door_key && names_need(database_facts(database, other), item)) {
            add_entry(writer, other);
        }
    }
    end_row(writer);
    begin_row(writer, "Meets the need");
    for (int i = 0; i < facts->classes.count; i++) {
        if (begin_entry(writer, ", ")) {
            add_item(writer, facts->classes.at[i]);
        }
    }
    end_row(writer);
}

static void add_changer_rows(DerivationWriter *writer, const Facts *facts)
{
    ConditionList can_be = index_set_list(writer->arena, &facts->can_be);
    for (int i = 0; i < can_be.count && i < MOST_ENTRIES; i++) {
        const Condition *condition = &writer->database->conditions.at[can_be.at[i]];
        add_set_row(writer, string_format(writer->arena, "Made %s by", condition->value),
                    &condition->changers);
    }
}

static const Value *parents_of(const Database *database, ItemId item)
{
    const Value *parents = item_property(database, item, "parents");
    parents = parents ? parents : item_property(database, item, "types");
    return parents && value_is_strings(*parents) ? parents : NULL;
}

/* The lists that only the other item keeps. */
static void add_reverse_rows(DerivationWriter *writer, ItemId item)
{
    static const struct {
        const char *label;
        size_t offset;
    } REVERSES[] = {
        {"Asked for by", offsetof(Facts, requests)},
        {"Takes apart", offsetof(Facts, taken_apart_with)},
        {"Mends", offsetof(Facts, mended_with)},
        {"Teaches", offsetof(Facts, taught_by)},
        {"Opens", offsetof(Facts, opened_by)},
    };
    const Database *database = writer->database;
    for (int row = 0; row < COUNT_OF(REVERSES); row++) {
        begin_row(writer, REVERSES[row].label);
        for (ItemId other = 0; other < database->items.count; other++) {
            const char *facts = (const char *)database_facts(database, other);
            const ItemList *list = (const void *)(facts + REVERSES[row].offset);
            if (FACTS_INCLUDE(*list, item)) {
                add_entry(writer, other);
            }
        }
        end_row(writer);
    }
    begin_row(writer, "Parent of");
    for (ItemId other = 0; other < database->items.count; other++) {
        const Value *parents = parents_of(database, other);
        for (int i = 0; parents && i < parents->count; i++) {
            if (string_equal(parents->strings[i], database_name(database, item)) &&
                begin_entry(writer, ", ")) {
                add_item(writer, other);
            }
        }
    }
    end_row(writer);
}

DerivationList derived_facts(Arena *arena, const Database *database, ItemId item)
{
    DerivationWriter writer = {.arena = arena, .database = database};
    const Facts *facts = database_facts(database, item);
    add_need_rows(&writer, item);
    add_recipe_rows(&writer, item);
    add_set_row(&writer, "Given by", &facts->given_by);
    add_set_row(&writer, "Gives", &facts->gives);
    add_items_row(&writer, "Part of", facts->part_of);
    add_reverse_rows(&writer, item);
    add_changer_rows(&writer, facts);
    add_items_row(&writer, "Fits in", database_boxes(arena, database, item));
    add_items_row(&writer, "Holds", database_fillers(arena, database, item));
    return writer.rows;
}

static ItemId first_parent_with(const Database *database, ItemId item, const char *property)
{
    const Value *parents = parents_of(database, item);
    for (int i = 0; parents && i < parents->count; i++) {
        ItemId parent = database_find_in_master_list(database, parents->strings[i]);
        if (parent != NONE && item_property(database, parent, property)) {
            return parent;
        }
    }
    return NONE;
}

const char *derived_origin(const Database *database, ItemId item, const char *property)
{
    /* The count ends the walk where parents make a cycle. */
    for (int step = 0; step < database->items.count; step++) {
        const Property *held = properties_find(&database->items.at[item].properties, property);
        ItemId parent =
            held && held->inherited ? first_parent_with(database, item, property) : NONE;
        if (parent == NONE) {
            break;
        }
        item = parent;
    }
    return database_name(database, item);
}
