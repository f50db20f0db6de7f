#include "rules/rules.h"

/* Copies of `key` are twins only if they open the same area, and a lock has no twin. */
static void find_twins(Arena *arena, Rules *rules)
{
    const Puzzle *puzzle = rules->puzzle;
    IndexMap last_of_kind = {.arena = arena};
    rules->first_twin = indices_create(arena, puzzle->instances.count);
    rules->next_twin = indices_create(arena, puzzle->instances.count);
    for (InstanceId id = 0; id < puzzle->instances.count; id++) {
        const Instance *instance = &puzzle->instances.at[id];
        rules->first_twin[id] = id;
        if (instance->is_lock) {
            continue;
        }
        uint64_t kind = key_of_pair(instance->item, instance->key_to);
        InstanceId last = index_map_get(&last_of_kind, kind);
        index_map_put(&last_of_kind, kind, id);
        if (last != NONE) {
            rules->first_twin[id] = rules->first_twin[last];
            rules->next_twin[last] = id;
        } else if (instance->key_to == NONE) {
            index_map_put(&rules->first_of_item, (uint64_t)instance->item, id);
        }
    }
}

static void index_connection(Arena *arena, Rules *rules, int relationship)
{
    const Connect *connect = rules_connection(rules, relationship);
    LIST_PUSH(arena, &rules->connections[connect->from], relationship);
    LIST_PUSH(arena, &rules->connections[connect->to], relationship);
    if (connect->lock != NONE) {
        rules->connection_of[connect->lock] = relationship;
    }
    rules->has_kept_keys |= rules_keeps_key(rules, connect);
}

static void note_needs(Rules *rules, Action own)
{
    for (Party party = 0; party < action_party_count(own); party++) {
        InstanceId thing = action_party(own, party);
        ItemId need = relationship_asked_as(rules->puzzle,
                                            rules_relationship(rules, own.relationship), thing);
        if (need != NONE) {
            index_map_put(&rules->needs, key_of_pair(own.relationship, thing), need);
        }
    }
}

static void file_action(Rules *rules, Action own)
{
    if (own.more_count == 0) {
        relationship_map_add(&rules->exact, own, own.thing, own.target);
    }
    for (Party second = 1; second < action_party_count(own); second++) {
        for (Party first = 0; first < second; first++) {
            relationship_map_add(
                &rules->by_twin, own,
                rules_asked_kind(rules, own.relationship, action_party(own, first)),
                rules_asked_kind(rules, own.relationship, action_party(own, second)));
        }
    }
}

/* Each goes to the front of its chain, so working backwards keeps the puzzle's order. */
static void index_actions(Rules *rules)
{
    for (int relationship = rules->puzzle->relationships.count - 1; relationship >= 0;
         relationship--) {
        RelationshipActions actions = relationship_actions(rules->puzzle, relationship);
        rules->complete[relationship] = (uint8_t)((1U << actions.count) - 1);
        for (int i = actions.count - 1; i >= 0; i--) {
            note_needs(rules, actions.at[i]);
            file_action(rules, actions.at[i]);
        }
    }
}

/* Nothing waits for a favour that wakes its asker, who may be woken some other way and until then
 * takes nothing else. `last_want` is by instance. */
static void index_request(Rules *rules, int relationship, int *last_want)
{
    const Request *request = &rules_relationship(rules, relationship)->request;
    InstanceId asker = request->requester;
    rules->asks[asker] = true;
    rules->waits_for[relationship] = last_want[asker];
    if (request->becomes != NONE) {
        rules->favour_of[asker] = relationship;
    }
    if (request->becomes == NONE || rules->puzzle->instances.at[asker].works_when == NONE) {
        last_want[asker] = relationship;
    }
}

const Rules *rules_create(Arena *arena, const Puzzle *puzzle)
{
    Rules *rules = ARENA_NEW(arena, Rules, 1);
    *rules = (Rules){
        .puzzle = puzzle,
        .database = puzzle->database,
        .exact = {.first = {.arena = arena}},
        .by_twin = {.first = {.arena = arena}},
        .needs = {.arena = arena},
        .waits_for = indices_create(arena, puzzle->relationships.count),
        .first_of_item = {.arena = arena},
        .asks = ARENA_NEW(arena, bool, puzzle->instances.count),
        .starts_with = indices_create(arena, puzzle->instances.count),
        .connection_of = indices_create(arena, puzzle->instances.count),
        .favour_of = indices_create(arena, puzzle->instances.count),
        .connections = ARENA_NEW(arena, IntList, puzzle->areas.count),
        .complete = ARENA_NEW(arena, uint8_t, puzzle->relationships.count),
    };
    find_twins(arena, rules);
    for (InstanceId id = 0; id < puzzle->instances.count; id++) {
        if (puzzle->instances.at[id].inside != NONE) {
            rules->starts_with[puzzle->instances.at[id].inside] = id;
        }
    }
    index_actions(rules);
    int *last_want = indices_create(arena, puzzle->instances.count);
    for (int i = 0; i < puzzle->relationships.count; i++) {
        if (relationship_as_connect(rules_relationship(rules, i))) {
            index_connection(arena, rules, i);
        } else if (relationship_as_request(rules_relationship(rules, i))) {
            index_request(rules, i, last_want);
        }
    }
    return rules;
}

bool rules_asks_need(const Rules *rules, int relationship)
{
    if (rules->needs.count == 0 || relationship < 0 ||
        relationship >= rules->puzzle->relationships.count) {
        return false;
    }
    Participants all = relationship_participants(rules_relationship(rules, relationship));
    for (int i = 0; i < all.use_count; i++) {
        if (rules_need_of(rules, relationship, all.uses[i]) != NONE) {
            return true;
        }
    }
    return false;
}

Action rules_own_action(const Rules *rules, Action action)
{
    for (const RelationshipEntry *entry =
             relationship_map_find(&rules->exact, action.thing, action.target);
         entry; entry = relationship_map_next(&rules->exact, entry)) {
        Action own = action;
        own.relationship = entry->action.relationship;
        if (action_equal(own, entry->action)) {
            return own;
        }
    }
    return action;
}
