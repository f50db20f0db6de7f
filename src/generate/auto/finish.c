#include "generate/auto/finish.h"

#include "generate/auto/naming.h"

enum {
    LEAST_DEPTH_OF_A_SHORTCUT = 3
};

/* From the deepest locked area back to the start, with its key on the far side. It is a door. */
static void add_shortcut(MapPlan *plan)
{
    int deepest = 0;
    for (int area = 0; area < plan->areas.count; area++) {
        const PlanArea *place = &plan->areas.at[area];
        if (place->zone != NONE && place->depth > plan->areas.at[deepest].depth) {
            deepest = area;
        }
    }
    const Facts *key = facts(plan, plan->database->door_key);
    bool go_anywhere = key->homes.count + facts(plan, plan->database->door_lock)->homes.count == 0;
    if (plan->areas.at[deepest].depth >= LEAST_DEPTH_OF_A_SHORTCUT && key->carryable &&
        go_anywhere && sources_may_lie_about(key) &&
        map_plan_can_bear(plan, plan->doors.count + 1)) {
        LIST_PUSH(plan->arena, &plan->shortcuts,
                  (PlanDoor){.lock = NONE, .lender = NONE, .source = deepest, .dest = 0});
    }
}

static IntList shuffled_areas_but_the_start(MapPlan *plan)
{
    IntList order = {0};
    for (int area = 1; area < plan->areas.count; area++) {
        LIST_PUSH(plan->arena, &order, area);
    }
    random_shuffle(plan->random, order.at, order.count, sizeof *order.at);
    return order;
}

/* The world puts a filler room before every area unless it adjoins, which makes a share of about
 * a half. For more filler, empty areas lengthen the passages; for less, areas adjoin. */
static void meet_share(MapPlan *plan)
{
    int share = plan->options.puzzle_share > 0 ? plan->options.puzzle_share : 50;
    int rooms = plan->areas.count;
    int surplus = rooms - 1 - rooms * (100 - share) / share;
    IntList order = shuffled_areas_but_the_start(plan);
    for (int i = 0; i < surplus && i < order.count; i++) {
        plan->areas.at[order.at[i]].approach = "direct";
    }
    for (int i = 0; order.count > 0 && i < -surplus / 2; i++) {
        int id = order.at[i % order.count];
        int before = plan->areas.at[id].from;
        LIST_PUSH(plan->arena, &plan->areas,
                  (PlanArea){.from = before, .zone = plan->areas.at[before].zone});
        PlanArea *area = &plan->areas.at[id];
        area->from = plan->areas.count - 1;
        if (area->locked) {
            PlanDoor *door = &plan->doors.at[area->zone];
            door->source = area->from;
            naming_house(plan, door->source, plan_door_lock(plan, door));
        }
    }
}

static void add_riddles(MapPlan *plan, int wanted)
{
    IntList order = wanted > 0 ? shuffled_areas_but_the_start(plan) : (IntList){0};
    for (int i = 0; i < order.count && plan->riddles < wanted; i++) {
        if (!plan->areas.at[order.at[i]].approach) {
            plan->areas.at[order.at[i]].approach = "riddle";
            plan->riddles++;
        }
    }
}

static void add_herrings(MapPlan *plan)
{
    for (int i = 0; plan->options.herrings && i < 1 + plan->steps / 6; i++) {
        int area = random_below(plan->random, plan->areas.count);
        LIST_PUSH(plan->arena, &plan->herrings, area);
    }
}

void map_plan_finish(MapPlan *plan, int riddles)
{
    (plan->options.shape == SHAPE_PUZZLE_TREE ? meet_share : add_shortcut)(plan);
    add_riddles(plan, riddles);
    add_herrings(plan);
}
