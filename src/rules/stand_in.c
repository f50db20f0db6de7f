#include "rules/stand_in.h"

#include <limits.h>

StandIns stand_ins_for(const State *state, InstanceId a, InstanceId b)
{
    StandIns all = {
        state->rules, {kind_of_thing(state, a), kind_of_thing(state, b)}, .last = INT_MAX};
    for (int i = 0; i < 2 && all.rules->needs.count > 0; i++) {
        if (all.kinds[i] != NONE) {
            all.classes[i] = kind_facts(all.rules, all.kinds[i])->classes;
        }
    }
    return all;
}

/* Its own kind, and then those of the needs that it meets. */
static Kind filed_under(const StandIns *all, int which, int index)
{
    return index == 0 ? all->kinds[which]
                      : kind_of_item(all->rules, all->classes[which].at[index - 1]);
}

bool stand_ins_next(StandIns *all)
{
    const RelationshipMap *map = &all->rules->by_twin;
    int width = 1 + all->classes[0].count;
    all->entry = all->entry ? relationship_map_next(map, all->entry) : NULL;
    while (!all->entry || all->entry->action.relationship > all->last) {
        int pair = all->pairs_begun++;
        if (pair / width > all->classes[1].count) {
            return false;
        }
        all->entry = relationship_map_find(map, filed_under(all, 0, pair % width),
                                           filed_under(all, 1, pair / width));
    }
    return true;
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
static bool same_turn(const Rules *rules, int index, int a, int b)
{
    const Relationship *relationship = rules_relationship(rules, index);
    RelationshipActions turns = relationship_actions(rules->puzzle, index);
    if (rules_need_of(rules, index, turns.at[a].thing) !=
        rules_need_of(rules, index, turns.at[b].thing)) {
        return false;
    }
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
        return a.relationship == b.relationship &&
               same_turn(rules, a.relationship, a.detail, b.detail);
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

int stand_in_strangers(const Rules *rules, Action action)
{
    Action own = relationship_actions(rules->puzzle, action.relationship).at[action_turn(action)];
    if (own.more_count == 0) {
        return (action.thing != own.thing) + (action.target != own.target);
    }
    int strangers = 0;
    for (Party party = 0; party < action_party_count(action); party++) {
        strangers += action_parts_taken(own, action_party(action, party)) == 0;
    }
    return strangers;
}

/* A strict order, so that of any like uses exactly one is left: that with more of its own things,
 * and then the earlier in the puzzle. */
static bool comes_before(const Rules *rules, Action a, Action b)
{
    int strangers = stand_in_strangers(rules, a) - stand_in_strangers(rules, b);
    if (strangers != 0) {
        return strangers < 0;
    }
    return a.relationship != b.relationship ? a.relationship < b.relationship : a.detail < b.detail;
}

bool stand_in_yields_to(const Rules *rules, Action action, Action rival)
{
    if (action.type != rival.type || action.more_count != rival.more_count) {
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
