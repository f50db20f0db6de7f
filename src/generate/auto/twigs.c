#include "generate/auto/twigs.h"

/* Of any one list, so that a huge database is as quick as a small. */
enum {
    MOST_TRIED = 24
};

Rotation rotation_of(Plan *plan, int count)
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
static ItemList *remembered(Plan *plan, const void *source)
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

IntList plan_list(Plan *plan, const IndexSet *set)
{
    if (set->shared.count == 0) {
        return set->own;
    }
    IntList *list = remembered(plan, set);
    return list->at ? *list : (*list = index_set_list(plan->arena, set));
}

static ItemList plan_boxes(Plan *plan, ItemId filler)
{
    ItemList *list = remembered(plan, &facts(plan, filler)->fills);
    return list->at ? *list : (*list = database_boxes(plan->arena, plan->database, filler));
}

ItemList plan_fillers(Plan *plan, ItemId box)
{
    ItemList *list = remembered(plan, &facts(plan, box)->filled_by);
    return list->at ? *list : (*list = database_fillers(plan->arena, plan->database, box));
}

int plan_claimed(const Plan *plan, ItemId item)
{
    int count = index_map_get(&plan->claimed, (uint64_t)item);
    return count == NONE ? 0 : count;
}

bool plan_claim(Plan *plan, ItemId item)
{
    bool is_spare_goal = plan->claims.count > 0 && item == plan->claims.at[0];
    if (facts(plan, item)->abstract || plan_claimed(plan, item) >= facts(plan, item)->capacity ||
        is_spare_goal) {
        return false;
    }
    index_map_put(&plan->claimed, (uint64_t)item, plan_claimed(plan, item) + 1);
    LIST_PUSH(plan->arena, &plan->claims, item);
    return true;
}

Mark plan_mark(const Plan *plan)
{
    return (Mark){plan->twigs.count, plan->claims.count, plan->doors.count, plan->steps};
}

bool plan_keep_if(Plan *plan, Mark mark, bool worked)
{
    if (worked && plan->steps <= plan->most_steps) {
        return true;
    }
    while (plan->claims.count > mark.claims) {
        ItemId item = LIST_POP(&plan->claims);
        index_map_put(&plan->claimed, (uint64_t)item, plan_claimed(plan, item) - 1);
    }
    plan->twigs.count = mark.twigs;
    plan->doors.count = mark.doors;
    plan->steps = mark.steps;
    return false;
}

TwigId plan_add_leaf(Plan *plan, ItemId item)
{
    LIST_PUSH(plan->arena, &plan->twigs,
              (Twig){.item = item, .consumer = NONE, .needed_for = NONE, .behind = NONE});
    return plan->twigs.count - 1;
}

TwigId plan_add_step(Plan *plan, const char *type, ItemId item, int count, TwigId first,
                     TwigId second)
{
    if (first == NONE || (count > 1 && second == NONE)) {
        return NONE;
    }
    TwigId id = plan_add_leaf(plan, item);
    Twig *step = twig(plan, id);
    step->type = type;
    step->inputs[0] = first;
    step->inputs[1] = second;
    step->input_count = count;
    plan->steps++;
    return id;
}

TwigId plan_supply(Plan *plan, ItemId item)
{
    if (!plan_claim(plan, item)) {
        return NONE;
    }
    if (!facts(plan, item)->knowledge) {
        return plan_add_leaf(plan, item);
    }
    const ItemList *teachers = &facts(plan, item)->taught_by;
    for (Rotation at = rotation_of(plan, teachers->count); rotation_next(&at);) {
        ItemId teacher = teachers->at[at.index];
        if (!facts(plan, teacher)->knowledge && plan_claim(plan, teacher)) {
            return plan_add_step(plan, "learn", item, 1, plan_add_leaf(plan, teacher), NONE);
        }
    }
    return NONE;
}

bool plan_moves(Plan *plan, TwigId id)
{
    const Twig *at = twig(plan, id);
    return facts(plan, at->item)->carryable || (at->type && string_equal(at->type, "container"));
}

TwigId plan_supply_box(Plan *plan, ItemId filler, bool carryable)
{
    ItemList boxes = plan_boxes(plan, filler);
    for (Rotation at = rotation_of(plan, boxes.count); rotation_next(&at);) {
        ItemId box = boxes.at[at.index];
        if ((facts(plan, box)->carryable || !carryable) && plan_claim(plan, box)) {
            TwigId leaf = plan_add_leaf(plan, box);
            twig(plan, leaf)->stays_whole = true;
            return leaf;
        }
    }
    return NONE;
}

bool plan_make_portable(Plan *plan, TwigId *id)
{
    if (plan_moves(plan, *id)) {
        return true;
    }
    ItemId item = twig(plan, *id)->item;
    TwigId carried =
        plan_add_step(plan, "container", item, 2, plan_supply_box(plan, item, true), *id);
    *id = carried != NONE ? carried : *id;
    return carried != NONE;
}

bool plan_bring_together(Plan *plan, TwigId *a, TwigId *b)
{
    return *a != NONE && *b != NONE &&
           (plan_moves(plan, *a) || plan_make_portable(plan, b) || plan_make_portable(plan, a));
}

void plan_adopt(Plan *plan, TwigId id, TwigId consumer, DoorId needed_for)
{
    twig(plan, id)->consumer = consumer;
    twig(plan, id)->needed_for = needed_for;
    for (int i = 0; i < twig(plan, id)->input_count; i++) {
        plan_adopt(plan, twig(plan, id)->inputs[i], id, needed_for);
    }
}
