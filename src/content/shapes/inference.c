#include "content/shapes/inference.h"

/* More of one thing than this makes a game monotonous. */
enum {
    MOST_INFERRED_CAPACITY = 4
};

/* The properties that have things moved. */
static const struct {
    const char *name;
    bool owner;  /* The item that has it is one of those things. */
    bool named;  /* Those that it names are. */
    bool needed; /* The step cannot be done unless something that it names is carried. */
} MOVERS[] = {
    {"madeby", true, true, true},          {"requests", false, true, true},
    {"openedby", false, true, true},       {"mendedwith", false, true, true},
    {"takenapartwith", false, true, true}, {"swayedby", false, true, true},
    {"gives", false, true, false},         {"parts", false, true, false},
    {"givenby", true, false, false},       {"mutables", true, false, false},
};

/* Misspelt counts, so that the slip is reported and not papered over. */
static bool any_item_has(const Database *database, const char *name)
{
    for (ItemId item = 0; item < database->items.count; item++) {
        const PropertyList *properties = &database->items.at[item].properties;
        for (int i = 0; i < properties->count; i++) {
            const char *written = properties->at[i].name;
            if (string_equal_folded(written, name) || names_one_typo_apart(written, name)) {
                return true;
            }
        }
    }
    return false;
}

static bool is_so(const Database *database, ItemId item, const char *name)
{
    const Value *value = item_property(database, item, name);
    return value && (value->type == VALUE_BOOLEAN ? value->boolean : !value_is_empty(*value));
}

static bool stays_put(const Database *database, ItemId item)
{
    return is_so(database, item, "npc") || is_so(database, item, "requests") ||
           is_so(database, item, "openedby") || is_so(database, item, "knowledge");
}

/* Marks what a list names. True if one of its entries cannot be done with knowledge alone. */
static bool mark_named(const Database *database, const char *property, Value list, bool *moved)
{
    const PropertySpec *spec = property_spec(ITEM_PROPERTIES, property);
    bool stuck = false;
    for (int i = 0; i < list.count; i++) {
        PairParts names = value_items_named(spec, list, i);
        int things = names.count == 1; /* Whoever it must be brought to. */
        for (int j = 0; j < names.count; j++) {
            ItemId item = database_find_in_master_list(database, names.at[j]);
            if (item != NONE) {
                moved[item] = true;
                things += !is_so(database, item, "knowledge");
            }
        }
        stuck = stuck || things > 1;
    }
    return stuck;
}

static void set_property(Database *database, ItemId item, const char *name, Value value)
{
    item_set_property(
        database, item,
        (Property){.name = name, .value = value, .line = database->items.at[item].line});
}

int infer_carryable(Arena *scratch, Database *database)
{
    if (any_item_has(database, "carryable")) {
        return 0;
    }
    bool *moved = ARENA_NEW(scratch, bool, database->items.count);
    bool needed = false;
    for (ItemId item = 0; item < database->items.count; item++) {
        for (int i = 0; i < COUNT_OF(MOVERS); i++) {
            const Value *list = item_property(database, item, MOVERS[i].name);
            if (!list || list->count == 0) {
                continue;
            }
            moved[item] = moved[item] || MOVERS[i].owner;
            if (MOVERS[i].named && mark_named(database, MOVERS[i].name, *list, moved)) {
                needed = needed || MOVERS[i].needed;
            }
        }
    }
    int count = 0;
    for (ItemId item = 0; needed && item < database->items.count; item++) {
        if (moved[item] && !stays_put(database, item)) {
            set_property(database, item, "carryable", value_boolean(true));
            count++;
        }
    }
    return count;
}

/* By item: for each result, the most that one of its recipes takes, added up. */
static const int *count_demand(Arena *scratch, const Database *database)
{
    int *demand = ARENA_NEW(scratch, int, database->items.count);
    int *taken = ARENA_NEW(scratch, int, database->items.count);
    int *taken_by = indices_create(scratch, database->items.count);
    for (ItemId result = 0; result < database->items.count; result++) {
        const Value *recipes = item_property(database, result, "madeby");
        for (int i = 0; recipes && i < recipes->count; i++) {
            PairParts names = pair_parts(recipes->pairs[i]);
            for (int j = 0; j < names.count; j++) {
                ItemId item = database_find_in_master_list(database, names.at[j]);
                if (item == NONE) {
                    continue;
                }
                int amount = 1;
                for (int k = 0; k < j; k++) {
                    amount += string_equal(names.at[k], names.at[j]);
                }
                int before = taken_by[item] == result ? taken[item] : 0;
                taken_by[item] = result;
                taken[item] = larger(before, amount);
                demand[item] += taken[item] - before;
            }
        }
    }
    return demand;
}

int infer_capacity(Arena *scratch, Database *database)
{
    if (any_item_has(database, "capacity")) {
        return 0;
    }
    const int *demand = count_demand(scratch, database);
    int count = 0;
    for (ItemId item = 0; item < database->items.count; item++) {
        if (demand[item] > 1 && !stays_put(database, item)) {
            set_property(database, item, "capacity",
                         value_integer(smaller(demand[item], MOST_INFERRED_CAPACITY)));
            count++;
        }
    }
    return count;
}
