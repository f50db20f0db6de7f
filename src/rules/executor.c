#include "rules/executor.h"

#include <assert.h>

#include "rules/judge.h"
#include "rules/state_edit.h"

typedef struct {
    State *state;
    Action action;
    AreaId where;
    Effects effects;
} Executor;

static void report(Executor *executor, EffectType type, InstanceId thing, int other)
{
    assert(executor->effects.count < MOST_EFFECTS);
    executor->effects.at[executor->effects.count++] = (Effect){type, thing, other};
}

static void set_down(Executor *executor, InstanceId thing)
{
    if (state_carryable(executor->state, thing)) {
        state_move(executor->state, thing, PLACE_BAG, NONE);
    } else {
        state_move(executor->state, thing, PLACE_AREA, executor->where);
    }
}

static void release(Executor *executor, InstanceId thing)
{
    report(executor, EFFECT_CAME_OUT, thing, executor->state->things.at[thing].holder);
    set_down(executor, thing);
}

/* Makes one of the puzzle's instances or, for NONE, an extra instance of the item. */
static void make(Executor *executor, InstanceId thing, ItemId item)
{
    InstanceId made = thing == NONE ? state_add_thing(executor->state, item) : thing;
    set_down(executor, made);
    report(executor, EFFECT_MADE, made, NONE);
}

static void use_up(Executor *executor, InstanceId thing)
{
    State *state = executor->state;
    if (state_facts(state, thing)->knowledge || !state_exists(state, thing)) {
        return;
    }
    if (state->things.at[thing].content != NONE) {
        release(executor, state->things.at[thing].content);
    }
    state_move(state, thing, PLACE_GONE, NONE);
    report(executor, EFFECT_USED_UP, thing, NONE);
}

static void use_up_as_needed(Executor *executor, InstanceId thing, const Need *need)
{
    InstanceId content = executor->state->things.at[thing].content;
    if (need->contains != NONE && content != NONE) {
        use_up(executor, content);
    }
    use_up(executor, thing);
}

static void alter(Executor *executor, InstanceId thing, ConditionId condition)
{
    state_set_condition(executor->state, thing, condition);
    report(executor, EFFECT_CHANGED, thing, condition);
}

static void executor_visit_start(void *context, const Start *start)
{
    (void)context;
    (void)start;
}

static void executor_visit_connect(void *context, const Connect *connect)
{
    Executor *executor = context;
    State *state = executor->state;
    InstanceId key = executor->action.thing;
    report(executor, EFFECT_ACCEPTED, connect->lock, key);
    if (rules_keeps_key(state->rules, connect)) {
        state_move(state, key, PLACE_LOCK, connect->lock);
    } else if (state_facts(state, key)->destroy_on_unlock) {
        use_up(executor, key);
    }
    if (state_fired(state, executor->action.relationship)) {
        state_spread_from(state, connect->to);
        report(executor, EFFECT_OPENED, connect->lock, executor->action.relationship);
    }
}

static void executor_visit_combine(void *context, const Combine *combine)
{
    Executor *executor = context;
    InstanceId ingredients[] = {executor->action.thing, executor->action.target};
    for (int i = 0; i < COUNT_OF(ingredients); i++) {
        if (state_facts(executor->state, ingredients[i])->destroy_on_combine) {
            use_up_as_needed(executor, ingredients[i], &combine->ingredients[i]);
        }
    }
    make(executor, combine->result, executor->action.detail);
}

static void executor_visit_request(void *context, const Request *request)
{
    Executor *executor = context;
    Action action = executor->action;
    report(executor, EFFECT_ACCEPTED, request->requester, action.thing);
    use_up_as_needed(executor, action.thing, &request->requested[action.detail]);
    if (!state_fired(executor->state, action.relationship)) {
        return;
    }
    report(executor, EFFECT_FULFILLED, request->requester, action.relationship);
    if (request->becomes != NONE) {
        alter(executor, request->requester, request->becomes);
    }
    if (request->reward != NONE) {
        make(executor, request->reward, NONE);
    }
}

static void executor_visit_change(void *context, const Change *change)
{
    Executor *executor = context;
    alter(executor, change->changee, change->becomes);
    if (state_facts(executor->state, change->changer)->destroy_on_change) {
        use_up(executor, change->changer);
    }
}

static void executor_visit_insert(void *context, const Insert *insert)
{
    Executor *executor = context;
    state_move(executor->state, insert->filler, PLACE_INSIDE, insert->container);
    report(executor, EFFECT_PUT_IN, insert->filler, insert->container);
}

static void executor_visit_take_apart(void *context, const TakeApart *take_apart)
{
    Executor *executor = context;
    const ItemList *items = &state_facts(executor->state, executor->action.thing)->parts;
    use_up(executor, executor->action.thing);
    for (int i = 0; i < take_apart->part_count; i++) {
        InstanceId part = take_apart->parts[i];
        make(executor, part, part == NONE ? items->at[i] : NONE);
    }
}

static void executor_visit_restore(void *context, const Restore *restore)
{
    Executor *executor = context;
    use_up(executor, restore->part);
    alter(executor, restore->broken, executor->state->rules->database->mended);
}

static void executor_visit_learn(void *context, const Learn *learn)
{
    make(context, learn->knowledge, NONE);
}

static void take_back(Executor *executor)
{
    State *state = executor->state;
    InstanceId lock = state->things.at[executor->action.thing].holder;
    int connection = state->rules->connection_of[lock];
    executor->where = state_area_of(state, lock);
    release(executor, executor->action.thing);
    state->progress[connection] = 0;
    state_anchor_at(state, executor->where);
    report(executor, EFFECT_SHUT, lock, connection);
}

static bool is_goal(const State *state, InstanceId thing)
{
    const Rules *rules = state->rules;
    InstanceId goal = rules->puzzle->goal;
    return thing == goal || (rules_is_extra(rules, thing) &&
                             state->things.at[thing].item == state->things.at[goal].item);
}

/* The goal, if it is held or this action has made, mended or reached it; else NONE. */
static InstanceId find_winner(const Executor *executor)
{
    const State *state = executor->state;
    InstanceId goal = state->rules->puzzle->goal;
    bool reached = executor->action.type == ACTION_REACH || state_held(state, goal);
    for (int i = 0; i < executor->effects.count; i++) {
        const Effect *effect = &executor->effects.at[i];
        if (effect->type == EFFECT_MADE && is_goal(state, effect->thing) &&
            state_works(state, effect->thing)) {
            return effect->thing;
        }
        reached |= effect->type == EFFECT_CHANGED && effect->thing == goal &&
                   !state_carryable(state, goal);
    }
    return reached && state_works(state, goal) ? goal : NONE;
}

static Refusal check_things_exist(const State *state, Action action)
{
    if ((unsigned)action.type >= ACTION_TYPE_COUNT || action.thing < 0 ||
        action.thing >= state->things.count || action.target < NONE ||
        action.target >= state->things.count || action.thing == action.target) {
        return refusal_of(REFUSAL_NOTHING, NONE);
    }
    if (!state_exists(state, action.thing)) {
        return refusal_of(REFUSAL_OUT_OF_REACH, action.thing);
    }
    if (action.target != NONE && !state_exists(state, action.target)) {
        return refusal_of(REFUSAL_OUT_OF_REACH, action.target);
    }
    return refusal_of(REFUSAL_NONE, NONE);
}

static RefusalType judge_handling(const State *state, Action action)
{
    Place place = state->things.at[action.thing].place;
    if (!action_equal(action, action_on(action.type, action.thing))) {
        return REFUSAL_NOTHING;
    }
    if (action.type == ACTION_TAKE_OUT || action.type == ACTION_TAKE_BACK) {
        Place from = action.type == ACTION_TAKE_OUT ? PLACE_INSIDE : PLACE_LOCK;
        return place == from ? REFUSAL_NONE : REFUSAL_NOTHING;
    }
    if (action.type == ACTION_REACH) {
        if (action.thing != state->rules->puzzle->goal || state_carryable(state, action.thing)) {
            return REFUSAL_NOTHING;
        }
        return state_works(state, action.thing) ? REFUSAL_NONE : REFUSAL_NOT_WORKING;
    }
    if (!state_carryable(state, action.thing)) {
        return REFUSAL_CANNOT_CARRY;
    }
    if (place == PLACE_AREA) {
        return REFUSAL_NONE;
    }
    return place == PLACE_BAG ? REFUSAL_ALREADY : REFUSAL_NOTHING;
}

static Refusal check_suits(const State *state, AuxiliaryMode mode, Action action,
                           Relationship *relationship)
{
    Refusal refusal = check_things_exist(state, action);
    if (refusal.type != REFUSAL_NONE) {
        return refusal;
    }
    if (action_is_use(action)) {
        return judge_use(state, mode, action, relationship);
    }
    RefusalType type = judge_handling(state, action);
    refusal = refusal_of(type, type > REFUSAL_NOTHING ? action.thing : NONE);
    if (type == REFUSAL_NOT_WORKING) {
        refusal.condition = state->rules->puzzle->instances.at[action.thing].works_when;
    }
    return refusal;
}

static Refusal check_room_inside(const State *state, InstanceId filler, InstanceId container)
{
    for (InstanceId inner = filler; inner != NONE; inner = state->things.at[inner].content) {
        if (inner == container) {
            return refusal_of(REFUSAL_TOO_BIG, filler);
        }
    }
    InstanceId content = state->things.at[container].content;
    Refusal refusal = refusal_of(REFUSAL_NONE, NONE);
    if (content != NONE) {
        refusal = refusal_of(REFUSAL_FULL, container);
        refusal.other = content;
    }
    return refusal;
}

static Refusal check_things_meet(const State *state, Action action)
{
    InstanceId visited =
        action.type == ACTION_TAKE_BACK ? state->things.at[action.thing].holder : action.thing;
    if (!state_at_hand(state, visited)) {
        return refusal_of(REFUSAL_OUT_OF_REACH, action.thing);
    }
    if (action.target == NONE) {
        return refusal_of(REFUSAL_NONE, NONE);
    }
    if (!state_at_hand(state, action.target)) {
        return refusal_of(REFUSAL_OUT_OF_REACH, action.target);
    }
    if (!state_portable(state, action.thing) && !state_portable(state, action.target)) {
        Refusal refusal = refusal_of(REFUSAL_CANNOT_CARRY, action.thing);
        refusal.other = action.target;
        refusal.relationship = action.relationship;
        return refusal;
    }
    return action.type == ACTION_PUT_IN ? check_room_inside(state, action.thing, action.target)
                                        : refusal_of(REFUSAL_NONE, NONE);
}

static Refusal check(const State *state, AuxiliaryMode mode, Action action,
                     Relationship *relationship)
{
    Refusal refusal = check_suits(state, mode, action, relationship);
    return refusal.type == REFUSAL_NONE ? check_things_meet(state, action) : refusal;
}

Refusal executor_check(const State *state, AuxiliaryMode mode, Action action)
{
    Relationship unused;
    return check(state, mode, action, &unused);
}

bool executor_suits(const State *state, AuxiliaryMode mode, Action action)
{
    Relationship unused;
    return check_suits(state, mode, action, &unused).type == REFUSAL_NONE;
}

static AreaId choose_area(const State *state, Action action, AreaId where)
{
    if (where >= 0 && where < state->rules->puzzle->areas.count && state->reached[where]) {
        return where;
    }
    where = action.target == NONE ? NONE : state_area_of(state, action.target);
    if (where == NONE) {
        where = state_area_of(state, action.thing);
    }
    return where == NONE ? state->anchor : where;
}

static void perform(Executor *executor, const Relationship *relationship)
{
    static const RelationshipVisitor VISITOR = RELATIONSHIP_VISITOR(executor);
    Action action = executor->action;
    if (action.relationship != NONE) {
        executor->state->progress[action.relationship] |= (uint8_t)(1U << action_turn(action));
    }
    if (action_is_use(action)) {
        relationship_accept(relationship, &VISITOR, executor);
    } else if (action.type == ACTION_TAKE) {
        set_down(executor, action.thing);
        report(executor, EFFECT_TAKEN, action.thing, NONE);
    } else if (action.type == ACTION_TAKE_OUT) {
        release(executor, action.thing);
    } else if (action.type == ACTION_TAKE_BACK) {
        take_back(executor);
    }
}

Refusal executor_apply(State *state, AuxiliaryMode mode, Action action, AreaId where,
                       Effects *effects)
{
    Relationship relationship;
    Executor executor = {.state = state, .action = action};
    Refusal refusal = check(state, mode, action, &relationship);
    if (refusal.type == REFUSAL_NONE) {
        executor.where = choose_area(state, action, where);
        perform(&executor, &relationship);
        InstanceId winner = state_won(state) ? NONE : find_winner(&executor);
        if (winner != NONE) {
            state->winner = winner;
            report(&executor, EFFECT_WON, winner, NONE);
        }
    }
    if (effects) {
        *effects = executor.effects;
    }
    return refusal;
}
