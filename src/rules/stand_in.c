#include "rules/stand_in.h"

const RelationshipEntry *stand_in_find(const State *state, InstanceId a, InstanceId b)
{
    return relationship_map_find(&state->rules->by_twin, kind_of_thing(state, a),
                                 kind_of_thing(state, b));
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

/* Whether two turns of one relationship ask the same of what is handed over. */
static bool same_turn(const Relationship *relationship, int a, int b)
{
    const RelationshipRole *needs = relationship_needs(relationship);
    if (!needs) {
        return true;
    }
    Need first = role_need(needs, relationship, a);
    Need second = role_need(needs, relationship, b);
    return (first.contains == NONE) == (second.contains == NONE) &&
           same_conditions(&first.conditions, &second.conditions);
}

static bool same_outcome(const Rules *rules, Action a, Action b)
{
    const Relationship *first = rules_relationship(rules, a.relationship);
    if (ACTION_SPECS[a.type]->in_turns) {
        return a.relationship == b.relationship && same_turn(first, a.detail, b.detail);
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

/* A strict order, so that of any like uses exactly one is left: that with more of its own things,
 * and then the earlier in the puzzle. */
static bool comes_before(const Rules *rules, Action a, Action b)
{
    int own_things = stand_in_own_things(rules, a) - stand_in_own_things(rules, b);
    if (own_things != 0) {
        return own_things > 0;
    }
    return a.relationship != b.relationship ? a.relationship < b.relationship : a.detail < b.detail;
}

bool stand_in_yields_to(const Rules *rules, Action action, Action rival)
{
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
