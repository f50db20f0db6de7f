#include "generate/auto/planned_blocks.h"

/* Of any one list, so that a huge database is as quick as a small. */
enum {
    MOST_TRIED = 24
};

Rotation rotation_of(MapPlan *plan, int count)
{
    int first = count > 0 ? random_below(plan->random, count) : 0;
    return (Rotation){count, first, count < MOST_TRIED ? count : MOST_TRIED};
}

bool rotation_next(Rotation *rotation)
{
    rotation->index = rotation->index + 1 < rotation->count ? rotation->index + 1 : 0;
    return rotation->left-- > 0;
}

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

int map_plan_claimed(const MapPlan *plan, ItemId item)
{
    int count = index_map_get(&plan->claimed, (uint64_t)item);
    return count == NONE ? 0 : count;
}

/* The goal is the first claim. A second instance of it would be a false ending. */
bool map_plan_claim(MapPlan *plan, ItemId item)
{
    bool is_spare_goal = plan->claims.count > 0 && item == plan->claims.at[0];
    if (facts(plan, item)->abstract ||
        map_plan_claimed(plan, item) >= facts(plan, item)->capacity || is_spare_goal) {
        return false;
    }
    index_map_put(&plan->claimed, (uint64_t)item, map_plan_claimed(plan, item) + 1);
    LIST_PUSH(plan->arena, &plan->claims, item);
    return true;
}

MapPlanMark map_plan_mark(const MapPlan *plan)
{
    return (MapPlanMark){plan->blocks.count, plan->claims.count, plan->doors.count, plan->steps};
}

/* Growing only appends, so going back is cutting each list to its old length. */
bool map_plan_keep_if(MapPlan *plan, MapPlanMark mark, bool worked)
{
    if (worked && plan->steps <= plan->most_steps) {
        return true;
    }
    while (plan->claims.count > mark.claims) {
        ItemId item = LIST_POP(&plan->claims);
        index_map_put(&plan->claimed, (uint64_t)item, map_plan_claimed(plan, item) - 1);
    }
    plan->blocks.count = mark.blocks;
    plan->doors.count = mark.doors;
    plan->steps = mark.steps;
    return false;
}

PlannedBlockId map_plan_add_leaf(MapPlan *plan, ItemId item)
{
    LIST_PUSH(plan->arena, &plan->blocks,
              (PlannedBlock){.item = item, .consumer = NONE, .needed_for = NONE, .behind = NONE});
    return plan->blocks.count - 1;
}

PlannedBlockId map_plan_add_step(MapPlan *plan, const char *type, ItemId item, int count,
                                 PlannedBlockId first, PlannedBlockId second)
{
    if (first == NONE || (count > 1 && second == NONE)) {
        return NONE;
    }
    PlannedBlockId id = map_plan_add_leaf(plan, item);
    PlannedBlock *step = planned(plan, id);
    step->type = type;
    step->inputs[0] = first;
    step->inputs[1] = second;
    step->input_count = count;
    plan->steps++;
    return id;
}

/* A teacher that is knowledge itself is passed over, which keeps this one step deep. */
PlannedBlockId map_plan_supply(MapPlan *plan, ItemId item)
{
    if (!map_plan_claim(plan, item)) {
        return NONE;
    }
    if (!facts(plan, item)->knowledge) {
        return map_plan_add_leaf(plan, item);
    }
    const ItemList *teachers = &facts(plan, item)->taught_by;
    for (Rotation at = rotation_of(plan, teachers->count); rotation_next(&at);) {
        ItemId teacher = teachers->at[at.index];
        if (!facts(plan, teacher)->knowledge && map_plan_claim(plan, teacher)) {
            return map_plan_add_step(plan, "learn", item, 1, map_plan_add_leaf(plan, teacher),
                                     NONE);
        }
    }
    return NONE;
}

bool map_plan_moves(MapPlan *plan, PlannedBlockId id)
{
    const PlannedBlock *at = planned(plan, id);
    return facts(plan, at->item)->carryable || (at->type && string_equal(at->type, "container"));
}

PlannedBlockId map_plan_supply_box(MapPlan *plan, ItemId filler, bool carryable)
{
    ItemList boxes = map_plan_boxes(plan, filler);
    for (Rotation at = rotation_of(plan, boxes.count); rotation_next(&at);) {
        ItemId box = boxes.at[at.index];
        if ((facts(plan, box)->carryable || !carryable) && map_plan_claim(plan, box)) {
            PlannedBlockId leaf = map_plan_add_leaf(plan, box);
            planned(plan, leaf)->stays_whole = true;
            return leaf;
        }
    }
    return NONE;
}

bool map_plan_make_portable(MapPlan *plan, PlannedBlockId *id)
{
    if (map_plan_moves(plan, *id)) {
        return true;
    }
    ItemId item = planned(plan, *id)->item;
    PlannedBlockId carried =
        map_plan_add_step(plan, "container", item, 2, map_plan_supply_box(plan, item, true), *id);
    *id = carried != NONE ? carried : *id;
    return carried != NONE;
}

bool map_plan_bring_together(MapPlan *plan, PlannedBlockId *a, PlannedBlockId *b)
{
    return *a != NONE && *b != NONE &&
           (map_plan_moves(plan, *a) || map_plan_make_portable(plan, b) ||
            map_plan_make_portable(plan, a));
}

void map_plan_adopt(MapPlan *plan, PlannedBlockId id, PlannedBlockId consumer, DoorId needed_for)
{
    planned(plan, id)->consumer = consumer;
    planned(plan, id)->needed_for = needed_for;
    for (int i = 0; i < planned(plan, id)->input_count; i++) {
        map_plan_adopt(plan, planned(plan, id)->inputs[i], id, needed_for);
    }
}
