/* The ways in which a plan grows. Each step that they add is one that the player needs. */
#include "generate/auto/plan.h"

enum {
    MOST_TRIED = 24
}; /* Of any one list, so that a huge database is as quick as a small. */

typedef struct {
    int twigs;
    int claims;
    int doors;
    int steps;
} Mark;

/* Walks part of a list from a random start. */
typedef struct {
    int count;
    int index;
    int left;
} Rotation;

static Rotation rotation_of(Plan *plan, int count)
{
    int first = count > 0 ? random_below(plan->random, count) : 0;
    return (Rotation){count, first, count < MOST_TRIED ? count : MOST_TRIED};
}

static bool rotate(Rotation *rotation)
{
    rotation->index = rotation->index + 1 < rotation->count ? rotation->index + 1 : 0;
    return rotation->left-- > 0;
}

static const Facts *facts(const Plan *plan, ItemId item)
{
    return database_facts(plan->database, item);
}

static Twig *twig(Plan *plan, TwigId id)
{
    return &plan->twigs.at[id];
}

static int claimed(const Plan *plan, ItemId item)
{
    int count = index_map_get(&plan->claimed, (uint64_t)item);
    return count == NONE ? 0 : count;
}

static bool claim(Plan *plan, ItemId item)
{
    bool is_spare_goal = plan->claims.count > 0 && item == plan->claims.at[0];
    if (facts(plan, item)->abstract || claimed(plan, item) >= facts(plan, item)->capacity ||
        is_spare_goal) {
        return false;
    }
    index_map_put(&plan->claimed, (uint64_t)item, claimed(plan, item) + 1);
    LIST_PUSH(plan->arena, &plan->claims, item);
    return true;
}

static Mark mark_of(const Plan *plan)
{
    return (Mark){plan->twigs.count, plan->claims.count, plan->doors.count, plan->steps};
}

/* Keeps what was added since the mark if it worked and is not too long; else drops it. */
static bool keep_if(Plan *plan, Mark mark, bool worked)
{
    if (worked && plan->steps <= plan->most_steps) {
        return true;
    }
    while (plan->claims.count > mark.claims) {
        ItemId item = LIST_POP(&plan->claims);
        index_map_put(&plan->claimed, (uint64_t)item, claimed(plan, item) - 1);
    }
    plan->twigs.count = mark.twigs;
    plan->doors.count = mark.doors;
    plan->steps = mark.steps;
    return false;
}

static TwigId add_leaf(Plan *plan, ItemId item)
{
    LIST_PUSH(plan->arena, &plan->twigs,
              (Twig){.item = item, .consumer = NONE, .needed_for = NONE, .behind = NONE});
    return plan->twigs.count - 1;
}

/* A step that yields `item`. NONE if an input is; `second` is ignored if `count` is 1. */
static TwigId add_step(Plan *plan, const char *type, ItemId item, int count, TwigId first,
                       TwigId second)
{
    if (first == NONE || (count > 1 && second == NONE)) {
        return NONE;
    }
    TwigId id = add_leaf(plan, item);
    Twig *step = twig(plan, id);
    step->type = type;
    step->inputs[0] = first;
    step->inputs[1] = second;
    step->input_count = count;
    plan->steps++;
    return id;
}

/* A new instance: a leaf, or for knowledge the step of learning it. NONE if there can be none. */
static TwigId supply(Plan *plan, ItemId item)
{
    if (!claim(plan, item)) {
        return NONE;
    }
    if (!facts(plan, item)->knowledge) {
        return add_leaf(plan, item);
    }
    const ItemList *teachers = &facts(plan, item)->taught_by;
    for (Rotation at = rotation_of(plan, teachers->count); rotate(&at);) {
        ItemId teacher = teachers->at[at.index];
        if (!facts(plan, teacher)->knowledge && claim(plan, teacher)) {
            return add_step(plan, "learn", item, 1, add_leaf(plan, teacher), NONE);
        }
    }
    return NONE;
}

static bool moves(Plan *plan, TwigId id)
{
    const Twig *at = twig(plan, id);
    return facts(plan, at->item)->carryable || (at->type && string_equal(at->type, "container"));
}

static TwigId supply_box(Plan *plan, ItemId filler, bool carryable)
{
    const Fitting *boxes = &facts(plan, filler)->fills;
    for (Rotation at = rotation_of(plan, fitting_count(boxes)); rotate(&at);) {
        ItemId box = fitting_at(boxes, at.index);
        if ((facts(plan, box)->carryable || !carryable) && claim(plan, box)) {
            TwigId leaf = add_leaf(plan, box);
            twig(plan, leaf)->stays_whole = true;
            return leaf;
        }
    }
    return NONE;
}

static bool make_portable(Plan *plan, TwigId *id)
{
    if (moves(plan, *id)) {
        return true;
    }
    ItemId item = twig(plan, *id)->item;
    TwigId carried = add_step(plan, "container", item, 2, supply_box(plan, item, true), *id);
    *id = carried != NONE ? carried : *id;
    return carried != NONE;
}

/* Puts one of two new twigs in a container if that is the only way for them to meet. */
static bool bring_together(Plan *plan, TwigId *a, TwigId *b)
{
    return *a != NONE && *b != NONE &&
           (moves(plan, *a) || make_portable(plan, b) || make_portable(plan, a));
}

/* The twig with a change on top, or as it was if nothing can make it so. */
static TwigId with_change(Plan *plan, TwigId changee, ConditionId becomes)
{
    const ItemList *changers = &plan->database->conditions.at[becomes].changers;
    for (Rotation at = rotation_of(plan, changers->count); rotate(&at);) {
        Mark mark = mark_of(plan);
        TwigId changer = supply(plan, changers->at[at.index]);
        bool meet = changer != NONE && (moves(plan, changee) || make_portable(plan, &changer));
        TwigId step = add_step(plan, "change", twig(plan, changee)->item, 2, changer, changee);
        if (keep_if(plan, mark, meet)) {
            return step;
        }
    }
    return changee;
}

static TwigId with_filling(Plan *plan, TwigId box)
{
    ItemId item = twig(plan, box)->item;
    const Fitting *fillers = &facts(plan, item)->filled_by;
    for (Rotation at = rotation_of(plan, fitting_count(fillers)); rotate(&at);) {
        Mark mark = mark_of(plan);
        ItemId filler = fitting_at(fillers, at.index);
        bool meet = moves(plan, box) || facts(plan, filler)->carryable;
        TwigId step = add_step(plan, "insert", item, 2, box, supply(plan, filler));
        if (keep_if(plan, mark, meet && step != NONE && !facts(plan, filler)->npc)) {
            return step;
        }
    }
    return box;
}

/* Makes a thing that is asked for harder to bring: in a certain state, or filled. */
static TwigId with_wishes(Plan *plan, TwigId thing)
{
    const ConditionList *can_be = &facts(plan, twig(plan, thing)->item)->can_be;
    TwigId wished = thing;
    if (random_chance(plan->random, 70)) {
        for (Rotation at = rotation_of(plan, can_be->count); wished == thing && rotate(&at);) {
            wished = with_change(plan, thing, can_be->at[at.index]);
        }
    }
    return wished == thing && random_chance(plan->random, 40) ? with_filling(plan, thing) : wished;
}

static TwigId with_favour(Plan *plan, TwigId asker)
{
    ItemId item = twig(plan, asker)->item;
    for (Rotation at = rotation_of(plan, facts(plan, item)->swayed_by.count); rotate(&at);) {
        Mark mark = mark_of(plan);
        TwigId gift = supply(plan, facts(plan, item)->swayed_by.at[at.index].gift);
        bool meet = gift != NONE && (moves(plan, asker) || make_portable(plan, &gift));
        TwigId step = add_step(plan, "favour", item, 2, asker, gift);
        if (keep_if(plan, mark, meet && twig_is_leaf(twig(plan, asker)))) {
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
    return leads_to(plan, leaf, item) ? NONE : supply(plan, item);
}

static TwigId supply_wanted(Plan *plan, TwigId leaf, TwigId asker)
{
    const ItemList *requests = &facts(plan, twig(plan, asker)->item)->requests;
    for (Rotation at = rotation_of(plan, requests->count); rotate(&at);) {
        Mark mark = mark_of(plan);
        TwigId thing = supply_for(plan, leaf, requests->at[at.index]);
        if (keep_if(plan, mark,
                    thing != NONE && (moves(plan, asker) || make_portable(plan, &thing)))) {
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
    TwigId step = add_step(plan, "request", reward, 2, asker, first);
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

static int count_givers(const Facts *item)
{
    return item->given_by.count;
}

static TwigId try_trade(Plan *plan, TwigId leaf, int index)
{
    return trade_with(plan, leaf, facts(plan, twig(plan, leaf)->item)->given_by.at[index]);
}

static int count_recipes(const Facts *item)
{
    return item->made_by.count;
}

static TwigId try_recipe(Plan *plan, TwigId leaf, int index)
{
    const Recipe *recipe = &facts(plan, twig(plan, leaf)->item)->made_by.at[index];
    TwigId inputs[2];
    inputs[0] = supply_for(plan, leaf, recipe->ingredients[0]);
    inputs[1] = supply_for(plan, leaf, recipe->ingredients[1]);
    if (!bring_together(plan, &inputs[0], &inputs[1])) {
        return NONE;
    }
    for (int i = 0; i < 2; i++) {
        if (recipe->needs[i] != NONE) {
            inputs[i] = with_change(plan, inputs[i], recipe->needs[i]);
        }
    }
    return add_step(plan, "combine", recipe->result, 2, inputs[0], inputs[1]);
}

static int count_wholes(const Facts *item)
{
    return item->part_of.count;
}

static TwigId try_parts(Plan *plan, TwigId leaf, int index)
{
    ItemId part = twig(plan, leaf)->item;
    ItemId item = facts(plan, part)->part_of.at[index];
    const ItemList *parts = &facts(plan, item)->parts;
    const ItemList *tools = &facts(plan, item)->taken_apart_with;
    TwigId whole = supply_for(plan, leaf, item);
    for (int i = 0; i < parts->count; i++) {
        if (parts->at[i] != database_original(plan->database, part) && !claim(plan, parts->at[i])) {
            return NONE;
        }
    }
    if (tools->count == 0) {
        return add_step(plan, "take-apart", part, 1, whole, NONE);
    }
    TwigId tool = supply_for(plan, leaf, tools->at[random_below(plan->random, tools->count)]);
    return bring_together(plan, &whole, &tool) ? add_step(plan, "take-apart", part, 2, whole, tool)
                                               : NONE;
}

static int count_menders(const Facts *item)
{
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
    TwigId broken = add_leaf(plan, item);
    twig(plan, broken)->stays_whole = true;
    return add_step(plan, "restore", item, 2, broken, supply_for(plan, leaf, part));
}

static int count_hiding_places(const Facts *item)
{
    return item->carryable && !item->npc && !item->container;
}

/* Finding a thing in a box is no step of its own, but the box may take steps to get. */
static TwigId try_box(Plan *plan, TwigId leaf, int index)
{
    (void)index;
    ItemId item = twig(plan, leaf)->item;
    TwigId box = twig(plan, leaf)->stays_whole ? NONE : supply_box(plan, item, false);
    TwigId step = add_step(plan, "unbox", item, 1, box, NONE);
    plan->steps -= step != NONE;
    return step;
}

/* Tells a new branch what it is needed for. */
static void adopt(Plan *plan, TwigId id, TwigId consumer, DoorId needed_for)
{
    twig(plan, id)->consumer = consumer;
    twig(plan, id)->needed_for = needed_for;
    for (int i = 0; i < twig(plan, id)->input_count; i++) {
        adopt(plan, twig(plan, id)->inputs[i], id, needed_for);
    }
}

/* Puts a step in a leaf's place. What the leaf lay behind, the step's first leaf now does. */
static void graft(Plan *plan, TwigId leaf, TwigId step)
{
    Twig old = *twig(plan, leaf);
    *twig(plan, leaf) = *twig(plan, step);
    twig(plan, step)->input_count = 0; /* It is left behind, and nothing links to it. */
    adopt(plan, leaf, old.consumer, old.needed_for);
    TwigId first = leaf;
    while (!twig_is_leaf(twig(plan, first))) {
        first = twig(plan, first)->inputs[0];
    }
    twig(plan, first)->behind = old.behind;
}

static bool add_keys(Plan *plan, PlanDoor *door, int count)
{
    for (; door->key_count < count; door->key_count++) {
        ItemId item = plan->database->door_key;
        if (door->lock != NONE) {
            const ItemList *openers = &facts(plan, door->lock)->opened_by;
            item = openers->at[random_below(plan->random, openers->count)];
        }
        TwigId *key = &door->keys[door->key_count];
        *key = supply(plan, item);
        if (*key == NONE || !make_portable(plan, key)) {
            return false;
        }
        adopt(plan, *key, NONE, plan->doors.count);
    }
    return true;
}

static bool add_door(Plan *plan, TwigId leaf, ItemId lock, int keys, DoorId lender)
{
    Mark mark = mark_of(plan);
    PlanDoor door = {.lock = lock, .lender = lender};
    plan->steps++;
    if (!keep_if(plan, mark, (lock == NONE || claim(plan, lock)) && add_keys(plan, &door, keys))) {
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
        Mark mark = mark_of(plan);
        bool added = add_door(plan, other, lock, 0, plan->doors.count + 1) &&
                     add_door(plan, leaf, lock, 1, NONE);
        if (!keep_if(plan, mark, added)) {
            twig(plan, other)->behind = NONE;
        }
        return added;
    }
    return false;
}

static bool grow_lock(Plan *plan, TwigId leaf)
{
    if (twig(plan, leaf)->behind != NONE) {
        return false;
    }
    bool wants_special = random_chance(plan->random, 60);
    for (Rotation at = rotation_of(plan, plan->locks.count); wants_special && rotate(&at);) {
        ItemId lock = plan->locks.at[at.index];
        bool added = facts(plan, lock)->keeps_key
                         ? claimed(plan, lock) == 0 && add_door_pair(plan, leaf, lock)
                         : add_door(plan, leaf, lock, 1, NONE);
        if (added) {
            return true;
        }
    }
    bool several = plan->options.shape == SHAPE_LOCK_AND_KEY && random_chance(plan->random, 35);
    int keys = several ? random_between(plan->random, 2, 3) : 1;
    return add_door(plan, leaf, NONE, keys, NONE);
}

static const struct {
    int (*count)(const Facts *item);
    TwigId (*try_one)(Plan *plan, TwigId leaf, int index);
} GROWTHS[] = {
    [GROW_TRADE] = {count_givers, try_trade},    [GROW_RECIPE] = {count_recipes, try_recipe},
    [GROW_PARTS] = {count_wholes, try_parts},    [GROW_MENDING] = {count_menders, try_mending},
    [GROW_BOX] = {count_hiding_places, try_box},
};

bool plan_grow(Plan *plan, TwigId leaf, Growth growth)
{
    if (growth == GROW_LOCK) {
        return grow_lock(plan, leaf);
    }
    int count = GROWTHS[growth].count(facts(plan, twig(plan, leaf)->item));
    for (Rotation at = rotation_of(plan, count); rotate(&at);) {
        Mark mark = mark_of(plan);
        TwigId step = GROWTHS[growth].try_one(plan, leaf, at.index);
        if (keep_if(plan, mark, step != NONE)) {
            graft(plan, leaf, step);
            return true;
        }
    }
    return false;
}

bool plan_plant(Plan *plan, ItemId goal)
{
    TwigId root = add_leaf(plan, goal);
    TwigId supplied = supply(plan, goal);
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
