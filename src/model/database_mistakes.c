#include "model/database_mistakes.h"

static void check_spelling(const Database *database, ItemId item, const Property *property,
                           Diagnostics *diagnostics)
{
    if (property_spec(ITEM_PROPERTIES, property->name) ||
        names_find(&database->mutables, property->name) != NONE) {
        return;
    }
    for (const PropertySpec *spec = ITEM_PROPERTIES; spec->name; spec++) {
        if (names_one_typo_apart(property->name, spec->name) &&
            !item_property(database, item, spec->name)) {
            const char *name = database_name(database, item);
            diagnose_warning(diagnostics, database_location(database, property->line, name),
                             "'%s' of '%s' means nothing to the game; did you mean '%s'?",
                             property->name, name, spec->name);
            return;
        }
    }
}

/* The size of the largest container that can be carried. */
static int64_t largest_luggage(const Database *database)
{
    int64_t largest = INT64_MIN;
    for (ItemId item = 0; item < database->items.count; item++) {
        const Facts *facts = database_facts(database, item);
        if (facts->container && facts->carryable && !facts->abstract && facts->size > largest) {
            largest = facts->size;
        }
    }
    return largest;
}

/* By item: whether the witch can take it to something else, by hand or in a container. */
static const bool *find_bringable(Arena *scratch, const Database *database)
{
    int count = database->items.count;
    bool *luggage = ARENA_NEW(scratch, bool, count);
    for (ItemId item = 0; item < count; item++) {
        const Facts *facts = database_facts(database, item);
        luggage[item] = facts->carryable && !facts->knowledge;
    }
    Sieve sieve = {luggage, {.arena = scratch}};
    int64_t largest = largest_luggage(database);
    bool *bringable = ARENA_NEW(scratch, bool, count);
    for (ItemId item = 0; item < count; item++) {
        const Facts *facts = database_facts(database, item);
        bringable[item] = facts->carryable || facts->size < largest ||
                          sieve_set(&sieve, &facts->fills.named) != NONE;
    }
    return bringable;
}

static bool is_need(const Database *database, ItemId item)
{
    return database_facts(database, item)->members.count > 0;
}

/* How many of an item, or of the members of a need, a puzzle can hold: exactly, up to four. */
static int most_held(const Database *database, ItemId item)
{
    ItemList members = database_facts(database, item)->members;
    int most = members.count == 0 ? database_facts(database, item)->capacity : 0;
    for (int i = 0; i < members.count && most < MOST_INGREDIENTS; i++) {
        int capacity = database_facts(database, members.at[i])->capacity;
        most += capacity < MOST_INGREDIENTS ? capacity : MOST_INGREDIENTS;
    }
    return most;
}

static void check_recipe(const Database *database, ItemId result, Mixture recipe, Sieve *bringable,
                         Diagnostics *diagnostics)
{
    static const char *const AMOUNTS[] = {[1] = "one", [2] = "two", [3] = "three", [4] = "four"};
    Location where = item_location(database, result);
    ItemId rooted = NONE;
    for (int i = 0; i < recipe.count; i++) {
        ItemId item = recipe.ingredients[i];
        const Facts *facts = database_facts(database, item);
        int amount = mixture_amount(&recipe, item);
        int most = most_held(database, item);
        if (amount > most) {
            diagnose_warning(
                diagnostics, where,
                "'%s' can never be made from %s of '%s', since a puzzle holds only %s; "
                "give it a 'capacity' of %d",
                where.subject, AMOUNTS[amount], database_name(database, item), AMOUNTS[most],
                amount);
            return;
        }
        if (is_need(database, item) ? sieve_list(bringable, facts->members) != NONE
                                    : bringable->marks[item] || facts->abstract) {
            continue;
        }
        if (rooted != NONE) {
            diagnose_warning(diagnostics, where,
                             "'%s' can never be made from '%s' and '%s', since neither can be "
                             "brought to the other; make one of them 'carryable'",
                             where.subject, database_name(database, rooted),
                             database_name(database, item));
            return;
        }
        rooted = item;
    }
}

/* As they were written, and once however many inherit them. */
static void check_recipes(const Database *database, ItemId result, Sieve *bringable, IndexMap *seen,
                          Diagnostics *diagnostics)
{
    const Value *recipes = item_property(database, result, "madeby");
    if (!recipes || recipes->count == 0 || !index_map_first_sight(seen, recipes->pairs)) {
        return;
    }
    for (int i = 0; i < recipes->count; i++) {
        PairParts names = pair_parts(recipes->pairs[i]);
        ItemId items[MOST_INGREDIENTS];
        for (int j = 0; j < names.count; j++) {
            items[j] = database_find_in_master_list(database, names.at[j]);
        }
        if (indices_find(items, names.count, NONE) == NONE) {
            check_recipe(database, result, mixture_of(items, names.count), bringable, diagnostics);
        }
    }
}

static void check_trades(const Database *database, ItemId item, Diagnostics *diagnostics)
{
    const Facts *facts = database_facts(database, item);
    Location where = item_location(database, item);
    if (facts->gives.count > 0 && facts->requests.count == 0) {
        diagnose_warning(diagnostics, where,
                         "'%s' gives things but asks for nothing, so it never trades; list what it "
                         "wants under 'requests'",
                         where.subject);
    } else if (facts->requests.count > 0 && facts->gives.count == 0) {
        diagnose_warning(diagnostics, where,
                         "'%s' has 'requests' but gives nothing, so it never trades; list its "
                         "rewards under 'gives'",
                         where.subject);
    }
}

static void check_need(const Database *database, ItemId item, const Property *list,
                       const char *name, Diagnostics *diagnostics)
{
    ItemId named = database_find_in_master_list(database, name);
    if (named != NONE && database_facts(database, named)->abstract && !is_need(database, named)) {
        const char *owner = database_name(database, item);
        diagnose_warning(diagnostics, database_location(database, list->line, owner),
                         "'%s' of '%s' names '%s', which is abstract, and no item that can appear "
                         "descends from it; name it among the 'parents' of some",
                         list->name, owner, name);
    }
}

static void check_needs(const Database *database, ItemId item, const Property *list,
                        Diagnostics *diagnostics)
{
    const PropertySpec *spec = list->inherited ? NULL : property_spec(ITEM_PROPERTIES, list->name);
    for (int i = 0; spec && spec->names_needs && i < list->value.count; i++) {
        PairParts names = value_items_named(spec, list->value, i);
        for (int j = 0; j < names.count; j++) {
            check_need(database, item, list, names.at[j], diagnostics);
        }
    }
}

void database_report_mistakes(Arena *scratch, const Database *database, Diagnostics *diagnostics)
{
    Sieve bringable = {find_bringable(scratch, database), {.arena = scratch}};
    IndexMap seen = {.arena = scratch};
    Names spellings = names_create_folded(scratch);
    for (ItemId item = 0; item < database->items.count; item++) {
        const PropertyList *properties = &database->items.at[item].properties;
        for (int i = 0; i < properties->count; i++) {
            int known = spellings.strings.count;
            if (names_add(&spellings, properties->at[i].name) == known) {
                check_spelling(database, item, &properties->at[i], diagnostics);
            }
            check_needs(database, item, &properties->at[i], diagnostics);
        }
        const Facts *facts = database_facts(database, item);
        if (facts->abstract || database->items.at[item].built_in) {
            continue;
        }
        check_recipes(database, item, &bringable, &seen, diagnostics);
        check_trades(database, item, diagnostics);
    }
}
