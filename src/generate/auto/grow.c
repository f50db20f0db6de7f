/* The ways in which a plan grows by items. Each step that they add is one that the player needs. */
#include "generate/auto/twigs.h"

/* The twig with a change on top, or as it was if nothing can make it so. */
static TwigId with_change(Plan *plan, TwigId changee, ConditionId becomes)
{
    ItemList changers = plan_list(plan, &plan->database->conditions.at[becomes].changers);
    for (Rotation at = rotation_of(plan, changers.count); rotation_next(&at);) {
        Mark mark = plan_mark(plan);
        TwigId changer = plan_supply(plan, changers.at[at.index]);
        bool meet =
            changer != NONE && (plan_moves(plan, changee) || plan_make_portable(plan, &changer));
        TwigId step = plan_add_step(plan, "change", twig(plan, changee)->item, 2, changer, changee);
        if (plan_keep_if(plan, mark, meet)) {
            return step;
        }
    }
    return changee;
}

static TwigId with_filling(Plan *plan, TwigId box)
{
    ItemId item = twig(plan, box)->item;
    ItemList fillers = plan_fillers(plan, item);
    for (Rotation at = rotation_of(plan, fillers.count); rotation_next(&at);) {
        Mark mark = plan_mark(plan);
        ItemId filler = fillers.at[at.index];
        bool meet = plan_moves(plan, box) || facts(plan, filler)->carryable;
        TwigId step = plan_add_step(plan, "insert", item, 2, box, plan_supply(plan, filler));
        if (plan_keep_if(plan, mark, meet && step != NONE && !facts(plan, filler)->npc)) {
            return step;
        }
    }
    return box;
}

/* Makes a thing that is asked for harder to bring: in a certain state, or filled. */
static TwigId with_wishes(Plan *plan, TwigId thing)
{
    ConditionList can_be = plan_list(plan, &facts(plan, twig(plan, thing)->item)->can_be);
    TwigId wished = thing;
    if (random_chance(plan->random, 70)) {
        for (Rotation at = rotation_of(plan, can_be.count);
             wished == thing && rotation_next(&at);) {
            wished = with_change(plan, thing, can_be.at[at.index]);
        }
    }
    return wished == thing && random_chance(plan->random, 40) ? with_filling(plan, thing) : wished;
}

static TwigId with_favour(Plan *plan, TwigId asker)
{
    ItemId item = twig(plan, asker)->item;
    for (Rotation at = rotation_of(plan, facts(plan, item)->swayed_by.count); rotation_next(&at);) {
        Mark mark = plan_mark(plan);
        TwigId gift = plan_supply(plan, facts(plan, item)->swayed_by.at[at.index].gift);
        bool meet = gift != NONE && (plan_moves(plan, asker) || plan_make_portable(plan, &gift));
        TwigId step = plan_add_step(plan, "favour", item, 2, asker, gift);
        if (plan_keep_if(plan, mark, meet && twig_is_leaf(twig(plan, asker)))) {
            twig(plan, asker)->stays_whole = true;
            return step;
        }
    }
    return asker;
}

/* Asking for a thing in order to get that same thing would make no sense. */
static bool leads_to(Plan *plan, TwigId id, ItemId item)
{
    while (id != NONE && twig(plan, id)->item != item) {
        id = twig(plan, id)->consumer;
    }
    return id != NONE;
}

static TwigId supply_for(Plan *plan, TwigId leaf, ItemId item)
{
    return leads_to(plan, leaf, item) ? NONE : plan_supply(plan, item);
}

static TwigId supply_wanted(Plan *plan, TwigId leaf, TwigId asker)
{
    const ItemList *requests = &facts(plan, twig(plan, asker)->item)->requests;
    for (Rotation at = rotation_of(plan, requests->count); rotation_next(&at);) {
        Mark mark = plan_mark(plan);
        TwigId thing = supply_for(plan, leaf, requests->at[at.index]);
        if (plan_keep_if(plan, mark,
                         thing != NONE &&
                             (plan_moves(plan, asker) || plan_make_portable(plan, &thing)))) {
            return with_wishes(plan, thing);
        }
    }
    return NONE;
}

static TwigId trade_with(Plan *plan, TwigId leaf, ItemId giver)
{
    ItemId reward = twig(plan, leaf)->item;
    TwigId asker = supply_for(plan, leaf, giver);
    TwigId first = asker == NONE ? NONE : supply_wanted(plan, leaf, asker);
    TwigId step = plan_add_step(plan, "request", reward, 2, asker, first);
    if (step == NONE) {
        return NONE;
    }
    int wanted = plan->newer_patterns && random_chance(plan->random, 20) ? 2 : 1;
    wanted = item_text(plan->database, reward, "ending", NULL) ? MOST_REQUESTED : wanted;
    for (int i = 1; i < wanted; i++) {
        TwigId another = supply_wanted(plan, leaf, asker);
        if (another != NONE) {
            twig(plan, step)->inputs[twig(plan, step)->input_count++] = another;
        }
    }
    if (random_chance(plan->random, 60)) {
        TwigId swayed = with_favour(plan, asker);
        twig(plan, step)->inputs[0] = swayed;
    }
    return step;
}

static int count_givers(Plan *plan, const Facts *item)
{
    return plan_list(plan, &item->given_by).count;
}

static TwigId try_trade(Plan *plan, TwigId leaf, int index)
{
    ItemList givers = plan_list(plan, &facts(plan, twig(plan, leaf)->item)->given_by);
    return trade_with(plan, leaf, givers.at[index]);
}

static int count_recipes(Plan *plan, const Facts *item)
{
    (void)plan;
    return item->made_by.count;
}

static TwigId try_recipe(Plan *plan, TwigId leaf, int index)
{
    ItemId item = twig(plan, leaf)->item;
    Recipe recipe = database_recipe(plan->database, item, facts(plan, item)->made_by.at[index]);
    TwigId inputs[2];
    inputs[0] = supply_for(plan, leaf, recipe.ingredients[0]);
    inputs[1] = supply_for(plan, leaf, recipe.ingredients[1]);
    if (!plan_bring_together(plan, &inputs[0], &inputs[1])) {
        return NONE;
    }
    for (int i = 0; i < 2; i++) {
        if (recipe.needs[i] != NONE) {
            inputs[i] = with_change(plan, inputs[i], recipe.needs[i]);
        }
    }
    return plan_add_step(plan, "combine", item, 2, inputs[0], inputs[1]);
}

static int count_wholes(Plan *plan, const Facts *item)
{
    (void)plan;
    return item->part_of.count;
}

static bool claim_other_parts(Plan *plan, ItemId whole, ItemId part)
{
    const ItemList *parts = &facts(plan, whole)->parts;
    for (int i = 0; i < parts->count; i++) {
        if (parts->at[i] != database_original(plan->database, part) &&
            !plan_claim(plan, parts->at[i])) {
            return false;
        }
    }
    return true;
}

static TwigId try_parts(Plan *plan, TwigId leaf, int index)
{
    ItemId part = twig(plan, leaf)->item;
    ItemId item = facts(plan, part)->part_of.at[index];
    const ItemList *tools = &facts(plan, item)->taken_apart_with;
    TwigId whole = supply_for(plan, leaf, item);
    if (!claim_other_parts(plan, item, part)) {
        return NONE;
    }
    if (tools->count == 0) {
        return plan_add_step(plan, "take-apart", part, 1, whole, NONE);
    }
    TwigId tool = supply_for(plan, leaf, tools->at[random_below(plan->random, tools->count)]);
    return plan_bring_together(plan, &whole, &tool)
               ? plan_add_step(plan, "take-apart", part, 2, whole, tool)
               : NONE;
}

static int count_menders(Plan *plan, const Facts *item)
{
    (void)plan;
    return item->mended_with.count;
}

static TwigId try_mending(Plan *plan, TwigId leaf, int index)
{
    ItemId item = twig(plan, leaf)->item;
    ItemId part = facts(plan, item)->mended_with.at[index];
    if (twig(plan, leaf)->stays_whole ||
        !(facts(plan, item)->carryable || facts(plan, part)->carryable)) {
        return NONE;
    }
    TwigId broken = plan_add_leaf(plan, item);
    twig(plan, broken)->stays_whole = true;
    return plan_add_step(plan, "restore", item, 2, broken, supply_for(plan, leaf, part));
}

static int count_hiding_places(Plan *plan, const Facts *item)
{
    (void)plan;
    return item->carryable && !item->npc && !item->container;
}

/* Finding a thing in a box is no step of its own, but the box may take steps to get. */
static TwigId try_box(Plan *plan, TwigId leaf, int index)
{
    (void)index;
    ItemId item = twig(plan, leaf)->item;
    TwigId box = twig(plan, leaf)->stays_whole ? NONE : plan_supply_box(plan, item, false);
    TwigId step = plan_add_step(plan, "unbox", item, 1, box, NONE);
    plan->steps -= step != NONE;
    return step;
}

/* Puts a step in a leaf's place. What the leaf lay behind, the step's first leaf now does. */
static void graft(Plan *plan, TwigId leaf, TwigId step)
{
    Twig old = *twig(plan, leaf);
    *twig(plan, leaf) = *twig(plan, step);
    twig(plan, step)->input_count = 0; /* It is left behind, and nothing links to it. */
    plan_adopt(plan, leaf, old.consumer, old.needed_for);
    TwigId first = leaf;
    while (!twig_is_leaf(twig(plan, first))) {
        first = twig(plan, first)->inputs[0];
    }
    twig(plan, first)->behind = old.behind;
}

static const struct {
    int (*count)(Plan *plan, const Facts *item);
    TwigId (*try_one)(Plan *plan, TwigId leaf, int index);
} GROWTHS[] = {
    [GROW_TRADE] = {count_givers, try_trade},    [GROW_RECIPE] = {count_recipes, try_recipe},
    [GROW_PARTS] = {count_wholes, try_parts},    [GROW_MENDING] = {count_menders, try_mending},
    [GROW_BOX] = {count_hiding_places, try_box},
};

bool plan_grow(Plan *plan, TwigId leaf, Growth growth)
{
    if (growth == GROW_LOCK) {
        return plan_grow_lock(plan, leaf);
    }
    int count = GROWTHS[growth].count(plan, facts(plan, twig(plan, leaf)->item));
    for (Rotation at = rotation_of(plan, count); rotation_next(&at);) {
        Mark mark = plan_mark(plan);
        TwigId step = GROWTHS[growth].try_one(plan, leaf, at.index);
        if (plan_keep_if(plan, mark, step != NONE)) {
            graft(plan, leaf, step);
            return true;
        }
    }
    return false;
}

bool plan_plant(Plan *plan, ItemId goal)
{
    TwigId root = plan_add_leaf(plan, goal);
    TwigId supplied = plan_supply(plan, goal);
    if (supplied == NONE) {
        return plan_grow(plan, root, GROW_TRADE) || plan_grow(plan, root, GROW_RECIPE);
    }
    if (twig_is_leaf(twig(plan, supplied))) {
        plan->twigs.count--;
    } else {
        graft(plan, root, supplied);
    }
    return true;
}

static TwigId derive(Plan *plan, ItemId item, const Sources *sources)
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
        !plan_claim(plan, item) ||
        (source.kind == SOURCE_WHOLE && !claim_other_parts(plan, source.inputs[0], item))) {
        return NONE;
    }
    if (source.kind == SOURCE_LIES_ABOUT) {
        return plan_add_leaf(plan, item);
    }
    TwigId first = derive(plan, source.inputs[0], sources);
    if (source.inputs[1] == NONE) {
        return plan_add_step(plan, TYPES[source.kind], item, 1, first, NONE);
    }
    TwigId second = derive(plan, source.inputs[1], sources);
    return plan_bring_together(plan, &first, &second)
               ? plan_add_step(plan, TYPES[source.kind], item, 2, first, second)
               : NONE;
}

bool plan_plant_from(Plan *plan, ItemId goal, const Sources *sources)
{
    TwigId root = plan_add_leaf(plan, goal);
    TwigId derived = derive(plan, goal, sources);
    if (derived != NONE) {
        graft(plan, root, derived);
    }
    return derived != NONE;
}
