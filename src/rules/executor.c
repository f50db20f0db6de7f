#include "rules/executor.h"

#include "rules/judge.h"
#include "rules/perform.h"

/* Actions come from saves and from the library's callers too, so nothing about one is trusted. */
static bool is_well_formed(const State *state, Action action)
{
    if ((unsigned)action.type >= ACTION_TYPE_COUNT ||
        (unsigned)action.more_count > (unsigned)COUNT_OF(action.more)) {
        return false;
    }
    for (Party party = 0; party < action_party_count(action); party++) {
        InstanceId thing = action_party(action, party);
        bool optional = party == PARTY_TARGET && action.more_count == 0;
        if (thing < (optional ? NONE : 0) || thing >= state->things.count) {
            return false;
        }
    }
    return action_things_differ(action);
}

static Refusal check_things_exist(const State *state, Action action)
{
    if (!is_well_formed(state, action)) {
        return refusal_of(REFUSAL_NOTHING, NONE);
    }
    for (Party party = 0; party < action_party_count(action); party++) {
        InstanceId thing = action_party(action, party);
        if (thing != NONE && !state_exists(state, thing)) {
            return refusal_of(REFUSAL_OUT_OF_REACH, thing);
        }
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

static Refusal check_suits(const State *state, AuxiliaryMode mode, Action action, Rule *rule)
{
    Refusal refusal = check_things_exist(state, action);
    if (refusal.type != REFUSAL_NONE) {
        return refusal;
    }
    if (action_is_use(action)) {
        return judge_use(state, mode, action, rule);
    }
    RefusalType type = judge_handling(state, action);
    refusal = refusal_of(type, type > REFUSAL_NOTHING ? action.thing : NONE);
    if (type == REFUSAL_NOT_WORKING) {
        refusal.condition = state->rules->puzzle->instances.at[action.thing].works_when;
    }
    return refusal;
}

/* Nothing can go into a container that it holds itself, however deep. */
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
    InstanceId rooted = state_portable(state, action.thing) ? NONE : action.thing;
    for (Party party = PARTY_TARGET; party < action_party_count(action); party++) {
        InstanceId thing = action_party(action, party);
        if (!state_at_hand(state, thing)) {
            return refusal_of(REFUSAL_OUT_OF_REACH, thing);
        }
        if (state_portable(state, thing)) {
            continue;
        }
        if (rooted != NONE) {
            Refusal refusal = refusal_of(REFUSAL_CANNOT_CARRY, rooted);
            refusal.other = thing;
            refusal.relationship = action.relationship;
            return refusal;
        }
        rooted = thing;
    }
    return action.type == ACTION_PUT_IN ? check_room_inside(state, action.thing, action.target)
                                        : refusal_of(REFUSAL_NONE, NONE);
}

/* Whether things suit is asked before whether they can meet, so that a player is not sent to fetch
 * something for a use that would never work. */
static Refusal check(const State *state, AuxiliaryMode mode, Action action, Rule *rule)
{
    Refusal refusal = check_suits(state, mode, action, rule);
    return refusal.type == REFUSAL_NONE ? check_things_meet(state, action) : refusal;
}

Refusal executor_check(const State *state, AuxiliaryMode mode, Action action)
{
    return check(state, mode, action, NULL);
}

bool executor_suits(const State *state, AuxiliaryMode mode, Action action)
{
    return check_suits(state, mode, action, NULL).type == REFUSAL_NONE;
}

AreaId executor_site(const State *state, Action action)
{
    if (action.type == ACTION_TAKE_BACK) {
        return state_area_of(state, action.thing);
    }
    InstanceId visited = action.thing;
    for (Party party = PARTY_TARGET; party < action_party_count(action); party++) {
        InstanceId thing = action_party(action, party);
        if (thing != NONE && !state_held(state, thing) && state_portable(state, visited)) {
            visited = thing;
        }
    }
    return state_area_of(state, visited);
}

/* Taking a key back shuts its lock, so she must be on the side where the lock stands, whatever the
 * caller says. */
static AreaId choose_area(const State *state, Action action, AreaId where)
{
    if (action.type != ACTION_TAKE_BACK && where >= 0 &&
        where < state->rules->puzzle->areas.count && state->reached[where]) {
        return where;
    }
    where = executor_site(state, action);
    return where == NONE ? state->anchor : where;
}

Refusal executor_apply(State *state, AuxiliaryMode mode, Action action, AreaId where,
                       Effects *effects)
{
    Rule rule;
    Refusal refusal = check(state, mode, action, &rule);
    Effects done = {0};
    if (refusal.type == REFUSAL_NONE) {
        perform(state, action_is_use(action) ? &rule : NULL, action,
                choose_area(state, action, where), &done);
    }
    if (effects) {
        *effects = done;
    }
    return refusal;
}
