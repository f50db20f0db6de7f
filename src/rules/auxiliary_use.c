#include "rules/auxiliary_use.h"

bool auxiliary_can_act(const Rules *rules, InstanceId thing)
{
    return rules_is_extra(rules, thing) ||
           (!rules_is_lock(rules, thing) && rules->puzzle->instances.at[thing].key_to == NONE);
}

bool auxiliary_can_make(const Database *database, ItemId item)
{
    return !database_facts(database, item)->abstract && item != database->door_key &&
           item != database->door_lock;
}

bool auxiliary_comes_apart(const Database *database, ItemId item)
{
    const ItemList *parts = &database_facts(database, item)->parts;
    for (int i = 0; i < parts->count; i++) {
        if (!auxiliary_can_make(database, parts->at[i])) {
            return false;
        }
    }
    return parts->count > 0 && parts->count <= MOST_PARTS;
}

static Refusal allow_if(bool allowed)
{
    return refusal_of(allowed ? REFUSAL_NONE : REFUSAL_NOTHING, NONE);
}

static Need need_of(const State *state, InstanceId thing, ItemId result)
{
    const Database *database = state->rules->database;
    ConditionId condition =
        facts_need_of(database_facts(database, result), state->things.at[thing].item);
    return (Need){thing, NONE, database_only_condition(database, condition)};
}

static Refusal describe_combine(const State *state, Action action, Relationship *relationship)
{
    const IndexSet *results =
        facts_results_with(state_facts(state, action.thing), state->things.at[action.target].item);
    bool found = index_set_has(results, action.detail);
    if (found) {
        Combine combine = {.ingredients = {need_of(state, action.thing, action.detail),
                                           need_of(state, action.target, action.detail)},
                           .result = NONE};
        *relationship = (Relationship){RELATIONSHIP_COMBINE, NONE, .combine = combine};
    }
    return allow_if(found && auxiliary_can_make(state->rules->database, action.detail) &&
                    auxiliary_can_act(state->rules, action.thing) &&
                    auxiliary_can_act(state->rules, action.target));
}

static Refusal describe_change(const State *state, Action action, Relationship *relationship)
{
    *relationship = (Relationship){RELATIONSHIP_CHANGE, NONE,
                                   .change = {action.thing, action.target, action.detail}};
    return allow_if(auxiliary_can_act(state->rules, action.thing) &&
                    !rules_is_lock(state->rules, action.target) &&
                    FACTS_INCLUDE(state_facts(state, action.thing)->changes, action.detail) &&
                    index_set_has(&state_facts(state, action.target)->can_be, action.detail));
}

static Refusal describe_put_in(const State *state, Action action, Relationship *relationship)
{
    *relationship = (Relationship){RELATIONSHIP_INSERT, NONE,
                                   .insert = {.filler = action.thing, .container = action.target}};
    if (action.detail != NONE || rules_is_lock(state->rules, action.thing) ||
        state_facts(state, action.thing)->knowledge ||
        !auxiliary_can_act(state->rules, action.target)) {
        return allow_if(false);
    }
    if (database_fits(state->rules->database, state->things.at[action.thing].item,
                      state->things.at[action.target].item)) {
        return allow_if(true);
    }
    return state_facts(state, action.target)->container ? refusal_of(REFUSAL_TOO_BIG, action.thing)
                                                        : allow_if(false);
}

static Refusal describe_take_apart(const State *state, Action action, Relationship *relationship)
{
    const Rules *rules = state->rules;
    const Facts *whole = state_facts(state, action.thing);
    *relationship = (Relationship){
        RELATIONSHIP_TAKE_APART, NONE,
        .take_apart = {action.thing, action.target, {NONE, NONE, NONE, NONE}, whole->parts.count}};
    bool right_tool =
        action.target == NONE
            ? whole->taken_apart_with.count == 0
            : auxiliary_can_act(rules, action.target) &&
                  FACTS_INCLUDE(whole->taken_apart_with, state->things.at[action.target].item);
    return allow_if(right_tool && action.detail == NONE && !whole->knowledge &&
                    auxiliary_can_act(rules, action.thing) &&
                    auxiliary_comes_apart(rules->database, state->things.at[action.thing].item));
}

static Refusal describe_mend(const State *state, Action action, Relationship *relationship)
{
    *relationship =
        (Relationship){RELATIONSHIP_RESTORE, NONE, .restore = {action.target, action.thing}};
    return allow_if(action.detail == NONE && auxiliary_can_act(state->rules, action.thing) &&
                    FACTS_INCLUDE(state_facts(state, action.target)->mended_with,
                                  state->things.at[action.thing].item));
}

Refusal auxiliary_relationship(const State *state, Action action, Relationship *relationship)
{
    static Refusal (*const DESCRIBE[ACTION_TYPE_COUNT])(const State *, Action, Relationship *) = {
        [ACTION_PUT_IN] = describe_put_in, [ACTION_COMBINE] = describe_combine,
        [ACTION_CHANGE] = describe_change, [ACTION_TAKE_APART] = describe_take_apart,
        [ACTION_MEND] = describe_mend,
    };
    if (!DESCRIBE[action.type] || (action.target == NONE && action.type != ACTION_TAKE_APART)) {
        return allow_if(false);
    }
    return DESCRIBE[action.type](state, action, relationship);
}
