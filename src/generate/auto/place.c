/* Gives a plan its areas, in the manner of either shape. */
#include "generate/auto/map_plan.h"

enum {
    LEAVES_AN_AREA = 3,
    MOST_WAYS_ON = 3
};

static int add_area(MapPlan *plan, int from, DoorId zone)
{
    int depth = from == NONE ? 0 : plan->areas.at[from].depth + 1;
    LIST_PUSH(plan->arena, &plan->areas, (PlanArea){.from = from, .zone = zone, .depth = depth});
    return plan->areas.count - 1;
}

/* Doors are numbered backwards in time, so a higher number is opened earlier. */
static bool is_open_before(const MapPlan *plan, int area, DoorId door)
{
    DoorId zone = plan->areas.at[area].zone;
    return zone == NONE || zone > door;
}

static int ways_on(const MapPlan *plan, int area)
{
    int ways = 0;
    for (int i = 0; i < plan->areas.count; i++) {
        ways += plan->areas.at[i].from == area;
    }
    for (DoorId door = 0; door < plan->doors.count; door++) {
        ways += plan->doors.at[door].dest != 0 && plan->doors.at[door].source == area;
    }
    return ways;
}

/* A random area with a free side, within one zone or, with `any_zone`, anywhere so far. */
static int pick_junction(MapPlan *plan, DoorId zone, bool any_zone)
{
    int picked = NONE;
    int best = 0;
    for (int area = 0; area < plan->areas.count; area++) {
        int score =
            random_below(plan->random, 100) + (ways_on(plan, area) < MOST_WAYS_ON ? 100 : 0);
        if ((any_zone || plan->areas.at[area].zone == zone) && (picked == NONE || score > best)) {
            picked = area;
            best = score;
        }
    }
    return picked;
}

static void put(MapPlan *plan, PlannedBlock *leaf, int area)
{
    leaf->area = area;
    plan->areas.at[area].leaves++;
}

/* Doors are placed in the order of opening, so each leads on from somewhere already open. A lock
 * that shares its key with another stands in the start's zone, where neither hides the other. */
static void place_door(MapPlan *plan, DoorId id)
{
    PlanDoor *door = &plan->doors.at[id];
    door->source = pick_junction(plan, NONE, door->lender == NONE);
    door->dest = add_area(plan, NONE, id);
    plan->areas.at[door->dest].depth = plan->areas.at[door->source].depth + 1;
    for (PlannedBlockId i = 0; i < plan->blocks.count; i++) {
        if (planned_is_leaf(&plan->blocks.at[i]) && plan->blocks.at[i].behind == id) {
            put(plan, &plan->blocks.at[i], door->dest);
        }
    }
}

static IntList loose_leaves(MapPlan *plan)
{
    IntList leaves = {0};
    for (PlannedBlockId i = 0; i < plan->blocks.count; i++) {
        if (planned_is_leaf(&plan->blocks.at[i]) && plan->blocks.at[i].behind == NONE) {
            LIST_PUSH(plan->arena, &leaves, i);
        }
    }
    random_shuffle(plan->random, leaves.at, leaves.count, sizeof *leaves.at);
    return leaves;
}

/* The emptiest area that is open in time. A key goes far from the start, and not by its lock. */
static int pick_home(MapPlan *plan, const PlannedBlock *leaf)
{
    bool is_key = leaf->consumer == NONE && leaf->needed_for != NONE;
    int picked = 0;
    int best = INT32_MIN;
    for (int area = 0; area < plan->areas.count; area++) {
        const PlanArea *place = &plan->areas.at[area];
        int score = random_below(plan->random, 10) - 12 * place->leaves;
        if (is_key) {
            score += 6 * place->depth - (plan->doors.at[leaf->needed_for].source == area ? 40 : 0);
        }
        if (is_open_before(plan, area, leaf->needed_for) && score > best) {
            picked = area;
            best = score;
        }
    }
    return picked;
}

/* From the deepest locked area back to the start, with its key on the far side. */
static void add_shortcut(MapPlan *plan)
{
    int deepest = 0;
    for (int area = 0; area < plan->areas.count; area++) {
        const PlanArea *place = &plan->areas.at[area];
        if (place->zone != NONE && place->leaves > 0 &&
            place->depth > plan->areas.at[deepest].depth) {
            deepest = area;
        }
    }
    const Facts *key = database_facts(plan->database, plan->database->door_key);
    if (plan->areas.at[deepest].depth >= 3 && key->carryable && !key->knowledge) {
        LIST_PUSH(plan->arena, &plan->shortcuts,
                  (PlanDoor){.lock = NONE, .lender = NONE, .source = deepest, .dest = 0});
    }
}

static void add_herrings(MapPlan *plan)
{
    for (int i = 0; plan->options.herrings && i < 1 + plan->steps / 6; i++) {
        int area = random_below(plan->random, plan->areas.count);
        LIST_PUSH(plan->arena, &plan->herrings, area);
    }
}

void map_plan_place_by_zones(MapPlan *plan)
{
    IntList leaves = loose_leaves(plan);
    int spare_areas = (leaves.count + LEAVES_AN_AREA - 1) / LEAVES_AN_AREA - plan->doors.count / 2;
    add_area(plan, NONE, NONE);
    for (int i = 0; i < 1 + (spare_areas > 2); i++) {
        add_area(plan, pick_junction(plan, NONE, false), NONE);
        spare_areas--;
    }
    for (DoorId door = plan->doors.count - 1; door >= 0; door--) {
        place_door(plan, door);
        for (; spare_areas > door + 1; spare_areas--) {
            add_area(plan, pick_junction(plan, door, false), door);
        }
    }
    for (int i = 0; i < leaves.count; i++) {
        PlannedBlock *leaf = &plan->blocks.at[leaves.at[i]];
        put(plan, leaf, pick_home(plan, leaf));
    }
    add_shortcut(plan);
    add_herrings(plan);
}

/* The world puts a filler room before every area unless it adjoins, which makes a share of about
 * a half. For more filler, empty areas lengthen the passages; for less, areas adjoin. */
static void meet_share(MapPlan *plan)
{
    int share = plan->options.puzzle_share > 0 ? plan->options.puzzle_share : 50;
    int rooms = plan->areas.count;
    int surplus = rooms - 1 - rooms * (100 - share) / share;
    IntList order = {0};
    for (int area = 1; area < rooms; area++) {
        LIST_PUSH(plan->arena, &order, area);
    }
    random_shuffle(plan->random, order.at, order.count, sizeof *order.at);
    for (int i = 0; i < surplus && i < order.count; i++) {
        plan->areas.at[order.at[i]].adjoins = true;
    }
    for (int i = 0; order.count > 0 && i < -surplus / 2; i++) {
        int area = order.at[i % order.count];
        DoorId zone = plan->areas.at[area].zone;
        int before = zone != NONE ? plan->doors.at[zone].source : plan->areas.at[area].from;
        int empty = add_area(plan, before, plan->areas.at[before].zone);
        *(zone != NONE ? &plan->doors.at[zone].source : &plan->areas.at[area].from) = empty;
    }
}

/* The start room gives the first item, so it takes a leaf that can be picked up. */
static void bring_first_item_forward(MapPlan *plan, IntList leaves)
{
    for (int i = 0; i < leaves.count; i++) {
        if (database_facts(plan->database, plan->blocks.at[leaves.at[i]].item)->carryable) {
            PlannedBlockId first = leaves.at[i];
            leaves.at[i] = leaves.at[0];
            leaves.at[0] = first;
            return;
        }
    }
}

void map_plan_place_in_skeleton(MapPlan *plan)
{
    IntList leaves = loose_leaves(plan);
    bring_first_item_forward(plan, leaves);
    add_area(plan, NONE, NONE);
    while (plan->areas.count < leaves.count) {
        add_area(plan, pick_junction(plan, NONE, false), NONE);
    }
    for (int i = 0; i < leaves.count; i++) {
        put(plan, &plan->blocks.at[leaves.at[i]], i);
    }
    for (DoorId door = plan->doors.count - 1; door >= 0; door--) {
        place_door(plan, door);
    }
    meet_share(plan);
    add_herrings(plan);
}
