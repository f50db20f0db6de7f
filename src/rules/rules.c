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

const Rules *rules_create(Arena *arena, const Puzzle *puzzle)
{
    Rules *rules = ARENA_NEW(arena, Rules, 1);
    *rules = (Rules){
        .puzzle = puzzle,
        .database = puzzle->database,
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
    rules->exact = relationship_map_create(arena, puzzle, NULL);
    rules->by_twin = relationship_map_create(arena, puzzle, rules->first_twin);
    for (int i = 0; i < puzzle->relationships.count; i++) {
        const Relationship *relationship = rules_relationship(rules, i);
        rules->complete[i] = (uint8_t)((1U << relationship_actions(puzzle, i).count) - 1);
        const Request *request = relationship_as_request(relationship);
        if (relationship_as_connect(relationship)) {
            index_connection(arena, rules, i);
        } else if (request) {
            rules->asks[request->requester] = true;
            if (request->becomes != NONE) {
                rules->favour_of[request->requester] = i;
            }
        }
    }
    return rules;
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
