/* Growing a plan by a door, with its lock and keys. */
#include "generate/auto/planned_blocks.h"

static bool add_keys(MapPlan *plan, PlanDoor *door, int count)
{
    for (; door->key_count < count; door->key_count++) {
        ItemId item = plan->database->door_key;
        if (door->lock != NONE) {
            const ItemList *openers = &facts(plan, door->lock)->opened_by;
            item = openers->at[random_below(plan->random, openers->count)];
        }
        PlannedBlockId *key = &door->keys[door->key_count];
        *key = map_plan_supply(plan, item);
        if (*key == NONE || !map_plan_make_portable(plan, key)) {
            return false;
        }
        map_plan_adopt(plan, *key, NONE, plan->doors.count);
    }
    return true;
}

static bool add_door(MapPlan *plan, PlannedBlockId leaf, ItemId lock, int keys, DoorId lender)
{
    MapPlanMark mark = map_plan_mark(plan);
    PlanDoor door = {.lock = lock, .lender = lender};
    plan->steps++;
    if (!map_plan_keep_if(plan, mark,
                          (lock == NONE || map_plan_claim(plan, lock)) &&
                              add_keys(plan, &door, keys))) {
        return false;
    }
    planned(plan, leaf)->behind = plan->doors.count;
    LIST_PUSH(plan->arena, &plan->doors, door);
    return true;
}

/* One key for two locks that keep it. The door that borrows is opened later, so it comes first. */
static bool add_door_pair(MapPlan *plan, PlannedBlockId leaf, ItemId lock)
{
    for (PlannedBlockId other = 0; other < plan->blocks.count; other++) {
        if (other == leaf || !planned_is_leaf(planned(plan, other)) ||
            planned(plan, other)->behind != NONE) {
            continue;
        }
        MapPlanMark mark = map_plan_mark(plan);
        bool added = add_door(plan, other, lock, 0, plan->doors.count + 1) &&
                     add_door(plan, leaf, lock, 1, NONE);
        if (!map_plan_keep_if(plan, mark, added)) {
            planned(plan, other)->behind = NONE;
        }
        return added;
    }
    return false;
}

bool map_plan_grow_lock(MapPlan *plan, PlannedBlockId leaf)
{
    if (planned(plan, leaf)->behind != NONE) {
        return false;
    }
    bool wants_special = random_chance(plan->random, 60);
    for (Rotation at = rotation_of(plan, plan->locks.count); wants_special && rotation_next(&at);) {
        ItemId lock = plan->locks.at[at.index];
        /* A lock that keeps its key is worth having only as one of a pair, and two pairs of one
         * kind could share their keys. */
        bool added = facts(plan, lock)->keeps_key
                         ? map_plan_claimed(plan, lock) == 0 && add_door_pair(plan, leaf, lock)
                         : add_door(plan, leaf, lock, 1, NONE);
        if (added) {
            return true;
        }
    }
    bool several = plan->options.shape == SHAPE_LOCK_AND_KEY && random_chance(plan->random, 35);
    int keys = several ? random_between(plan->random, 2, 3) : 1;
    return add_door(plan, leaf, NONE, keys, NONE);
}
