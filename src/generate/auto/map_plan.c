#include "generate/auto/map_plan.h"

/* Properties that Puzzledice lacks. Without them, puzzles keep to its six relationships. */
static const char *const NEWER_PROPERTIES[] = {"parts",    "mendedwith", "taughtby", "conditions",
                                               "swayedby", "openedby",   "ending"};

static bool has_newer_pattern(const Database *database, ItemId item)
{
    for (int i = 0; i < COUNT_OF(NEWER_PROPERTIES); i++) {
        const Value *value = item_property(database, item, NEWER_PROPERTIES[i]);
        if (value && !value_is_empty(*value)) {
            return true;
        }
    }
    return database_facts(database, item)->mixed_from.count > 0;
}

static void note_asked(bool *asked, const ItemId *items, int count)
{
    for (int i = 0; i < count; i++) {
        asked[items[i]] = true;
    }
}

static void note_needs(bool *asked, IndexMap *seen, const NamedNeeds *needs)
{
    const ItemList lists[] = {needs->requests, needs->taken_apart_with, needs->mended_with,
                              needs->opened_by};
    for (int i = 0; i < COUNT_OF(lists); i++) {
        note_asked(asked, lists[i].at, UNSEEN_COUNT(seen, lists[i]));
    }
    for (int i = UNSEEN_COUNT(seen, needs->recipes) - 1; i >= 0; i--) {
        note_asked(asked, needs->recipes.at[i].ingredients, needs->recipes.at[i].count);
    }
}

MapPlan map_plan_create(Arena *arena, const Database *database, Random *random,
                        AutoMapOptions options, int most_steps)
{
    bool *asked = ARENA_NEW(arena, bool, database->items.count);
    MapPlan plan = {.arena = arena,
                    .database = database,
                    .lists = ARENA_NEW(arena, PlanLists, 1),
                    .random = random,
                    .options = options,
                    .asked_for = asked,
                    .claimed = {.arena = arena},
                    .most_steps = most_steps};
    plan.lists->positions.arena = arena;
    IndexMap seen = {.arena = arena};
    for (ItemId item = 0; item < database->items.count; item++) {
        const Facts *known = database_facts(database, item);
        if (known->opened_by.count > 0) {
            LIST_PUSH(arena, &plan.locks, item);
            plan.has_paired_locks |= known->keeps_key;
        }
        note_needs(asked, &seen, &known->named_needs);
        plan.newer_patterns = plan.newer_patterns || has_newer_pattern(database, item);
    }
    return plan;
}

int map_plan_claimed(const MapPlan *plan, ItemId item)
{
    int count = index_map_get(&plan->claimed, (uint64_t)item);
    return count == NONE ? 0 : count;
}
