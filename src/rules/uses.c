#include "rules/uses.h"

#include "rules/judge.h"
#include "rules/stand_in.h"

typedef struct {
    const State *state;
    AuxiliaryMode mode;
    Uses uses;
    bool full;        /* For uses of the type that is being read. */
    InstanceId thing; /* These two are for the rules that are being read. */
    InstanceId target;
} Query;

int uses_find(const Uses *uses, Action action)
{
    for (int i = 0; i < uses->count; i++) {
        if (action_same_use(uses->at[i], action)) {
            return i;
        }
    }
    return NONE;
}

/* Putting in has places of its own, since the solver and the player both count on it for
 * carrying. */
static bool is_full(const Uses *uses, ActionType type)
{
    return uses->count >= (type == ACTION_PUT_IN ? MOST_USES : MOST_OTHER_USES);
}

/* Keeps the most telling refusal, in case nothing works. */
static void consider(Query *query, Action action)
{
    Uses *uses = &query->uses;
    if (is_full(uses, action.type) || uses_find(uses, action) != NONE) {
        return;
    }
    Refusal refusal = executor_check(query->state, query->mode, action);
    if (refusal.type == REFUSAL_NONE) {
        uses->at[uses->count++] = action;
        query->full = is_full(uses, action.type);
    } else if (refusal.type > uses->refusal.type) {
        uses->refusal = refusal;
    }
}

/* The executor would refuse most of these itself, but among thousands of twins only slowly. */
static void consider_stand_in(Query *query, Action action)
{
    for (int i = 0; i < query->uses.count; i++) {
        if (stand_in_yields_to(query->state->rules, action, query->uses.at[i])) {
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

static void consider_rule(void *context, const Rule *rule)
{
    Query *query = context;
    consider(query, action_with(rule->action, query->thing, query->target));
}

static void consider_auxiliary(Query *query, ActionType type, InstanceId thing, InstanceId target)
{
    query->full = is_full(&query->uses, type);
    query->thing = thing;
    query->target = target;
    Action any = {type, thing, target, NONE, ANY};
    RefusalType lack =
        rulebook_read(query->state->rules, query->mode, judge_query(query->state, any),
                      (RuleReader){consider_rule, query, &query->full});
    if (lack > query->uses.refusal.type) {
        query->uses.refusal = refusal_of(lack, thing);
    }
}

/* Recordings hold a use's place in the list, so this order stays. */
static void consider_pair(Query *query, InstanceId a, InstanceId b)
{
    static const struct {
        ActionType type;
        bool reversed;
    } ORDER[] = {
        {ACTION_COMBINE, false},    {ACTION_MEND, false},   {ACTION_CHANGE, false},
        {ACTION_TAKE_APART, true},  {ACTION_MEND, true},    {ACTION_CHANGE, true},
        {ACTION_TAKE_APART, false}, {ACTION_PUT_IN, false}, {ACTION_PUT_IN, true},
    };
    consider_spare(query, a, b);
    consider_spare(query, b, a);
    for (int i = 0; i < COUNT_OF(ORDER); i++) {
        consider_auxiliary(query, ORDER[i].type, ORDER[i].reversed ? b : a,
                           ORDER[i].reversed ? a : b);
    }
}

/* Types of use that are newer than that order follow it, and need no place in it. */
static void consider_newer_types(Query *query, InstanceId a, InstanceId b)
{
    for (ActionType type = ACTION_LEARN + 1; type < ACTION_TYPE_COUNT; type++) {
        consider_auxiliary(query, type, a, b);
        if (b != NONE) {
            consider_auxiliary(query, type, b, a);
        }
    }
}

static bool is_thing(const State *state, InstanceId thing)
{
    return thing >= 0 && thing < state->things.count;
}

Uses uses_between(const State *state, AuxiliaryMode mode, InstanceId a, InstanceId b)
{
    Query query = {state, mode, {.refusal = refusal_of(REFUSAL_NOTHING, NONE)}, false, NONE, NONE};
    if (!is_thing(state, a) || (b != NONE && !is_thing(state, b)) || a == b) {
        return query.uses;
    }
    InstanceId missing = state_exists(state, a) && b != NONE ? b : a;
    if (!state_exists(state, missing)) {
        query.uses.refusal = refusal_of(REFUSAL_OUT_OF_REACH, missing);
        return query.uses;
    }
    consider_own(&query, a, b);
    if (b == NONE) {
        consider_auxiliary(&query, ACTION_TAKE_APART, a, NONE);
    } else {
        consider_pair(&query, a, b);
    }
    consider_newer_types(&query, a, b);
    if (query.uses.count > 0) {
        query.uses.refusal = refusal_of(REFUSAL_NONE, NONE);
    }
    return query.uses;
}

Action uses_put_in(const State *state, InstanceId filler, InstanceId container)
{
    return rules_own_action(state->rules, (Action){ACTION_PUT_IN, filler, container, NONE, NONE});
}
