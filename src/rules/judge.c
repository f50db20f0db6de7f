#include "rules/judge.h"

#include <limits.h>

#include "rules/stand_in.h"

static Refusal no_objection(void)
{
    return refusal_of(REFUSAL_NONE, NONE);
}

static Refusal refusal_about(RefusalType type, InstanceId thing, ConditionId condition)
{
    Refusal refusal = refusal_of(type, thing);
    refusal.condition = condition;
    return refusal;
}

static Refusal refusal_between(RefusalType type, InstanceId thing, InstanceId other)
{
    Refusal refusal = refusal_of(type, thing);
    refusal.other = other;
    return refusal;
}

static Refusal check_party(const State *state, const Rule *rule, Action action, Party party)
{
    InstanceId given = action_party(action, party);
    InstanceId meant = action_party(rule->action, party);
    if (kind_of_thing(state, given) != rule->kinds[party]) {
        return refusal_of(REFUSAL_NOTHING, NONE);
    }
    return rule->exact[party] && given != meant ? refusal_between(REFUSAL_WRONG_TWIN, given, meant)
                                                : no_objection();
}

/* Things of the wrong kind have nothing to do with each other, which outweighs a wrong twin. */
static Refusal check_parties(const State *state, const Rule *rule, Action action)
{
    if (action.more_count != rule->action.more_count) {
        return refusal_of(REFUSAL_NOTHING, NONE);
    }
    Refusal found = no_objection();
    for (Party party = 0; party < action_party_count(action); party++) {
        Refusal refusal = check_party(state, rule, action, party);
        if (refusal.type == REFUSAL_NOTHING || found.type == REFUSAL_NONE) {
            found = refusal;
        }
    }
    return found;
}

static Refusal check_working(const State *state, InstanceId thing)
{
    return state_works(state, thing)
               ? no_objection()
               : refusal_about(REFUSAL_NOT_WORKING, thing,
                               state->rules->puzzle->instances.at[thing].works_when);
}

static Refusal check_conditions(const State *state, InstanceId thing, ConditionList conditions)
{
    for (int i = 0; i < conditions.count; i++) {
        if (!state_is(state, thing, conditions.at[i])) {
            return refusal_about(REFUSAL_WRONG_STATE, thing, conditions.at[i]);
        }
    }
    return no_objection();
}

static Refusal check_content(const State *state, AuxiliaryMode mode, InstanceId container,
                             InstanceId wanted)
{
    InstanceId content = state->things.at[container].content;
    bool right = mode == AUXILIARY_OFF
                     ? content == wanted
                     : kind_of_thing(state, content) == kind_of_thing(state, wanted);
    return right ? check_working(state, content)
                 : refusal_between(REFUSAL_WRONG_CONTENTS, container, wanted);
}

static Refusal check_requirement(const State *state, AuxiliaryMode mode, Action action,
                                 const Requirement *requirement)
{
    InstanceId thing = action_party(action, requirement->party);
    int value = requirement->value;
    switch (requirement->type) {
    case REQUIRE_WORKING:
        return check_working(state, thing);
    case REQUIRE_CONDITIONS:
        return check_conditions(state, thing, requirement->conditions);
    case REQUIRE_FAULT:
        return refusal_of(state_is(state, thing, value) ? REFUSAL_NONE : REFUSAL_NOTHING, NONE);
    case REQUIRE_NOT_YET:
        return state_is(state, thing, value) ? refusal_about(REFUSAL_ALREADY, thing, value)
                                             : no_objection();
    case REQUIRE_CONTENT:
        return check_content(state, mode, thing, value);
    case REQUIRE_OUTSIDE:
        return state->things.at[action.target].content == thing ? refusal_of(REFUSAL_ALREADY, thing)
                                                                : no_objection();
    case REQUIRE_AFTER:
        return state_fired(state, value) ? no_objection()
                                         : refusal_of(REFUSAL_NOT_ASKED_YET, thing);
    }
    return no_objection();
}

static Refusal check_capacity(const State *state, const Rule *rule)
{
    for (int i = 0; i < rule->consequence_count; i++) {
        ItemId item = rule->consequences[i].value;
        if (rule->consequences[i].type == CONSEQUENCE_MAKE_EXTRA &&
            state_extras_of(state, item) >= database_facts(rule->rules->database, item)->capacity) {
            Refusal refusal = refusal_of(REFUSAL_MADE_ENOUGH, NONE);
            refusal.item = item;
            return refusal;
        }
    }
    return no_objection();
}

Refusal judge_things(const State *state, AuxiliaryMode mode, const Rule *rule, Action action)
{
    Refusal refusal = check_parties(state, rule, action);
    for (int i = 0; i < rule->requirement_count && refusal.type == REFUSAL_NONE; i++) {
        refusal = check_requirement(state, mode, action, &rule->requirements[i]);
    }
    return refusal.type == REFUSAL_NONE ? check_capacity(state, rule) : refusal;
}

RuleQuery judge_query(const State *state, Action action)
{
    RuleQuery query = {action.type, action.relationship, action.detail, {0}, action.more_count};
    for (Party party = 0; party < action_party_count(action); party++) {
        query.kinds[party] = kind_of_thing(state, action_party(action, party));
    }
    return query;
}

/* An action, and the best that can be said for it so far. */
typedef struct {
    const State *state;
    AuxiliaryMode mode;
    Action action;
    Refusal refusal;
    Rule *rule; /* Or NULL. */
} UseCheck;

/* "Already" is said only of the rule's own things, which were right for it once. */
static Refusal check_spent(const State *state, const Rule *rule, Action action)
{
    return check_parties(state, rule, action).type == REFUSAL_NONE
               ? refusal_of(REFUSAL_ALREADY, action.target == NONE ? action.thing : action.target)
               : refusal_of(REFUSAL_NOTHING, NONE);
}

/* Of the rules for an action, only one is for things of these kinds. */
static void check_against(void *context, const Rule *rule)
{
    UseCheck *check = context;
    if (check->refusal.type != REFUSAL_NOTHING) {
        return;
    }
    check->refusal = state_spent(check->state, check->action)
                         ? check_spent(check->state, rule, check->action)
                         : judge_things(check->state, check->mode, rule, check->action);
    if (check->refusal.type == REFUSAL_NONE && check->rule) {
        *check->rule = *rule;
    }
}

static Refusal judge_alone(const State *state, AuxiliaryMode mode, Action action, Rule *rule)
{
    UseCheck check = {state, mode, action, refusal_of(REFUSAL_NOTHING, NONE), rule};
    RefusalType lack = action.detail == ANY
                           ? REFUSAL_NOTHING
                           : rulebook_read(state->rules, mode, judge_query(state, action),
                                           (RuleReader){.read = check_against, .context = &check});
    if (lack != REFUSAL_NOTHING) {
        return refusal_of(lack, action.thing);
    }
    if (check.refusal.type > REFUSAL_NOTHING) {
        check.refusal.relationship = action.relationship;
    }
    return check.refusal;
}

static bool loses_to(const State *state, AuxiliaryMode mode, Action action, Action rival)
{
    return stand_in_yields_to(state->rules, action, rival) &&
           judge_alone(state, mode, rival, NULL).type == REFUSAL_NONE;
}

/* Whether it loses to one of the puzzle's actions, done with the same things either way round. */
static bool loses_to_own(const State *state, AuxiliaryMode mode, Action action, Action own)
{
    if (state_spent(state, own) || own.more_count != action.more_count) {
        return false;
    }
    Action rival = action_like(own, action);
    return loses_to(state, mode, action, rival) ||
           (action_is_symmetric(action) && action.more_count == 0 &&
            loses_to(state, mode, action, action_with(rival, action.target, action.thing)));
}

/* Of uses that a player could not tell apart only one exists, so that menus, plans and proofs
 * all speak of the same game. */
static bool is_outranked(const State *state, AuxiliaryMode mode, Action action)
{
    const Rules *rules = state->rules;
    int strangers = action.relationship == NONE ? MOST_PARTIES : stand_in_strangers(rules, action);
    if (strangers == 0 ||
        (mode == AUXILIARY_OFF && rules->needs.count == 0 && action.more_count == 0)) {
        return false;
    }
    for (const RelationshipEntry *entry =
             relationship_map_find(&rules->exact, action.thing, action.target);
         entry; entry = relationship_map_next(&rules->exact, entry)) {
        if (loses_to_own(state, mode, action, entry->action)) {
            return true;
        }
    }
    /* To beat a pair that has a thing of its own, a later rival must have both. */
    StandIns rivals = stand_ins_for(state, action.thing, action.target);
    rivals.last = strangers == 1 && action.more_count == 0 ? action.relationship : INT_MAX;
    while (stand_ins_next(&rivals)) {
        if (loses_to_own(state, mode, action, rivals.entry->action)) {
            return true;
        }
    }
    return false;
}

Refusal judge_use(const State *state, AuxiliaryMode mode, Action action, Rule *rule)
{
    Refusal refusal = judge_alone(state, mode, action, rule);
    if (refusal.type == REFUSAL_NONE && is_outranked(state, mode, action)) {
        return refusal_of(REFUSAL_NOTHING, NONE);
    }
    return refusal;
}
