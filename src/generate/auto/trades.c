/* Growing a plan by a trade, and making what is asked for harder to bring. */
#include "generate/auto/draw.h"
#include "generate/auto/planned_blocks.h"
#include "model/needs.h"

PlannedBlockId map_plan_with_change(MapPlan *plan, PlannedBlockId changee, ConditionId becomes)
{
    ItemList changers = map_plan_list(plan, &plan->database->conditions.at[becomes].changers);
    for (Draw at = draw_items(plan, changers); draw_next(&at);) {
        MapPlanMark mark = map_plan_mark(plan);
        ItemId item = changers.at[at.index];
        PlannedBlockId changer =
            map_plan_supply_for(plan, NONE, item, !facts(plan, item)->destroy_on_change);
        bool meet = changer != NONE &&
                    (map_plan_moves(plan, changee) || map_plan_make_portable(plan, &changer));
        PlannedBlockId step =
            map_plan_add_pair(plan, "change", planned(plan, changee)->item, changer, changee);
        if (map_plan_keep_if(plan, mark, meet && step != NONE)) {
            return step;
        }
    }
    return changee;
}

static PlannedBlockId with_filling(MapPlan *plan, PlannedBlockId box)
{
    ItemId item = planned(plan, box)->item;
    ItemList fillers = map_plan_fillers(plan, item);
    for (Draw at = draw_items(plan, fillers); draw_next(&at);) {
        MapPlanMark mark = map_plan_mark(plan);
        ItemId filler = fillers.at[at.index];
        bool meet = map_plan_moves(plan, box) || facts(plan, filler)->carryable;
        PlannedBlockId step =
            map_plan_add_pair(plan, "insert", item, box, map_plan_supply(plan, filler));
        if (map_plan_keep_if(plan, mark, meet && step != NONE && !facts(plan, filler)->npc)) {
            return step;
        }
    }
    return box;
}

/* That of a changer in the plan which could bring the condition about. */
static int condition_appeal(const MapPlan *plan, const void *list, int index)
{
    ConditionId condition = ((const ConditionId *)list)[index];
    for (PlannedBlockId id = 0; id < plan->sprout.settled; id++) {
        const PlannedBlock *block = &plan->blocks.at[id];
        if (block->kept && FACTS_INCLUDE(facts(plan, block->item)->changes, condition)) {
            return item_appeal(plan, block->item);
        }
    }
    return items_appeal(plan, NULL, 0);
}

static int count_changes(const MapPlan *plan)
{
    int count = 0;
    for (PlannedBlockId id = 0; id < plan->blocks.count; id++) {
        const PlannedBlock *block = &plan->blocks.at[id];
        count += block->input_count > 0 && string_equal(block->type, "change");
    }
    return count;
}

/* In a certain state, or filled. Each change makes another less likely. */
static PlannedBlockId with_wishes(MapPlan *plan, PlannedBlockId thing)
{
    ConditionList can_be = map_plan_list(plan, &facts(plan, planned(plan, thing)->item)->can_be);
    PlannedBlockId wished = thing;
    if (random_chance(plan->random, 70 / (1 + count_changes(plan)))) {
        for (Draw at = draw_by(plan, can_be.at, can_be.count, condition_appeal);
             wished == thing && draw_next(&at);) {
            wished = map_plan_with_change(plan, thing, can_be.at[at.index]);
        }
    }
    return wished == thing && random_chance(plan->random, 40) ? with_filling(plan, thing) : wished;
}

static int favour_appeal(const MapPlan *plan, const void *list, int index)
{
    return item_appeal(plan, ((const Favour *)list)[index].gift);
}

/* It is then the one who is won over that may serve again. */
static PlannedBlockId with_favour(MapPlan *plan, PlannedBlockId asker)
{
    ItemId item = planned(plan, asker)->item;
    FavourList favours = facts(plan, item)->swayed_by;
    for (Draw at = draw_by(plan, favours.at, favours.count, favour_appeal); draw_next(&at);) {
        MapPlanMark mark = map_plan_mark(plan);
        PlannedBlockId gift = map_plan_supply(plan, favours.at[at.index].gift);
        bool meet =
            gift != NONE && (map_plan_moves(plan, asker) || map_plan_make_portable(plan, &gift));
        PlannedBlockId step = map_plan_add_pair(plan, "favour", item, asker, gift);
        if (map_plan_keep_if(plan, mark, meet)) {
            planned(plan, asker)->stays_whole = true;
            planned(plan, asker)->kept = false;
            planned(plan, step)->kept = true;
            return step;
        }
    }
    return asker;
}

/* Whether the character would ask for both in the same words. */
static bool are_asked_alike(const MapPlan *plan, ItemId character, ItemId a, ItemId b)
{
    ItemList needs = facts(plan, character)->named_needs.requests;
    ItemList classes = database_classes(plan->database, a);
    for (int i = 0; i < classes.count; i++) {
        if (FACTS_INCLUDE(needs, classes.at[i]) &&
            database_is_a(plan->database, b, classes.at[i])) {
            return true;
        }
    }
    return a == b;
}

/* Of a request's inputs, the first of which is the asker. */
static bool asks_already(MapPlan *plan, const PlannedBlockId *inputs, int count, ItemId item)
{
    for (int i = 1; i < count; i++) {
        if (are_asked_alike(plan, planned(plan, inputs[0])->item, planned(plan, inputs[i])->item,
                            item)) {
            return true;
        }
    }
    return false;
}

/* Whether the character gives or asks for the item in another trade, and so should not in this.
 * The keys of plain doors are one item, but each is another thing to the player. */
static bool deals_in(MapPlan *plan, PlannedBlockId asker, ItemId item)
{
    PlannedBlockId character = planned(plan, asker)->echoes;
    for (PlannedBlockId id = 0; character != NONE && id < plan->blocks.count; id++) {
        const PlannedBlock *step = planned(plan, id);
        if (step->input_count > 0 && planned_original(plan, step->inputs[0]) == character &&
            string_equal(step->type, "request") &&
            (step->item == item || asks_already(plan, step->inputs, step->input_count, item))) {
            return item != plan->database->door_key;
        }
    }
    return false;
}

/* One more thing for the asker, who is the first of the inputs so far. */
static PlannedBlockId supply_wanted(MapPlan *plan, PlannedBlockId leaf,
                                    const PlannedBlockId *inputs, int count)
{
    ItemList requests = facts(plan, planned(plan, inputs[0])->item)->requests;
    for (Draw at = draw_items(plan, requests); draw_next(&at);) {
        ItemId item = requests.at[at.index];
        if (asks_already(plan, inputs, count, item) || deals_in(plan, inputs[0], item)) {
            continue;
        }
        MapPlanMark mark = map_plan_mark(plan);
        bool kept = facts(plan, item)->knowledge && facts(plan, item)->can_be.count == 0;
        PlannedBlockId thing = map_plan_supply_for(plan, leaf, item, kept);
        if (map_plan_keep_if(plan, mark,
                             thing != NONE && (map_plan_moves(plan, inputs[0]) ||
                                               map_plan_make_portable(plan, &thing)))) {
            return kept ? thing : with_wishes(plan, thing);
        }
    }
    return NONE;
}

/* Whoever gives an ending asks for all they can, to make a climax of it. */
static int count_wanted(MapPlan *plan, ItemId reward)
{
    if (item_text(plan->database, reward, "ending", NULL)) {
        return MOST_REQUESTED;
    }
    int wanted = 1;
    while (plan->newer_patterns && wanted < MOST_REQUESTED && random_chance(plan->random, 25)) {
        wanted++;
    }
    return wanted;
}

PlannedBlockId map_plan_trade(MapPlan *plan, PlannedBlockId leaf, ItemId giver)
{
    ItemId reward = planned(plan, leaf)->item;
    PlannedBlockId inputs[1 + MOST_REQUESTED] = {map_plan_supply_for(plan, leaf, giver, true)};
    if (inputs[0] == NONE || deals_in(plan, inputs[0], reward)) {
        return NONE;
    }
    int wanted = count_wanted(plan, reward);
    int count = 1;
    plan->steps++; /* So that the wishes leave room for the trade itself. */
    while (count <= wanted && (inputs[count] = supply_wanted(plan, leaf, inputs, count)) != NONE) {
        count++;
    }
    if (count > 1 && planned_is_leaf(planned(plan, inputs[0])) && random_chance(plan->random, 60)) {
        inputs[0] = with_favour(plan, inputs[0]);
    }
    plan->steps--;
    return count > 1 ? map_plan_add_step(plan, "request", reward, inputs, count) : NONE;
}
