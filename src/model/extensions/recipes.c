/* Making things and taking them apart, each seen from both ends. */
#include "model/extensions/condition_lookup.h"

#include <stdlib.h>

/* One pair in one list of recipes, and the items that have that list. */
typedef struct {
    IngredientPair pair; /* First, so that these sort as pairs do. */
    int list_length;
    const ItemList *results;
} RecipeEntry;

typedef LIST(RecipeEntry) RecipeEntryList;

static IngredientPairList read_recipes(const PropertyReading *reading)
{
    Value pairs = reading->property->value;
    IngredientPair *all = ARENA_NEW(reading->database->arena, IngredientPair, pairs.count);
    int count = 0;
    for (int i = 0; i < pairs.count; i++) {
        ItemId a = reading_item(reading, pairs.pairs[i].first);
        ItemId b = reading_item(reading, pairs.pairs[i].second);
        if (a != NONE && b != NONE) {
            all[count++] = ingredient_pair(a, b);
        }
    }
    qsort(all, (size_t)count, sizeof *all, ingredient_pairs_compare);
    IngredientPairList distinct = {.at = all, .capacity = pairs.count};
    for (int i = 0; i < count; i++) {
        if (distinct.count == 0 || ingredient_pairs_compare(&LIST_LAST(&distinct), &all[i]) != 0) {
            all[distinct.count++] = all[i];
        }
    }
    return distinct;
}

/* Taking the pairs in order leaves each ingredient's `makes` in the order of its partners. */
static void add_pairings(Database *database, RecipeEntryList entries)
{
    if (entries.count > 0) {
        qsort(entries.at, (size_t)entries.count, sizeof *entries.at, ingredient_pairs_compare);
    }
    for (int i = 0; i < entries.count;) {
        IngredientPair pair = entries.at[i].pair;
        IndexSet *results = ARENA_NEW(database->arena, IndexSet, 1);
        for (; i < entries.count && ingredient_pairs_compare(&entries.at[i].pair, &pair) == 0;
             i++) {
            facts_add(database, results, *entries.at[i].results, entries.at[i].list_length);
        }
        index_set_finish(results);
        ItemId a = pair.ingredients[0];
        ItemId b = pair.ingredients[1];
        LIST_PUSH(database->arena, &facts_of(database, a)->makes, (Pairing){b, results});
        if (a != b) {
            LIST_PUSH(database->arena, &facts_of(database, b)->makes, (Pairing){a, results});
        }
    }
}

void extend_with_recipes(Database *database, void *scratch, Diagnostics *diagnostics)
{
    HoldingList holdings = holdings_of(scratch, database, "madeby", diagnostics);
    RecipeEntryList entries = {0};
    for (int i = 0; i < holdings.count; i++) {
        const Holding *holding = &holdings.at[i];
        IngredientPairList recipes = read_recipes(&holding->reading);
        for (int j = 0; j < holding->holders.count; j++) {
            facts_of(database, holding->holders.at[j])->made_by = recipes;
        }
        for (int j = 0; j < recipes.count; j++) {
            LIST_PUSH(scratch, &entries,
                      (RecipeEntry){recipes.at[j], recipes.count, &holding->holders});
        }
    }
    add_pairings(database, entries);
}

static bool is_ingredient(const Database *database, ItemId ingredient, ItemId result)
{
    const Facts *inner = database_facts(database, ingredient);
    const IngredientPairList *recipes = &database_facts(database, result)->made_by;
    /* Either list may be huge, so both are gone through in step. */
    for (int i = 0; i < inner->makes.count && i < recipes->count; i++) {
        if (index_set_has(inner->makes.at[i].results, result) ||
            indices_find(recipes->at[i].ingredients, 2, ingredient) != NONE) {
            return true;
        }
    }
    return false;
}

static IndexMap *read_conditions(ConditionLookup *lookup, const PropertyReading *reading)
{
    Database *database = reading->database;
    Value pairs = reading->property->value;
    IndexMap *needs = ARENA_NEW(database->arena, IndexMap, 1);
    needs->arena = database->arena;
    for (int i = 0; i < pairs.count; i++) {
        StringPair pair = pairs.pairs[i];
        ItemId ingredient = reading_item(reading, pair.first);
        ConditionId condition =
            ingredient == NONE ? NONE
                               : condition_lookup_resolve(lookup, reading, ingredient, pair.second);
        if (condition == NONE) {
            continue;
        }
        bool used = is_ingredient(database, ingredient, reading->item);
        bool repeated = index_map_get(needs, (uint64_t)ingredient) != NONE;
        if ((!used || repeated) && !reading->property->inherited) {
            diagnose_error(reading->diagnostics, reading_location(reading),
                           "'conditions' of '%s' names '%s'%s",
                           database_name(database, reading->item), pair.first,
                           used ? " twice; keep one condition for each ingredient"
                                : ", which is not in its 'madeby'; name one of its ingredients");
        }
        index_map_put(needs, (uint64_t)ingredient, condition);
    }
    return needs;
}

void extend_with_conditions(Database *database, void *scratch, Diagnostics *diagnostics)
{
    HoldingList holdings = holdings_of(scratch, database, "conditions", diagnostics);
    ConditionLookup lookup = condition_lookup_create(scratch, database);
    for (int i = 0; i < holdings.count; i++) {
        const IndexMap *needs = read_conditions(&lookup, &holdings.at[i].reading);
        for (int j = 0; j < holdings.at[i].holders.count; j++) {
            facts_of(database, holdings.at[i].holders.at[j])->needs = needs;
        }
    }
}

void extend_with_parts(Database *database, void *scratch, Diagnostics *diagnostics)
{
    HoldingList holdings = holdings_of(scratch, database, "parts", diagnostics);
    for (int i = 0; i < holdings.count; i++) {
        const Holding *holding = &holdings.at[i];
        ItemList parts = reading_items(&holding->reading);
        if (parts.count > MOST_PARTS) {
            diagnose_error(diagnostics, reading_location(&holding->reading),
                           "'%s' has %d parts; list at most %d",
                           database_name(database, holding->reading.item), parts.count, MOST_PARTS);
            continue;
        }
        for (int j = 0; j < holding->holders.count; j++) {
            facts_of(database, holding->holders.at[j])->parts = parts;
        }
    }
    for (ItemId item = 0; item < database->items.count; item++) {
        ItemList parts = database_facts(database, item)->parts;
        for (int i = 0; i < parts.count; i++) {
            LIST_PUSH(database->arena, &facts_of(database, parts.at[i])->part_of, item);
        }
    }
}
