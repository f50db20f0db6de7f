/* Which way a plan grows next. Doors pace the other steps, and never make up the length. */
#include <string.h>

#include "generate/auto/planned_blocks.h"

enum {
    STEPS_BETWEEN_DOORS = 3,
    STEPS_AN_ECHO = 7 /* Beyond the first, for as long as they come by preference. */
};

/* Every leaf, from a random one on. With `keys_only`, those that some door waits for. */
static IntList list_leaves(MapPlan *plan, bool keys_only)
{
    IntList leaves = {0};
    int count = plan->blocks.count;
    int first = random_below(plan->random, count);
    for (int i = 0; i < count; i++) {
        const PlannedBlock *block = planned(plan, (first + i) % count);
        if (planned_is_leaf(block) && (!keys_only || block->needed_for != NONE)) {
            LIST_PUSH(plan->arena, &leaves, (first + i) % count);
        }
    }
    return leaves;
}

static bool grow_somewhere(MapPlan *plan, Growth growth, bool keys_only)
{
    IntList leaves = list_leaves(plan, keys_only);
    while (leaves.count > 0 && !map_plan_grow(plan, LIST_LAST(&leaves), growth)) {
        leaves.count--;
    }
    return leaves.count > 0;
}

static bool lock_somewhere(MapPlan *plan, LockChoice choice, bool keys_only)
{
    IntList leaves = list_leaves(plan, keys_only);
    while (leaves.count > 0 && !map_plan_lock(plan, LIST_LAST(&leaves), choice)) {
        leaves.count--;
    }
    return leaves.count > 0;
}

static bool grow_by_items(MapPlan *plan, bool keys_only)
{
    /* Trades and recipes are listed twice, so that they tend to come first. */
    Growth order[] = {GROW_TRADE, GROW_RECIPE, GROW_TRADE, GROW_RECIPE, GROW_PARTS, GROW_MENDING};
    bool failed[GROWTH_COUNT] = {0};
    random_shuffle(plan->random, order, COUNT_OF(order), sizeof *order);
    for (int i = 0; i < COUNT_OF(order); i++) {
        if (!failed[order[i]] && grow_somewhere(plan, order[i], keys_only)) {
            return true;
        }
        failed[order[i]] = true;
    }
    return false;
}

static bool may_add_door(const MapPlan *plan)
{
    int others = plan->steps - plan->doors.count;
    return plan->options.shape == SHAPE_LOCK_AND_KEY &&
           others >= plan->steps_before_doors + STEPS_BETWEEN_DOORS * plan->doors.count;
}

static bool grow_by_echo(MapPlan *plan)
{
    plan->must_echo = true;
    bool grown =
        grow_by_items(plan, false) || (may_add_door(plan) && lock_somewhere(plan, LOCK_OWN, false));
    plan->must_echo = false;
    return grown;
}

/* Lock and key locks the way, and then in turn what the keys need. A puzzle tree earns its one key
 * by trades, as far as the characters go. */
static bool grow_once(MapPlan *plan)
{
    if (plan->echoes < plan->echoes_wanted && grow_by_echo(plan)) {
        return true;
    }
    if (plan->options.shape == SHAPE_PUZZLE_TREE) {
        return grow_somewhere(plan, GROW_TRADE, true) || grow_by_items(plan, true) ||
               grow_by_items(plan, false);
    }
    if (may_add_door(plan) &&
        (lock_somewhere(plan, LOCK_ANY, true) || lock_somewhere(plan, LOCK_ANY, false))) {
        return true;
    }
    if (plan->steps > 0 && random_chance(plan->random, 10)) {
        grow_somewhere(plan, GROW_BOX, false);
    }
    return grow_by_items(plan, false);
}

static void grow_until(MapPlan *plan, int aim)
{
    while (plan->steps < aim && grow_once(plan)) {
    }
}

/* A door for the sake of the steps that its key may take. It is taken back, and all that came after
 * it, unless it brings some and the plan can then bear it. */
static bool venture_door(MapPlan *plan, int aim, LockChoice lock)
{
    MapPlanMark mark = map_plan_mark(plan);
    size_t count = (size_t)plan->blocks.count;
    const PlannedBlock *before =
        arena_copy(plan->arena, plan->blocks.at, count, count, sizeof *before);
    if (!lock_somewhere(plan, lock, false)) {
        return false;
    }
    grow_until(plan, aim);
    bool brought_steps = plan->steps - plan->doors.count > mark.steps - mark.doors;
    if (map_plan_keep_if(plan, mark, brought_steps && map_plan_can_bear(plan, plan->doors.count))) {
        return true;
    }
    memcpy(plan->blocks.at, before, count * sizeof *before);
    return false;
}

/* Where there is no other step to be had, doors are the game: the database's own, or one. */
static void fall_back_on_doors(MapPlan *plan, int aim)
{
    while (plan->steps < aim && lock_somewhere(plan, LOCK_OWN, false)) {
    }
    if (plan->steps == 0) {
        lock_somewhere(plan, LOCK_ANY, false);
    }
}

void map_plan_fill(MapPlan *plan, int aim)
{
    bool tree = plan->options.shape == SHAPE_PUZZLE_TREE;
    /* Two locks that share a key can be borne only if the first is put off. */
    bool put_off = plan->has_paired_locks && random_chance(plan->random, 85);
    plan->steps_before_doors = put_off ? 4 : 2;
    plan->echoes_wanted = 1 + aim / STEPS_AN_ECHO;
    if (!tree || !venture_door(plan, aim, LOCK_ANY)) {
        grow_until(plan, aim);
    }
    while (!tree && plan->steps < aim &&
           (venture_door(plan, aim, LOCK_OWN) || venture_door(plan, aim, LOCK_ANY))) {
    }
    if (plan->echoes == 0) {
        grow_by_echo(plan);
    }
    if (plan->steps == 0) {
        fall_back_on_doors(plan, aim);
    }
}
