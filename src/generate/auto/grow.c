/* The ways in which a plan grows by items. Each step that they add is one that the player needs. */
#include "generate/auto/planned_blocks.h"

/* The block with a change on top, or as it was if nothing can make it so. */
static PlannedBlockId with_change(MapPlan *plan, PlannedBlockId changee, ConditionId becomes)
{
    ItemList changers = map_plan_list(plan, &plan->database->conditions.at[becomes].changers);
    for (Rotation at = rotation_of(plan, changers.count); rotation_next(&at);) {
        MapPlanMark mark = map_plan_mark(plan);
        PlannedBlockId changer = map_plan_supply(plan, changers.at[at.index]);
        bool meet = changer != NONE &&
                    (map_plan_moves(plan, changee) || map_plan_make_portable(plan, &changer));
        PlannedBlockId step =
            map_plan_add_step(plan, "change", planned(plan, changee)->item, 2, changer, changee);
        if (map_plan_keep_if(plan, mark, meet)) {
            return step;
        }
    }
    return changee;
}

static PlannedBlockId with_filling(MapPlan *plan, PlannedBlockId box)
{
    ItemId item = planned(plan, box)->item;
    ItemList fillers = map_plan_fillers(plan, item);
    for (Rotation at = rotation_of(plan, fillers.count); rotation_next(&at);) {
        MapPlanMark mark = map_plan_mark(plan);
        ItemId filler = fillers.at[at.index];
        bool meet = map_plan_moves(plan, box) || facts(plan, filler)->carryable;
        PlannedBlockId step =
            map_plan_add_step(plan, "insert", item, 2, box, map_plan_supply(plan, filler));
        if (map_plan_keep_if(plan, mark, meet && step != NONE && !facts(plan, filler)->npc)) {
            return step;
        }
    }
    return box;
}

/* Makes a thing that is asked for harder to bring: in a certain state, or filled. */
static PlannedBlockId with_wishes(MapPlan *plan, PlannedBlockId thing)
{
    ConditionList can_be = map_plan_list(plan, &facts(plan, planned(plan, thing)->item)->can_be);
    PlannedBlockId wished = thing;
    if (random_chance(plan->random, 70)) {
        for (Rotation at = rotation_of(plan, can_be.count);
             wished == thing && rotation_next(&at);) {
            wished = with_change(plan, thing, can_be.at[at.index]);
        }
    }
    return wished == thing && random_chance(plan->random, 40) ? with_filling(plan, thing) : wished;
}

static PlannedBlockId with_favour(MapPlan *plan, PlannedBlockId asker)
{
    ItemId item = planned(plan, asker)->item;
    for (Rotation at = rotation_of(plan, facts(plan, item)->swayed_by.count); rotation_next(&at);) {
        MapPlanMark mark = map_plan_mark(plan);
        PlannedBlockId gift = map_plan_supply(plan, facts(plan, item)->swayed_by.at[at.index].gift);
        bool meet =
            gift != NONE && (map_plan_moves(plan, asker) || map_plan_make_portable(plan, &gift));
        PlannedBlockId step = map_plan_add_step(plan, "favour", item, 2, asker, gift);
        if (map_plan_keep_if(plan, mark, meet && planned_is_leaf(planned(plan, asker)))) {
            planned(plan, asker)->stays_whole = true;
            return step;
        }
    }
    return asker;
}

/* Asking for a thing in order to get that same thing would make no sense. */
static bool leads_to(MapPlan *plan, PlannedBlockId id, ItemId item)
{
    while (id != NONE && planned(plan, id)->item != item) {
        id = planned(plan, id)->consumer;
    }
    return id != NONE;
}

static PlannedBlockId supply_for(MapPlan *plan, PlannedBlockId leaf, ItemId item)
{
    return leads_to(plan, leaf, item) ? NONE : map_plan_supply(plan, item);
}

static PlannedBlockId supply_wanted(MapPlan *plan, PlannedBlockId leaf, PlannedBlockId asker)
{
    const ItemList *requests = &facts(plan, planned(plan, asker)->item)->requests;
    for (Rotation at = rotation_of(plan, requests->count); rotation_next(&at);) {
        MapPlanMark mark = map_plan_mark(plan);
        PlannedBlockId thing = supply_for(plan, leaf, requests->at[at.index]);
        if (map_plan_keep_if(plan, mark,
                             thing != NONE && (map_plan_moves(plan, asker) ||
                                               map_plan_make_portable(plan, &thing)))) {
            return with_wishes(plan, thing);
        }
    }
    return NONE;
}

static PlannedBlockId trade_with(MapPlan *plan, PlannedBlockId leaf, ItemId giver)
{
    ItemId reward = planned(plan, leaf)->item;
    PlannedBlockId asker = supply_for(plan, leaf, giver);
    PlannedBlockId first = asker == NONE ? NONE : supply_wanted(plan, leaf, asker);
    PlannedBlockId step = map_plan_add_step(plan, "request", reward, 2, asker, first);
    if (step == NONE) {
        return NONE;
    }
    int wanted = plan->newer_patterns && random_chance(plan->random, 20) ? 2 : 1;
    /* Whoever gives an ending asks for all they can, to make a climax of it. */
    wanted = item_text(plan->database, reward, "ending", NULL) ? MOST_REQUESTED : wanted;
    for (int i = 1; i < wanted; i++) {
        PlannedBlockId another = supply_wanted(plan, leaf, asker);
        if (another != NONE) {
            planned(plan, step)->inputs[planned(plan, step)->input_count++] = another;
        }
    }
    if (random_chance(plan->random, 60)) {
        PlannedBlockId swayed = with_favour(plan, asker);
        planned(plan, step)->inputs[0] = swayed;
    }
    return step;
}

static int count_givers(MapPlan *plan, const Facts *item)
{
    return map_plan_list(plan, &item->given_by).count;
}

static PlannedBlockId try_trade(MapPlan *plan, PlannedBlockId leaf, int index)
{
    ItemList givers = map_plan_list(plan, &facts(plan, planned(plan, leaf)->item)->given_by);
    return trade_with(plan, leaf, givers.at[index]);
}

static int count_recipes(MapPlan *plan, const Facts *item)
{
    (void)plan;
    return item->made_by.count;
}

/* A condition that no changer can bring about is no obstacle: the ingredient then starts so. */
static PlannedBlockId try_recipe(MapPlan *plan, PlannedBlockId leaf, int index)
{
    ItemId item = planned(plan, leaf)->item;
    Recipe recipe = database_recipe(plan->database, item, facts(plan, item)->made_by.at[index]);
    PlannedBlockId inputs[2];
    inputs[0] = supply_for(plan, leaf, recipe.ingredients[0]);
    inputs[1] = supply_for(plan, leaf, recipe.ingredients[1]);
    if (!map_plan_bring_together(plan, &inputs[0], &inputs[1])) {
        return NONE;
    }
    for (int i = 0; i < 2; i++) {
        if (recipe.needs[i] != NONE) {
            inputs[i] = with_change(plan, inputs[i], recipe.needs[i]);
        }
    }
    return map_plan_add_step(plan, "combine", item, 2, inputs[0], inputs[1]);
}

static int count_wholes(MapPlan *plan, const Facts *item)
{
    (void)plan;
    return item->part_of.count;
}

static bool claim_other_parts(MapPlan *plan, ItemId whole, ItemId part)
{
    const ItemList *parts = &facts(plan, whole)->parts;
    for (int i = 0; i < parts->count; i++) {
        if (parts->at[i] != database_original(plan->database, part) &&
            !map_plan_claim(plan, parts->at[i])) {
            return false;
        }
    }
    return true;
}

static PlannedBlockId try_parts(MapPlan *plan, PlannedBlockId leaf, int index)
{
    ItemId part = planned(plan, leaf)->item;
    ItemId item = facts(plan, part)->part_of.at[index];
    const ItemList *tools = &facts(plan, item)->taken_apart_with;
    PlannedBlockId whole = supply_for(plan, leaf, item);
    if (!claim_other_parts(plan, item, part)) {
        return NONE;
    }
    if (tools->count == 0) {
        return map_plan_add_step(plan, "take-apart", part, 1, whole, NONE);
    }
    PlannedBlockId tool =
        supply_for(plan, leaf, tools->at[random_below(plan->random, tools->count)]);
    return map_plan_bring_together(plan, &whole, &tool)
               ? map_plan_add_step(plan, "take-apart", part, 2, whole, tool)
               : NONE;
}

static int count_menders(MapPlan *plan, const Facts *item)
{
    (void)plan;
    return item->mended_with.count;
}

/* The broken thing is the leaf's own instance, so it is not claimed again. */
static PlannedBlockId try_mending(MapPlan *plan, PlannedBlockId leaf, int index)
{
    ItemId item = planned(plan, leaf)->item;
    ItemId part = facts(plan, item)->mended_with.at[index];
    if (planned(plan, leaf)->stays_whole ||
        !(facts(plan, item)->carryable || facts(plan, part)->carryable)) {
        return NONE;
    }
    PlannedBlockId broken = map_plan_add_leaf(plan, item);
    planned(plan, broken)->stays_whole = true;
    return map_plan_add_step(plan, "restore", item, 2, broken, supply_for(plan, leaf, part));
}

static int count_hiding_places(MapPlan *plan, const Facts *item)
{
    (void)plan;
    return item->carryable && !item->npc && !item->container;
}

/* Finding a thing in a box is no step of its own, but the box may take steps to get. */
static PlannedBlockId try_box(MapPlan *plan, PlannedBlockId leaf, int index)
{
    (void)index;
    ItemId item = planned(plan, leaf)->item;
    PlannedBlockId box =
        planned(plan, leaf)->stays_whole ? NONE : map_plan_supply_box(plan, item, false);
    PlannedBlockId step = map_plan_add_step(plan, "unbox", item, 1, box, NONE);
    plan->steps -= step != NONE;
    return step;
}

/* Puts a step in a leaf's place. What the leaf lay behind, the step's first leaf now does. */
static void graft(MapPlan *plan, PlannedBlockId leaf, PlannedBlockId step)
{
    PlannedBlock old = *planned(plan, leaf);
    *planned(plan, leaf) = *planned(plan, step);
    planned(plan, step)->input_count = 0; /* It is left behind, and nothing links to it. */
    map_plan_adopt(plan, leaf, old.consumer, old.needed_for);
    PlannedBlockId first = leaf;
    while (!planned_is_leaf(planned(plan, first))) {
        first = planned(plan, first)->inputs[0];
    }
    planned(plan, first)->behind = old.behind;
}

static const struct {
    int (*count)(MapPlan *plan, const Facts *item);
    PlannedBlockId (*try_one)(MapPlan *plan, PlannedBlockId leaf, int index);
} GROWTHS[] = {
    [GROW_TRADE] = {count_givers, try_trade},    [GROW_RECIPE] = {count_recipes, try_recipe},
    [GROW_PARTS] = {count_wholes, try_parts},    [GROW_MENDING] = {count_menders, try_mending},
    [GROW_BOX] = {count_hiding_places, try_box},
};

bool map_plan_grow(MapPlan *plan, PlannedBlockId leaf, Growth growth)
{
    if (growth == GROW_LOCK) {
        return map_plan_grow_lock(plan, leaf);
    }
    int count = GROWTHS[growth].count(plan, facts(plan, planned(plan, leaf)->item));
    for (Rotation at = rotation_of(plan, count); rotation_next(&at);) {
        MapPlanMark mark = map_plan_mark(plan);
        PlannedBlockId step = GROWTHS[growth].try_one(plan, leaf, at.index);
        if (map_plan_keep_if(plan, mark, step != NONE)) {
            graft(plan, leaf, step);
            return true;
        }
    }
    return false;
}

/* The root must be the first block, so a leaf holds its place while the goal is supplied. */
bool map_plan_plant(MapPlan *plan, ItemId goal)
{
    PlannedBlockId root = map_plan_add_leaf(plan, goal);
    PlannedBlockId supplied = map_plan_supply(plan, goal);
    if (supplied == NONE) {
        return map_plan_grow(plan, root, GROW_TRADE) || map_plan_grow(plan, root, GROW_RECIPE);
    }
    if (planned_is_leaf(planned(plan, supplied))) {
        plan->blocks.count--;
    } else {
        graft(plan, root, supplied);
    }
    return true;
}

static PlannedBlockId derive(MapPlan *plan, ItemId item, const Sources *sources)
{
    enum {
        MOST_CLAIMS = 100 /* Which keeps this and other recursion on a plan shallow. */
    };
    static const char *const TYPES[] = {[SOURCE_TEACHER] = "learn",
                                        [SOURCE_TRADE] = "request",
                                        [SOURCE_RECIPE] = "combine",
                                        [SOURCE_WHOLE] = "take-apart"};
    Source source = sources->of[item];
    if (source.kind == SOURCE_NONE || plan->claims.count >= MOST_CLAIMS ||
        !map_plan_claim(plan, item) ||
        (source.kind == SOURCE_WHOLE && !claim_other_parts(plan, source.inputs[0], item))) {
        return NONE;
    }
    if (source.kind == SOURCE_LIES_ABOUT) {
        return map_plan_add_leaf(plan, item);
    }
    PlannedBlockId first = derive(plan, source.inputs[0], sources);
    if (source.inputs[1] == NONE) {
        return map_plan_add_step(plan, TYPES[source.kind], item, 1, first, NONE);
    }
    PlannedBlockId second = derive(plan, source.inputs[1], sources);
    return map_plan_bring_together(plan, &first, &second)
               ? map_plan_add_step(plan, TYPES[source.kind], item, 2, first, second)
               : NONE;
}

bool map_plan_plant_from(MapPlan *plan, ItemId goal, const Sources *sources)
{
    PlannedBlockId root = map_plan_add_leaf(plan, goal);
    PlannedBlockId derived = derive(plan, goal, sources);
    if (derived != NONE) {
        graft(plan, root, derived);
    }
    return derived != NONE;
}
