#include "rules/uses.h"

#include "rules/stand_in.h"

typedef struct {
    const State *state;
    AuxiliaryMode mode;
    Uses uses;
} Query;

int uses_find(const Uses *uses, Action action)
{
    for (int i = 0; i < uses->count; i++) {
        if (action_equal(uses->at[i], action) ||
            (action.type == ACTION_COMBINE &&
             action_equal(uses->at[i], action_with(action, action.target, action.thing)))) {
            return i;
        }
    }
    return NONE;
}

static void consider(Query *query, Action action)
{
    Uses *uses = &query->uses;
    if (uses->count == MOST_USES || uses_find(uses, action) != NONE) {
        return;
    }
    Refusal refusal = executor_check(query->state, query->mode, action);
    if (refusal.type == REFUSAL_NONE) {
        uses->at[uses->count++] = action;
    } else if (refusal.type > uses->refusal.type) {
        uses->refusal = refusal;
    }
}

/* The executor would refuse most of these itself, but among thousands of twins only slowly. */
static void consider_stand_in(Query *query, Action action)
{
    for (int i = 0; i < query->uses.count; i++) {
        if (stand_in_yields_to(query->state, action, query->uses.at[i])) {
            return;
        }
    }
    consider(query, action);
}

static void consider_own(Query *query, InstanceId a, InstanceId b)
{
    const State *state = query->state;
    const Rules *rules = state->rules;
    for (const RelationshipEntry *entry = relationship_map_find(&rules->exact, a, b); entry;
         entry = relationship_map_next(&rules->exact, entry)) {
        consider(query, entry->action);
    }
    for (const RelationshipEntry *entry = stand_in_find(state, a, b); entry;
         entry = relationship_map_next(&rules->by_twin, entry)) {
        consider_stand_in(query, action_with(entry->action, a, b));
        if (b != NONE) {
            consider_stand_in(query, action_with(entry->action, b, a));
        }
    }
}

/* Locks and favours take some things that the puzzle never paired them with. */
static void consider_spare(Query *query, InstanceId spare, InstanceId taker)
{
    const Rules *rules = query->state->rules;
    if (rules_is_lock(rules, taker)) {
        consider(query, (Action){ACTION_UNLOCK, spare, taker, rules->connection_of[taker], 0});
    } else if (!rules_is_extra(rules, taker) && rules->favour_of[taker] != NONE) {
        consider(query, (Action){ACTION_GIVE, spare, taker, rules->favour_of[taker], 0});
    }
}

static void consider_combines(Query *query, InstanceId a, InstanceId b)
{
    const IndexSet *results =
        facts_results_with(state_facts(query->state, a), query->state->things.at[b].item);
    for (ItemId result = NONE; (result = index_set_next(results, result)) != NONE;) {
        consider(query, (Action){ACTION_COMBINE, a, b, NONE, result});
    }
}

static void consider_alterations(Query *query, InstanceId a, InstanceId b)
{
    const ConditionList *changes = &state_facts(query->state, a)->changes;
    consider(query, (Action){ACTION_MEND, a, b, NONE, NONE});
    for (int i = 0; i < changes->count; i++) {
        consider(query, (Action){ACTION_CHANGE, a, b, NONE, changes->at[i]});
    }
    consider(query, (Action){ACTION_TAKE_APART, b, a, NONE, NONE});
}

static bool is_thing(const State *state, InstanceId thing)
{
    return thing >= 0 && thing < state->things.count;
}

Uses uses_between(const State *state, AuxiliaryMode mode, InstanceId a, InstanceId b)
{
    Query query = {state, mode, {.refusal = refusal_of(REFUSAL_NOTHING, NONE)}};
    if (!is_thing(state, a) || (b != NONE && !is_thing(state, b))) {
        return query.uses;
    }
    consider_own(&query, a, b);
    if (b == NONE) {
        consider(&query, (Action){ACTION_TAKE_APART, a, NONE, NONE, NONE});
    } else {
        consider_spare(&query, a, b);
        consider_spare(&query, b, a);
        consider_combines(&query, a, b);
        consider_alterations(&query, a, b);
        consider_alterations(&query, b, a);
        consider(&query, uses_put_in(state, a, b));
        consider(&query, uses_put_in(state, b, a));
    }
    if (query.uses.count > 0) {
        query.uses.refusal = refusal_of(REFUSAL_NONE, NONE);
    }
    return query.uses;
}

Action uses_put_in(const State *state, InstanceId filler, InstanceId container)
{
    return rules_own_action(state->rules, (Action){ACTION_PUT_IN, filler, container, NONE, NONE});
}
