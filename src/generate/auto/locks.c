/* Growing a plan by a door, with its lock and keys. */
#include "generate/auto/draw.h"
#include "generate/auto/planned_blocks.h"

static PlannedBlockId supply_key(MapPlan *plan, PlannedBlockId leaf, ItemId lock)
{
    ItemId plain = plan->database->door_key;
    ItemList keys = lock != NONE ? facts(plan, lock)->opened_by : (ItemList){&plain, 1, 1};
    for (Draw at = draw_items(plan, keys); draw_next(&at);) {
        MapPlanMark mark = map_plan_mark(plan);
        ItemId item = keys.at[at.index];
        bool kept =
            lock != NONE && !facts(plan, lock)->keeps_key && !facts(plan, item)->destroy_on_unlock;
        PlannedBlockId key = map_plan_supply_for(plan, lock != NONE ? leaf : NONE, item, kept);
        if (map_plan_keep_if(plan, mark,
                             key != NONE && map_plan_make_portable(plan, &key) &&
                                 map_plan_grow_the_unloose(plan, mark))) {
            return key;
        }
    }
    return NONE;
}

static bool add_door(MapPlan *plan, PlannedBlockId leaf, ItemId lock, int keys, DoorId lender)
{
    MapPlanMark mark = map_plan_mark(plan);
    PlanDoor door = {.lock = lock, .lender = lender};
    bool worked = lock == NONE || map_plan_claim(plan, lock);
    plan->steps++;
    for (; worked && door.key_count < keys; door.key_count++) {
        door.keys[door.key_count] = supply_key(plan, leaf, lock);
        worked = door.keys[door.key_count] != NONE;
    }
    if (!map_plan_keep_if(plan, mark, worked && (!plan->must_echo || plan->echoes > mark.echoes))) {
        return false;
    }
    for (int i = 0; i < door.key_count; i++) {
        map_plan_adopt(plan, door.keys[i], NONE, plan->doors.count);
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

static bool has_door_of_several_keys(const MapPlan *plan)
{
    for (DoorId id = 0; id < plan->doors.count; id++) {
        if (plan->doors.at[id].key_count > 1) {
            return true;
        }
    }
    return false;
}

bool map_plan_lock(MapPlan *plan, PlannedBlockId leaf, LockChoice choice)
{
    if (planned(plan, leaf)->behind != NONE) {
        return false;
    }
    map_plan_sprout(plan, leaf, plan->doors.count);
    bool waited = plan->doors.count == 0 && map_plan_can_bear(plan, 2);
    bool wants_own = choice == LOCK_OWN || waited || random_chance(plan->random, 85);
    for (Draw at = draw_items(plan, plan->locks); wants_own && draw_next(&at);) {
        ItemId lock = plan->locks.at[at.index];
        /* A lock that keeps its key is worth having only as one of a pair, and two pairs of one
         * kind could share their keys. */
        bool added = facts(plan, lock)->keeps_key
                         ? map_plan_claimed(plan, lock) == 0 &&
                               map_plan_can_bear(plan, plan->doors.count + 2) &&
                               add_door_pair(plan, leaf, lock)
                         : add_door(plan, leaf, lock, 1, NONE);
        if (added) {
            return true;
        }
    }
    bool several = plan->options.shape == SHAPE_LOCK_AND_KEY && plan->doors.count > 0 &&
                   !has_door_of_several_keys(plan) && random_chance(plan->random, 25);
    int keys = several ? random_between(plan->random, 2, 3) : 1;
    return choice == LOCK_ANY && add_door(plan, leaf, NONE, keys, NONE);
}
