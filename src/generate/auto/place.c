/* Gives a plan its areas. They are made as the leaves come to need them, door by door in the order
 * of opening, so that each want or lock is met a little before what answers it. */
#include "generate/auto/finish.h"
#include "generate/auto/naming.h"

enum {
    MOST_WAYS_ON = 3
};

/* What is held against an area as the place for a leaf or a lock. The lowest sum wins. */
enum {
    COST_OF_CHANCE = 10, /* At most. */
    COST_OF_BEING_EARLY = 60,
    COST_AN_AREA_AWAY = 8,
    COST_A_TURN_FOR_A_PROBLEM = 4,
    COST_OF_A_NEW_AREA = 16,
    COST_OF_COMPANY = 3, /* Times the square of the leaves that are there. */
    COST_OF_TOO_MANY_WAYS = 100,
    COST_FORBIDDEN = 10000
};

/* Where and when a want or a lock is met. */
typedef struct {
    int area;
    int turn;
} Meeting;

typedef struct {
    MapPlan *plan;
    int least_areas;
    int *done; /* By block: the turn at which it is in reach or last served, or NONE. */
} Placer;

static PlanArea area_beyond(const MapPlan *plan, int from)
{
    const PlanArea *before = &plan->areas.at[from];
    return (PlanArea){
        .from = from, .zone = before->zone, .depth = before->depth + 1, .turn = before->turn + 1};
}

static int add_area(MapPlan *plan, int from)
{
    LIST_PUSH(plan->arena, &plan->areas, area_beyond(plan, from));
    plan->areas.at[from].ways_on++;
    return plan->areas.count - 1;
}

static int areas_between(const MapPlan *plan, int a, int b)
{
    int count = 0;
    for (; a != b; count++) {
        int *deeper = plan->areas.at[a].depth > plan->areas.at[b].depth ? &a : &b;
        *deeper = plan->areas.at[*deeper].from;
    }
    return count;
}

/* The area of some leaf of a branch that is placed already, or NONE. */
static int placed_under(const MapPlan *plan, PlannedBlockId id)
{
    const PlannedBlock *block = &plan->blocks.at[id];
    int area = block->area;
    for (int i = 0; area == NONE && i < block->input_count; i++) {
        area = placed_under(plan, block->inputs[i]);
    }
    return area;
}

typedef enum {
    STANDS_AS_ANSWER, /* It should be met after its problem. */
    STANDS_AS_ASKER,  /* It has a want of its own, and is better met early. */
    STANDS_AS_LOCK,
    STANDS_AS_BORROWING_LOCK /* It stands in the start's zone, where the lender cannot hide it. */
} Standing;

/* What a leaf or a lock wants of its area. */
typedef struct {
    Standing standing;
    Meeting answers;
    int also_near; /* An area, or NONE. */
} Wish;

static int cost_for_leaf(const MapPlan *plan, Wish wish, const PlanArea *area, int id, bool beyond)
{
    int away = areas_between(plan, id, wish.answers.area) + beyond;
    away += wish.also_near != NONE ? areas_between(plan, id, wish.also_near) + beyond : 0;
    int cost = COST_AN_AREA_AWAY * away + COST_OF_COMPANY * area->leaves * area->leaves;
    if (wish.standing == STANDS_AS_ASKER) {
        cost += COST_A_TURN_FOR_A_PROBLEM * area->turn;
    } else if (area->turn <= wish.answers.turn) {
        cost += COST_OF_BEING_EARLY;
    }
    /* In a puzzle tree, each has a room of its own. */
    bool taken = plan->options.shape == SHAPE_PUZZLE_TREE && area->leaves > 0;
    return cost + (taken ? COST_FORBIDDEN : 0) + random_below(plan->random, COST_OF_CHANCE);
}

/* A new area would hold nothing but the lock, and is worth making only as a home for it. */
static int cost_for_lock(const MapPlan *plan, Wish wish, const PlanArea *area, bool beyond)
{
    bool hidden = wish.standing == STANDS_AS_BORROWING_LOCK && area->zone != NONE;
    return COST_A_TURN_FOR_A_PROBLEM * area->depth + COST_OF_COMPANY * area->ways_on +
           (beyond || area->ways_on >= MOST_WAYS_ON ? COST_OF_TOO_MANY_WAYS : 0) +
           (hidden ? COST_FORBIDDEN : 0) + random_below(plan->random, 3 * COST_OF_CHANCE);
}

/* For an area as it is or, with `beyond`, for a new one that leads on from it. */
static int cost_of(const Placer *placer, ItemId item, Wish wish, int id, bool beyond)
{
    const MapPlan *plan = placer->plan;
    PlanArea area = beyond ? area_beyond(plan, id) : plan->areas.at[id];
    int cost = wish.standing >= STANDS_AS_LOCK ? cost_for_lock(plan, wish, &area, beyond)
                                               : cost_for_leaf(plan, wish, &area, id, beyond);
    if (beyond) {
        cost += plan->areas.count < placer->least_areas ? -COST_OF_A_NEW_AREA : COST_OF_A_NEW_AREA;
        cost += plan->areas.at[id].ways_on >= MOST_WAYS_ON ? COST_OF_TOO_MANY_WAYS : 0;
    }
    return cost + (naming_allows(plan, &area, item) ? 0 : COST_FORBIDDEN);
}

/* Every area so far is open in time, since the doors are placed in the order of opening. */
static int find_area(Placer *placer, ItemId item, Wish wish)
{
    MapPlan *plan = placer->plan;
    int best = 0;
    int lowest = INT32_MAX;
    for (int choice = 0; choice < 2 * plan->areas.count; choice++) {
        int cost = cost_of(placer, item, wish, choice / 2, choice % 2);
        if (cost < lowest) {
            best = choice;
            lowest = cost;
        }
    }
    return best % 2 ? add_area(plan, best / 2) : best / 2;
}

/* The item whose home a leaf's area must be: its own or, for a box, what starts inside. */
static ItemId resident_of(const MapPlan *plan, PlannedBlockId leaf)
{
    const PlannedBlock *block = &plan->blocks.at[leaf];
    const PlannedBlock *user = block->consumer != NONE ? &plan->blocks.at[block->consumer] : block;
    bool holds = user->type && string_equal(user->type, "unbox");
    return holds && facts(plan, user->item)->homes.count > 0 ? user->item : block->item;
}

static void put(MapPlan *plan, PlannedBlockId leaf, int area)
{
    plan->blocks.at[leaf].area = area;
    plan->areas.at[area].leaves++;
    naming_house(plan, area, resident_of(plan, leaf));
}

/* Places what a block takes, and gives the turn at which it is in reach. */
static int place_branch(Placer *placer, PlannedBlockId id, Wish wish)
{
    MapPlan *plan = placer->plan;
    id = planned_original(plan, id);
    const PlannedBlock *block = &plan->blocks.at[id];
    if (placer->done[id] != NONE) {
        return placer->done[id];
    }
    if (planned_is_leaf(block)) {
        if (block->area == NONE) {
            put(plan, id, find_area(placer, resident_of(plan, id), wish));
        }
        return placer->done[id] = plan->areas.at[block->area].turn;
    }
    bool asks = string_equal(block->type, "request") || string_equal(block->type, "favour");
    PlannedBlockId asker = planned_original(plan, block->inputs[0]);
    Wish below = {STANDS_AS_ANSWER, wish.answers, NONE};
    int turn = 0;
    if (asks) {
        turn = place_branch(placer, asker,
                            (Wish){STANDS_AS_ASKER, wish.answers, placed_under(plan, id)});
        int area = placed_under(plan, asker);
        below.answers = (Meeting){area != NONE ? area : wish.answers.area, turn};
    }
    for (int i = asks; i < block->input_count; i++) {
        turn = larger(turn, place_branch(placer, block->inputs[i], below));
        /* The asker may have been busy on the way, and this want then appears later. */
        below.answers.turn = asks ? placer->done[asker] : below.answers.turn;
    }
    if (asks) {
        placer->done[asker] = turn;
    }
    return placer->done[id] = turn;
}

static void place_door(Placer *placer, DoorId id)
{
    MapPlan *plan = placer->plan;
    PlanDoor *door = &plan->doors.at[id];
    ItemId item = plan_door_lock(plan, door);
    Wish wish = {.standing = door->lender != NONE ? STANDS_AS_BORROWING_LOCK : STANDS_AS_LOCK};
    door->source = find_area(placer, item, wish);
    naming_house(plan, door->source, item);
    Meeting lock = {door->source, plan->areas.at[door->source].turn};
    int opened = lock.turn;
    for (int i = 0; i < door->key_count; i++) {
        opened = larger(opened,
                        place_branch(placer, door->keys[i], (Wish){STANDS_AS_ANSWER, lock, NONE}));
    }
    door->dest = add_area(plan, door->source);
    PlanArea *dest = &plan->areas.at[door->dest];
    dest->locked = true;
    dest->zone = id;
    dest->turn = opened + 1;
    for (PlannedBlockId i = 0; i < plan->blocks.count; i++) {
        if (planned_is_leaf(&plan->blocks.at[i]) && plan->blocks.at[i].behind == id) {
            put(plan, i, door->dest);
        }
    }
}

/* In a puzzle tree the start room gives the first item, so it takes one that can be picked up. */
static void place_first_item(MapPlan *plan)
{
    for (PlannedBlockId id = plan->blocks.count - 1; id > 0; id--) {
        const PlannedBlock *block = &plan->blocks.at[id];
        if (planned_is_leaf(block) && block->behind == NONE &&
            database_facts(plan->database, block->item)->carryable) {
            put(plan, id, 0);
            return;
        }
    }
}

void map_plan_place(MapPlan *plan, int riddles)
{
    Placer placer = {plan, riddles > 0 ? riddles + 1 : 2,
                     indices_create(plan->arena, plan->blocks.count)};
    naming_begin(plan);
    LIST_PUSH(plan->arena, &plan->areas, (PlanArea){.from = NONE, .zone = NONE});
    if (plan->options.shape == SHAPE_PUZZLE_TREE) {
        place_first_item(plan);
    }
    for (DoorId door = plan->doors.count - 1; door >= 0; door--) {
        place_door(&placer, door);
    }
    place_branch(&placer, 0, (Wish){STANDS_AS_ANSWER, {0, NONE}, NONE});
    map_plan_finish(plan, riddles);
    naming_finish(plan);
}
