/* The ways in which a leaf of a plan grows. The player needs each step that they add. */
#include "generate/auto/draw.h"
#include "generate/auto/planned_blocks.h"

static const Facts *facts_at(MapPlan *plan, PlannedBlockId id)
{
    return facts(plan, planned(plan, id)->item);
}

static Draw draw_teachers(MapPlan *plan, const Facts *item)
{
    return draw_items(plan, item->knowledge ? item->taught_by : (ItemList){0});
}

static PlannedBlockId try_lesson(MapPlan *plan, PlannedBlockId leaf, int index)
{
    PlannedBlockId teacher =
        map_plan_supply_for(plan, leaf, facts_at(plan, leaf)->taught_by.at[index], true);
    return map_plan_add_step(plan, "learn", planned(plan, leaf)->item, &teacher, 1);
}

static Draw draw_givers(MapPlan *plan, const Facts *item)
{
    return draw_items(plan, map_plan_list(plan, &item->given_by));
}

static PlannedBlockId try_trade(MapPlan *plan, PlannedBlockId leaf, int index)
{
    return map_plan_trade(plan, leaf,
                          map_plan_list(plan, &facts_at(plan, leaf)->given_by).at[index]);
}

static int recipe_appeal(const MapPlan *plan, const void *item, int index)
{
    Mixture recipe = sources_recipe(item, index);
    return items_appeal(plan, recipe.ingredients, recipe.count);
}

static Draw draw_recipes(MapPlan *plan, const Facts *item)
{
    return draw_by(plan, item, item->made_by.count + item->mixed_from.count, recipe_appeal);
}

/* A condition that no changer can bring about is no obstacle: the ingredient then starts so. */
static PlannedBlockId try_recipe(MapPlan *plan, PlannedBlockId leaf, int index)
{
    const Facts *result = facts_at(plan, leaf);
    Mixture recipe = sources_recipe(result, index);
    PlannedBlockId inputs[MOST_INGREDIENTS];
    ConditionId conditions[MOST_INGREDIENTS];
    for (int i = 0; i < recipe.count; i++) {
        ItemId item = recipe.ingredients[i];
        conditions[i] = facts_need_of(result, item);
        bool kept = !facts(plan, item)->destroy_on_combine && conditions[i] == NONE;
        inputs[i] = map_plan_supply_for(plan, leaf, item, kept);
    }
    if (!map_plan_bring_together(plan, inputs, recipe.count)) {
        return NONE;
    }
    for (int i = 0; i < recipe.count; i++) {
        if (conditions[i] != NONE) {
            inputs[i] = map_plan_with_change(plan, inputs[i], conditions[i]);
        }
    }
    return map_plan_add_step(plan, "combine", planned(plan, leaf)->item, inputs, recipe.count);
}

static Draw draw_wholes(MapPlan *plan, const Facts *item)
{
    return draw_items(plan, item->part_of);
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
    ItemId whole = facts(plan, part)->part_of.at[index];
    ItemList tools = facts(plan, whole)->taken_apart_with;
    PlannedBlockId inputs[2] = {map_plan_supply_for(plan, leaf, whole, false), NONE};
    if (inputs[0] == NONE || !claim_other_parts(plan, whole, part)) {
        return NONE;
    }
    for (Draw at = draw_items(plan, tools); inputs[1] == NONE && draw_next(&at);) {
        inputs[1] = map_plan_supply_for(plan, leaf, tools.at[at.index], true);
    }
    int count = tools.count > 0 ? 2 : 1;
    return map_plan_bring_together(plan, inputs, count)
               ? map_plan_add_step(plan, "take-apart", part, inputs, count)
               : NONE;
}

static Draw draw_menders(MapPlan *plan, const Facts *item)
{
    return draw_items(plan, sources_may_lie_about(item) ? item->mended_with : (ItemList){0});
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
    return map_plan_add_pair(plan, "restore", item, broken,
                             map_plan_supply_for(plan, leaf, part, false));
}

static Draw draw_hiding(MapPlan *plan, const Facts *item)
{
    bool hides = item->carryable && !item->npc && !item->container && !item->knowledge;
    return draw_by(plan, NULL, hides, NULL);
}

/* Finding a thing in a box is no step of its own, but the box may take steps to get. */
static PlannedBlockId try_box(MapPlan *plan, PlannedBlockId leaf, int index)
{
    (void)index;
    ItemId item = planned(plan, leaf)->item;
    PlannedBlockId box =
        planned(plan, leaf)->stays_whole ? NONE : map_plan_supply_box(plan, item, false);
    /* One area could hardly be a home to both. */
    if (box != NONE && facts(plan, item)->homes.count > 0 && facts_at(plan, box)->homes.count > 0) {
        return NONE;
    }
    PlannedBlockId step = map_plan_add_step(plan, "unbox", item, &box, 1);
    plan->steps -= step != NONE;
    return step;
}

/* An answer rather than an asker, since those come first among a step's inputs. */
static PlannedBlockId last_leaf_of(MapPlan *plan, PlannedBlockId id)
{
    const PlannedBlock *block = planned(plan, id);
    PlannedBlockId leaf = planned_is_leaf(block) ? id : NONE;
    for (int i = block->input_count - 1; leaf == NONE && i >= 0; i--) {
        leaf = last_leaf_of(plan, block->inputs[i]);
    }
    return leaf;
}

/* Puts a step in a leaf's place. What the leaf lay behind, one of the step's leaves now does. */
static void graft(MapPlan *plan, PlannedBlockId leaf, PlannedBlockId step)
{
    PlannedBlock old = *planned(plan, leaf);
    *planned(plan, leaf) = *planned(plan, step);
    planned(plan, leaf)->kept = old.kept;
    planned(plan, step)->input_count = 0; /* It is left behind, and nothing links to it. */
    map_plan_adopt(plan, leaf, old.consumer, old.needed_for);
    if (old.behind != NONE) {
        planned(plan, last_leaf_of(plan, leaf))->behind = old.behind;
    }
}

static const struct {
    Draw (*draw)(MapPlan *plan, const Facts *item);
    PlannedBlockId (*try_one)(MapPlan *plan, PlannedBlockId leaf, int index);
} GROWTHS[] = {
    [GROW_LESSON] = {draw_teachers, try_lesson},  [GROW_TRADE] = {draw_givers, try_trade},
    [GROW_RECIPE] = {draw_recipes, try_recipe},   [GROW_PARTS] = {draw_wholes, try_parts},
    [GROW_MENDING] = {draw_menders, try_mending}, [GROW_BOX] = {draw_hiding, try_box},
};

static bool grow_leaf(MapPlan *plan, PlannedBlockId leaf, Growth growth)
{
    for (Draw at = GROWTHS[growth].draw(plan, facts_at(plan, leaf));
         draw_next(&at) && plan->sprout.tries_left-- > 0;) {
        MapPlanMark mark = map_plan_mark(plan);
        PlannedBlockId step = GROWTHS[growth].try_one(plan, leaf, at.index);
        bool echoes = plan->echoes > mark.echoes || !plan->must_echo || leaf != plan->sprout.leaf;
        bool worked = step != NONE && echoes && plan->steps <= plan->most_steps &&
                      map_plan_grow_the_unloose(plan, mark) &&
                      (planned(plan, leaf)->behind == NONE || last_leaf_of(plan, step) != NONE);
        if (map_plan_keep_if(plan, mark, worked)) {
            graft(plan, leaf, step);
            return true;
        }
    }
    return false;
}

bool map_plan_grow_the_unloose(MapPlan *plan, MapPlanMark mark)
{
    for (PlannedBlockId id = mark.blocks; id < plan->blocks.count; id++) {
        if (!planned_is_leaf(planned(plan, id)) || sources_may_lie_about(facts_at(plan, id))) {
            continue;
        }
        Growth order[] = {GROW_LESSON, GROW_TRADE, GROW_RECIPE, GROW_PARTS, GROW_BOX};
        random_shuffle(plan->random, order, COUNT_OF(order) - 1, sizeof *order);
        bool grown = false;
        for (int i = 0; !grown && i < COUNT_OF(order); i++) {
            grown = grow_leaf(plan, id, order[i]);
        }
        if (!grown) {
            return false;
        }
    }
    return true;
}

bool map_plan_grow(MapPlan *plan, PlannedBlockId leaf, Growth growth)
{
    map_plan_sprout(plan, leaf, planned(plan, leaf)->needed_for);
    return grow_leaf(plan, leaf, growth);
}

bool map_plan_plant(MapPlan *plan, ItemId goal)
{
    MapPlanMark mark = map_plan_mark(plan);
    map_plan_sprout(plan, NONE, NONE);
    return map_plan_supply(plan, goal) != NONE && map_plan_grow_the_unloose(plan, mark);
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
    PlannedBlockId inputs[MOST_INGREDIENTS];
    for (int i = 0; i < source.input_count; i++) {
        inputs[i] = derive(plan, source.inputs[i], sources);
    }
    return map_plan_bring_together(plan, inputs, source.input_count)
               ? map_plan_add_step(plan, TYPES[source.kind], item, inputs, source.input_count)
               : NONE;
}

/* The root must be the first block, so a leaf holds its place while the goal is derived. */
bool map_plan_plant_from(MapPlan *plan, ItemId goal, const Sources *sources)
{
    PlannedBlockId root = map_plan_add_leaf(plan, goal);
    PlannedBlockId derived = derive(plan, goal, sources);
    if (derived != NONE) {
        graft(plan, root, derived);
    }
    return derived != NONE;
}
