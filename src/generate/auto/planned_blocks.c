#include "generate/auto/planned_blocks.h"

#include "generate/auto/draw.h"

/* A list that is still empty has yet to be made. */
static ItemList *remembered(MapPlan *plan, const void *source)
{
    PlanLists *known = plan->lists;
    int position = index_map_get(&known->positions, key_of_address(source));
    if (position == NONE) {
        position = known->lists.count;
        index_map_put(&known->positions, key_of_address(source), position);
        LIST_PUSH(plan->arena, &known->lists, (ItemList){0});
    }
    return &known->lists.at[position];
}

IntList map_plan_list(MapPlan *plan, const IndexSet *set)
{
    if (set->shared.count == 0) {
        return set->own;
    }
    IntList *list = remembered(plan, set);
    return list->at ? *list : (*list = index_set_list(plan->arena, set));
}

static ItemList map_plan_boxes(MapPlan *plan, ItemId filler)
{
    ItemList *list = remembered(plan, &facts(plan, filler)->fills);
    return list->at ? *list : (*list = database_boxes(plan->arena, plan->database, filler));
}

ItemList map_plan_fillers(MapPlan *plan, ItemId box)
{
    ItemList *list = remembered(plan, &facts(plan, box)->filled_by);
    return list->at ? *list : (*list = database_fillers(plan->arena, plan->database, box));
}

static void count_claim(MapPlan *plan, ItemId item, int change)
{
    ItemList needs = facts(plan, item)->classes;
    index_map_put(&plan->claimed, (uint64_t)item, map_plan_claimed(plan, item) + change);
    for (int i = 0; i < needs.count && i < MOST_NEEDS_AN_ITEM; i++) {
        if (plan->asked_for[needs.at[i]]) {
            index_map_put(&plan->claimed, (uint64_t)needs.at[i],
                          map_plan_claimed(plan, needs.at[i]) + change);
        }
    }
}

/* The goal is the first claim. A second instance of it would be a false ending. */
bool map_plan_claim(MapPlan *plan, ItemId item)
{
    bool is_spare_goal = plan->claims.count > 0 && item == plan->claims.at[0];
    if (facts(plan, item)->abstract ||
        map_plan_claimed(plan, item) >= facts(plan, item)->capacity || is_spare_goal) {
        return false;
    }
    count_claim(plan, item, 1);
    LIST_PUSH(plan->arena, &plan->claims, item);
    return true;
}

void map_plan_sprout(MapPlan *plan, PlannedBlockId leaf, DoorId needed_for)
{
    enum {
        TRIES = 200 /* Things that may not lie about make one growing lead to others. */
    };
    plan->sprout = (PlanSprout){leaf, needed_for, plan->blocks.count, TRIES};
}

MapPlanMark map_plan_mark(const MapPlan *plan)
{
    return (MapPlanMark){plan->blocks.count, plan->claims.count, plan->doors.count, plan->steps,
                         plan->echoes};
}

/* Growing only appends, so going back is cutting each list to its old length. */
bool map_plan_keep_if(MapPlan *plan, MapPlanMark mark, bool worked)
{
    if (worked && plan->steps <= plan->most_steps) {
        return true;
    }
    while (plan->claims.count > mark.claims) {
        count_claim(plan, LIST_POP(&plan->claims), -1);
    }
    plan->blocks.count = mark.blocks;
    plan->doors.count = mark.doors;
    plan->steps = mark.steps;
    plan->echoes = mark.echoes;
    return false;
}

PlannedBlockId map_plan_add_leaf(MapPlan *plan, ItemId item)
{
    LIST_PUSH(plan->arena, &plan->blocks,
              (PlannedBlock){.item = item,
                             .echoes = NONE,
                             .consumer = NONE,
                             .needed_for = NONE,
                             .behind = NONE,
                             .area = NONE});
    return plan->blocks.count - 1;
}

PlannedBlockId map_plan_add_step(MapPlan *plan, const char *type, ItemId item,
                                 const PlannedBlockId *inputs, int count)
{
    PlannedBlockId originals[MOST_INPUTS];
    for (int i = 0; i < count; i++) {
        originals[i] = inputs[i] == NONE ? NONE : planned_original(plan, inputs[i]);
        if (inputs[i] == NONE || indices_find(originals, i, originals[i]) != NONE) {
            return NONE;
        }
    }
    PlannedBlockId id = map_plan_add_leaf(plan, item);
    PlannedBlock *step = planned(plan, id);
    step->type = type;
    for (; step->input_count < count; step->input_count++) {
        step->inputs[step->input_count] = inputs[step->input_count];
    }
    plan->steps++;
    return id;
}

PlannedBlockId map_plan_add_pair(MapPlan *plan, const char *type, ItemId item, PlannedBlockId first,
                                 PlannedBlockId second)
{
    return map_plan_add_step(plan, type, item, (PlannedBlockId[]){first, second}, 2);
}

PlannedBlockId map_plan_supply(MapPlan *plan, ItemId item)
{
    return map_plan_claim(plan, item) ? map_plan_add_leaf(plan, item) : NONE;
}

/* Asking for a thing in order to get that same thing would make no sense. */
static bool leads_to(MapPlan *plan, PlannedBlockId id, ItemId item)
{
    while (id != NONE && planned(plan, id)->item != item) {
        id = planned(plan, id)->consumer;
    }
    return id != NONE;
}

/* Whether a block can be had before the sprout: not by way of it, nor behind too late a door. */
static bool comes_in_time(MapPlan *plan, PlannedBlockId id)
{
    const PlannedBlock *block = planned(plan, planned_original(plan, id));
    bool in_time = planned_original(plan, id) != plan->sprout.leaf &&
                   (block->behind == NONE || block->behind > plan->sprout.needed_for);
    for (int i = 0; in_time && i < block->input_count; i++) {
        in_time = comes_in_time(plan, block->inputs[i]);
    }
    return in_time;
}

/* A block that is new may yet be grown, swayed or put in a box, unless it is a changer at work. */
static bool is_settled(MapPlan *plan, PlannedBlockId id)
{
    for (PlannedBlockId user = id + 1; id >= plan->sprout.settled && user < plan->blocks.count;
         user++) {
        const PlannedBlock *step = planned(plan, user);
        if (step->input_count > 0 && step->inputs[0] == id && string_equal(step->type, "change")) {
            return sources_may_lie_about(facts(plan, planned(plan, id)->item));
        }
    }
    return id < plan->sprout.settled;
}

static PlannedBlockId add_echo(MapPlan *plan, ItemId item)
{
    for (PlannedBlockId id = 0; id < plan->blocks.count; id++) {
        if (planned(plan, id)->kept && planned(plan, id)->item == item && is_settled(plan, id) &&
            comes_in_time(plan, id)) {
            PlannedBlockId echo = map_plan_add_leaf(plan, item);
            planned(plan, echo)->echoes = id;
            plan->echoes++;
            return echo;
        }
    }
    return NONE;
}

PlannedBlockId map_plan_supply_for(MapPlan *plan, PlannedBlockId leaf, ItemId item, bool keeps)
{
    PlannedBlockId id = keeps && map_plan_claimed(plan, item) > 0 ? add_echo(plan, item) : NONE;
    if (id != NONE || leads_to(plan, leaf, item)) {
        return id;
    }
    id = map_plan_supply(plan, item);
    if (id != NONE) {
        planned(plan, id)->kept = keeps;
    }
    return id;
}

bool map_plan_moves(MapPlan *plan, PlannedBlockId id)
{
    const PlannedBlock *at = planned(plan, id);
    return facts(plan, at->item)->carryable || (at->type && string_equal(at->type, "container"));
}

PlannedBlockId map_plan_supply_box(MapPlan *plan, ItemId filler, bool carryable)
{
    ItemList boxes = map_plan_boxes(plan, filler);
    for (Draw at = draw_items(plan, boxes); draw_next(&at);) {
        ItemId box = boxes.at[at.index];
        if ((facts(plan, box)->carryable || !carryable) && map_plan_claim(plan, box)) {
            PlannedBlockId leaf = map_plan_add_leaf(plan, box);
            planned(plan, leaf)->stays_whole = true;
            return leaf;
        }
    }
    return NONE;
}

/* What serves several steps never rides in a container. */
bool map_plan_make_portable(MapPlan *plan, PlannedBlockId *id)
{
    if (map_plan_moves(plan, *id) || planned(plan, *id)->echoes != NONE) {
        return map_plan_moves(plan, *id);
    }
    ItemId item = planned(plan, *id)->item;
    PlannedBlockId box = map_plan_supply_box(plan, item, true);
    PlannedBlockId carried = map_plan_add_pair(plan, "container", item, box, *id);
    if (carried != NONE) {
        planned(plan, *id)->kept = false;
        *id = carried;
    }
    return carried != NONE;
}

bool map_plan_bring_together(MapPlan *plan, PlannedBlockId *inputs, int count)
{
    if (indices_find(inputs, count, NONE) != NONE) {
        return false;
    }
    int fixed = NONE;
    for (int i = 0; i < count; i++) {
        if (map_plan_moves(plan, inputs[i]) ||
            (fixed != NONE && map_plan_make_portable(plan, &inputs[i]))) {
            continue;
        }
        if (fixed != NONE && !map_plan_make_portable(plan, &inputs[fixed])) {
            return false;
        }
        fixed = i;
    }
    return true;
}

/* An earlier door has a higher number, and NONE is lower than all. */
void map_plan_adopt(MapPlan *plan, PlannedBlockId id, PlannedBlockId consumer, DoorId needed_for)
{
    PlannedBlock *block = planned(plan, id);
    block->consumer = consumer;
    block->needed_for = needed_for > block->needed_for ? needed_for : block->needed_for;
    if (block->echoes != NONE && planned(plan, block->echoes)->needed_for < needed_for) {
        map_plan_adopt(plan, block->echoes, planned(plan, block->echoes)->consumer, needed_for);
    }
    for (int i = 0; i < block->input_count; i++) {
        map_plan_adopt(plan, block->inputs[i], id, needed_for);
    }
}
