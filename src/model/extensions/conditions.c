/* The states that ingredients must be in. */
#include "model/extensions/condition_lookup.h"

typedef struct {
    IndexMap *by_ingredient;
    bool rules_out; /* A member of a need can never be as it must. */
} Wishes;

static bool is_ingredient(const Database *database, ItemId ingredient, ItemId result)
{
    const Facts *inner = database_facts(database, ingredient);
    const Facts *made = database_facts(database, result);
    /* Either list may be huge, so both are gone through in step. */
    for (int i = 0; i < inner->makes.count && i < made->made_by.count; i++) {
        if (index_set_has(inner->makes.at[i].results, result) ||
            indices_find(made->made_by.at[i].ingredients, 2, ingredient) != NONE) {
            return true;
        }
    }
    for (int i = 0; i < inner->mixes_into.count && i < made->mixed_from.count; i++) {
        if (index_set_has(inner->mixes_into.at[i].results, result) ||
            mixture_amount(&made->mixed_from.at[i], ingredient) > 0) {
            return true;
        }
    }
    return false;
}

static bool has_ingredient_among(const Database *database, ItemList items, ItemId result)
{
    for (int i = 0; i < items.count; i++) {
        if (is_ingredient(database, items.at[i], result)) {
            return true;
        }
    }
    return false;
}

static bool can_be(const Database *database, ItemId item, ConditionId condition)
{
    return index_set_has(&database_facts(database, item)->can_be, condition);
}

/* Whose values the words are among. A need may leave that to its members. */
static ItemId owner_of_value(ConditionLookup *lookup, ItemId named, const char *words)
{
    ItemList members = database_facts(lookup->database, named)->members;
    ConditionList meanings = condition_lookup_meanings(lookup, words);
    for (int i = 0; i < members.count; i++) {
        for (int j = 0; j < meanings.count; j++) {
            if (can_be(lookup->database, members.at[i], meanings.at[j])) {
                return members.at[i];
            }
        }
    }
    return named;
}

/* What is said of an item by name comes before what is said of a need that it meets. */
static void wish_of_members(const PropertyReading *reading, Wishes *wishes, ItemId need,
                            ConditionId condition)
{
    ItemList members = database_facts(reading->database, need)->members;
    for (int i = 0; i < members.count; i++) {
        if (index_map_get(wishes->by_ingredient, (uint64_t)members.at[i]) == NONE) {
            index_map_put(wishes->by_ingredient, (uint64_t)members.at[i], condition);
            wishes->rules_out |= !can_be(reading->database, members.at[i], condition);
        }
    }
}

static void read_wish(ConditionLookup *lookup, const PropertyReading *reading, Wishes *wishes,
                      StringPair pair, ItemId named)
{
    const Database *database = reading->database;
    ConditionId condition = condition_lookup_resolve(
        lookup, reading, owner_of_value(lookup, named, pair.second), pair.second);
    if (condition == NONE) {
        return;
    }
    bool used = has_ingredient_among(database, meanings_of(database, &named), reading->item);
    bool repeated = index_map_get(wishes->by_ingredient, (uint64_t)named) != NONE;
    if ((!used || repeated) && !reading->property->inherited) {
        diagnose_error(reading->diagnostics, reading_location(reading),
                       "'conditions' of '%s' names '%s'%s", database_name(database, reading->item),
                       pair.first,
                       used ? " twice; keep one condition for each ingredient"
                            : ", which is not in its 'madeby'; name one of its ingredients");
    }
    index_map_put(wishes->by_ingredient, (uint64_t)named, condition);
    wish_of_members(reading, wishes, named, condition);
}

static Wishes read_wishes(ConditionLookup *lookup, const PropertyReading *reading)
{
    Database *database = reading->database;
    Value pairs = reading->property->value;
    Wishes wishes = {ARENA_NEW(database->arena, IndexMap, 1), false};
    wishes.by_ingredient->arena = database->arena;
    for (int i = 0; i < pairs.count; i++) {
        ItemId named = reading_item(reading, pairs.pairs[i].first);
        if (named != NONE && database_facts(database, named)->members.count == 0) {
            read_wish(lookup, reading, &wishes, pairs.pairs[i], named);
        }
    }
    for (int i = 0; i < pairs.count; i++) {
        ItemId named = database_find_in_master_list(database, pairs.pairs[i].first);
        int members = named == NONE ? 0 : database_facts(database, named)->members.count;
        if (members > 0 && reading_afford(reading, members)) {
            read_wish(lookup, reading, &wishes, pairs.pairs[i], named);
        }
    }
    return wishes;
}

static bool can_all_be(const Database *database, const Facts *made, const ItemId *items, int count)
{
    for (int i = 0; i < count; i++) {
        ConditionId condition = facts_need_of(made, items[i]);
        if (condition != NONE && !can_be(database, items[i], condition)) {
            return false;
        }
    }
    return true;
}

/* The lists may be shared with items that ask no such thing, so these are new ones. */
static void drop_hopeless_recipes(const PropertyReading *reading, Facts *made)
{
    Database *database = reading->database;
    IngredientPairList pairs = made->made_by;
    MixtureList mixtures = made->mixed_from;
    if (!reading_afford(reading, pairs.count + mixtures.count)) {
        return;
    }
    made->made_by = (IngredientPairList){0};
    made->mixed_from = (MixtureList){0};
    for (int i = 0; i < pairs.count; i++) {
        if (can_all_be(database, made, pairs.at[i].ingredients, 2)) {
            LIST_PUSH(database->arena, &made->made_by, pairs.at[i]);
        }
    }
    for (int i = 0; i < mixtures.count; i++) {
        if (can_all_be(database, made, mixtures.at[i].ingredients, mixtures.at[i].count)) {
            LIST_PUSH(database->arena, &made->mixed_from, mixtures.at[i]);
        }
    }
}

void extend_with_conditions(Database *database, void *scratch, Diagnostics *diagnostics)
{
    HoldingList holdings = holdings_of(scratch, database, "conditions", diagnostics);
    ConditionLookup lookup = condition_lookup_create(scratch, database);
    for (int i = 0; i < holdings.count; i++) {
        const Holding *holding = &holdings.at[i];
        Wishes wishes = read_wishes(&lookup, &holding->reading);
        for (int j = 0; j < holding->holders.count; j++) {
            Facts *made = facts_of(database, holding->holders.at[j]);
            made->needs = wishes.by_ingredient;
            if (wishes.rules_out) {
                drop_hopeless_recipes(&holding->reading, made);
            }
        }
    }
}
