/* Facts that one property gives by itself, with their defaults. */
#include "model/extensions/extensions.h"

#include <limits.h>
#include <string.h>

static bool flag(const Database *database, ItemId item, const char *name, bool otherwise)
{
    const Value *value = item_property(database, item, name);
    return value ? value->boolean : otherwise;
}

static int64_t number(const Database *database, ItemId item, const char *name)
{
    const Value *value = item_property(database, item, name);
    return value ? value->integer : 0;
}

static int capacity_of(Database *database, ItemId item, Diagnostics *diagnostics)
{
    int64_t capacity = number(database, item, "capacity");
    if (capacity < 0) {
        PropertyReading reading = reading_of(database, item, "capacity", diagnostics);
        diagnose_error(diagnostics, reading_location(&reading),
                       "'capacity' of '%s' is negative; give the most instances, 1 or more",
                       database_name(database, item));
    }
    return capacity < 1 ? 1 : capacity < INT_MAX ? (int)capacity : INT_MAX;
}

/* Each list is resolved once, and all the items that have it share the result. */
void extend_with_item_lists(Database *database, void *scratch, Diagnostics *diagnostics)
{
    static const struct {
        const char *property;
        size_t offset;
        size_t needs_offset; /* 0 if it can name none. */
    } LISTS[] = {
        {"requests", offsetof(Facts, requests), offsetof(Facts, named_needs.requests)},
        {"takenapartwith", offsetof(Facts, taken_apart_with),
         offsetof(Facts, named_needs.taken_apart_with)},
        {"mendedwith", offsetof(Facts, mended_with), offsetof(Facts, named_needs.mended_with)},
        {"taughtby", offsetof(Facts, taught_by), 0},
        {"openedby", offsetof(Facts, opened_by), offsetof(Facts, named_needs.opened_by)},
    };
    for (int row = 0; row < COUNT_OF(LISTS); row++) {
        HoldingList holdings = holdings_of(scratch, database, LISTS[row].property, diagnostics);
        for (int i = 0; i < holdings.count; i++) {
            ItemList items = reading_items(&holdings.at[i].reading);
            ItemList needs = {0};
            if (LISTS[row].needs_offset > 0) {
                items = reading_spell_out(&holdings.at[i].reading, items, &needs);
            }
            for (int j = 0; j < holdings.at[i].holders.count; j++) {
                char *facts = (char *)facts_of(database, holdings.at[i].holders.at[j]);
                memcpy(facts + LISTS[row].offset, &items, sizeof items);
                if (needs.count > 0) {
                    memcpy(facts + LISTS[row].needs_offset, &needs, sizeof needs);
                }
            }
        }
    }
}

void extend_with_traits(Database *database, void *context, Diagnostics *diagnostics)
{
    (void)context;
    for (ItemId item = 0; item < database->items.count; item++) {
        Facts *facts = facts_of(database, item);
        bool knowledge = flag(database, item, "knowledge", false);
        facts->capacity = capacity_of(database, item, diagnostics);
        facts->size = number(database, item, "size");
        facts->knowledge = knowledge;
        facts->carryable = knowledge || flag(database, item, "carryable", false);
        facts->npc = flag(database, item, "npc", false);
        facts->abstract = flag(database, item, "abstract", false);
        facts->container = !knowledge && flag(database, item, "container", false);
        facts->destroy_on_combine = !knowledge && flag(database, item, "destroyoncombine", true);
        facts->destroy_on_change = !knowledge && flag(database, item, "destroyonpropchange", false);
        facts->destroy_on_unlock = !knowledge && flag(database, item, "destroyonunlock", true);
        facts->keeps_key = flag(database, item, "keepskey", false);
    }
}

void extend_with_goal_check(Database *database, void *context, Diagnostics *diagnostics)
{
    (void)context;
    const Property *goal = properties_find(&database->about, "goal");
    if (goal && !value_is_empty(goal->value)) {
        Location where = database_location(database, goal->line, NULL);
        database_resolve(database, goal->value.text, "the goal", where, diagnostics);
    }
}
