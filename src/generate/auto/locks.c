/* Growing a plan by a door, with its lock and keys. */
#include "generate/auto/twigs.h"

static bool add_keys(Plan *plan, PlanDoor *door, int count)
{
    for (; door->key_count < count; door->key_count++) {
        ItemId item = plan->database->door_key;
        if (door->lock != NONE) {
            const ItemList *openers = &facts(plan, door->lock)->opened_by;
            item = openers->at[random_below(plan->random, openers->count)];
        }
        TwigId *key = &door->keys[door->key_count];
        *key = plan_supply(plan, item);
        if (*key == NONE || !plan_make_portable(plan, key)) {
            return false;
        }
        plan_adopt(plan, *key, NONE, plan->doors.count);
    }
    return true;
}

static bool add_door(Plan *plan, TwigId leaf, ItemId lock, int keys, DoorId lender)
{
    Mark mark = plan_mark(plan);
    PlanDoor door = {.lock = lock, .lender = lender};
    plan->steps++;
    if (!plan_keep_if(plan, mark,
                      (lock == NONE || plan_claim(plan, lock)) && add_keys(plan, &door, keys))) {
        return false;
    }
    twig(plan, leaf)->behind = plan->doors.count;
    LIST_PUSH(plan->arena, &plan->doors, door);
    return true;
}

/* One key for two locks that keep it. The door that borrows is opened later, so it comes first. */
static bool add_door_pair(Plan *plan, TwigId leaf, ItemId lock)
{
    for (TwigId other = 0; other < plan->twigs.count; other++) {
        if (other == leaf || !twig_is_leaf(twig(plan, other)) ||
            twig(plan, other)->behind != NONE) {
            continue;
        }
        Mark mark = plan_mark(plan);
        bool added = add_door(plan, other, lock, 0, plan->doors.count + 1) &&
                     add_door(plan, leaf, lock, 1, NONE);
        if (!plan_keep_if(plan, mark, added)) {
            twig(plan, other)->behind = NONE;
        }
        return added;
    }
    return false;
}

bool plan_grow_lock(Plan *plan, TwigId leaf)
{
    if (twig(plan, leaf)->behind != NONE) {
        return false;
    }
    bool wants_special = random_chance(plan->random, 60);
    for (Rotation at = rotation_of(plan, plan->locks.count); wants_special && rotation_next(&at);) {
        ItemId lock = plan->locks.at[at.index];
        bool added = facts(plan, lock)->keeps_key
                         ? plan_claimed(plan, lock) == 0 && add_door_pair(plan, leaf, lock)
                         : add_door(plan, leaf, lock, 1, NONE);
        if (added) {
            return true;
        }
    }
    bool several = plan->options.shape == SHAPE_LOCK_AND_KEY && random_chance(plan->random, 35);
    int keys = several ? random_between(plan->random, 2, 3) : 1;
    return add_door(plan, leaf, NONE, keys, NONE);
}
