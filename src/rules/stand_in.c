#include "rules/stand_in.h"

static Refusal check_role(const State *state, InstanceId given, InstanceId meant, bool twin_will_do)
{
    if (given == meant) {
        return refusal_of(REFUSAL_NONE, NONE);
    }
    if (given == NONE || meant == NONE ||
        state_first_twin(state, given) != state->rules->first_twin[meant]) {
        return refusal_of(REFUSAL_NOTHING, NONE);
    }
    if (twin_will_do) {
        return refusal_of(REFUSAL_NONE, NONE);
    }
    Refusal refusal = refusal_of(REFUSAL_WRONG_TWIN, given);
    refusal.other = meant;
    return refusal;
}

Refusal stand_in_check(const State *state, AuxiliaryMode mode, Action action, Action own)
{
    const Rules *rules = state->rules;
    if (action.type != own.type || action.detail != own.detail) {
        return refusal_of(REFUSAL_NOTHING, NONE);
    }
    /* Between twins, what can be repeated is an ordinary auxiliary use. */
    bool twin_will_do = mode != AUXILIARY_OFF && action_fires_once(own);
    if (action.target == own.target && !rules_is_lock(rules, action.thing) &&
        rules_takes_spare(rules, mode, own.relationship, state->things.at[action.thing].item)) {
        return refusal_of(REFUSAL_NONE, NONE);
    }
    if (own.type == ACTION_UNLOCK) {
        twin_will_do |=
            rules_keeps_key(rules, &rules_relationship(rules, own.relationship)->connect);
    }
    /* A request belongs to whoever made it: their twin never asked. */
    Refusal target =
        check_role(state, action.target, own.target, twin_will_do && own.type != ACTION_GIVE);
    Refusal thing = check_role(state, action.thing, own.thing, twin_will_do);
    return target.type == REFUSAL_NOTHING || thing.type == REFUSAL_NONE ? target : thing;
}

const RelationshipEntry *stand_in_find(const State *state, InstanceId a, InstanceId b)
{
    InstanceId first = state_first_twin(state, a);
    InstanceId second = b == NONE ? NONE : state_first_twin(state, b);
    if (first == NONE || (second == NONE && b != NONE)) {
        return NULL;
    }
    return relationship_map_find(&state->rules->by_twin, first, second);
}

static bool same_conditions(const ConditionList *a, const ConditionList *b)
{
    for (int i = 0; i < a->count; i++) {
        if (indices_find(b->at, b->count, a->at[i]) == NONE) {
            return false;
        }
    }
    return a->count == b->count;
}

/* Whether nothing in the rest of the game could depend on which of the two was made. */
static bool interchangeable(const Rules *rules, InstanceId a, InstanceId b)
{
    const Puzzle *puzzle = rules->puzzle;
    const Instance *first = &puzzle->instances.at[a];
    const Instance *second = &puzzle->instances.at[b];
    return a == b ||
           (rules->first_twin[a] == rules->first_twin[b] && !rules->asks[a] && !rules->asks[b] &&
            a != puzzle->goal && b != puzzle->goal && rules->starts_with[a] == NONE &&
            rules->starts_with[b] == NONE && first->works_when == second->works_when &&
            same_conditions(&first->state, &second->state));
}

static bool same_outcome(const Rules *rules, Action a, Action b)
{
    const Relationship *first = rules_relationship(rules, a.relationship);
    if (a.type == ACTION_UNLOCK) {
        return a.relationship == b.relationship;
    }
    if (a.type == ACTION_GIVE) {
        const Need *needs = first->request.requested;
        return a.relationship == b.relationship &&
               (needs[a.detail].contains == NONE) == (needs[b.detail].contains == NONE) &&
               same_conditions(&needs[a.detail].conditions, &needs[b.detail].conditions);
    }
    Participants ours = relationship_participants(first);
    Participants theirs = relationship_participants(rules_relationship(rules, b.relationship));
    for (int i = 0; i < ours.yield_count && i < theirs.yield_count; i++) {
        if (!interchangeable(rules, ours.yields[i], theirs.yields[i])) {
            return false;
        }
    }
    return a.detail == b.detail && ours.yield_count == theirs.yield_count;
}

/* An extra instance of the goal's item wins, and a mere twin of the goal does not. */
static bool makes_false_goal(const Rules *rules, Action action)
{
    const Puzzle *puzzle = rules->puzzle;
    Participants made = relationship_participants(rules_relationship(rules, action.relationship));
    bool twin = false;
    for (int i = 0; i < made.yield_count; i++) {
        if (made.yields[i] == puzzle->goal) {
            return false;
        }
        twin |= rules->first_twin[made.yields[i]] == rules->first_twin[puzzle->goal];
    }
    return twin;
}

int stand_in_own_things(const Rules *rules, Action action)
{
    Action own = relationship_actions(rules->puzzle, action.relationship).at[action_turn(action)];
    return (action.thing == own.thing) + (action.target == own.target);
}

static bool comes_before(const Rules *rules, Action a, Action b)
{
    int own_things = stand_in_own_things(rules, a) - stand_in_own_things(rules, b);
    if (own_things != 0) {
        return own_things > 0;
    }
    return a.relationship != b.relationship ? a.relationship < b.relationship : a.detail < b.detail;
}

bool stand_in_yields_to(const State *state, Action action, Action rival)
{
    const Rules *rules = state->rules;
    if (action.type != rival.type) {
        return false;
    }
    if (action.relationship != NONE) {
        return comes_before(rules, rival, action) && same_outcome(rules, action, rival);
    }
    /* The recipe for a key makes a lock's own key for as long as one is wanted. */
    const Database *database = rules->database;
    bool both_make_keys = action.type == ACTION_COMBINE && rival.detail == database->door_key &&
                          action.detail == database_find_in_master_list(database, "key");
    return (action.detail == rival.detail || both_make_keys) &&
           (!action_fires_once(action) || !makes_false_goal(rules, rival));
}
