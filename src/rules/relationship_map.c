#include "rules/relationship_map.h"

static uint64_t key_of_either_order(InstanceId a, InstanceId b)
{
    return a < b ? key_of_pair(a, b) : key_of_pair(b, a);
}

static InstanceId filed_as(const InstanceId *alias, InstanceId instance)
{
    return alias && instance != NONE ? alias[instance] : instance;
}

RelationshipMap relationship_map_create(Arena *arena, const Puzzle *puzzle, const InstanceId *alias)
{
    RelationshipMap map = {.first = {.arena = arena}};
    /* Each entry goes to the front of its chain, so working backwards keeps the puzzle's order. */
    for (int relationship = puzzle->relationships.count - 1; relationship >= 0; relationship--) {
        RelationshipActions actions = relationship_actions(puzzle, relationship);
        for (int i = actions.count - 1; i >= 0; i--) {
            Action action = actions.at[i];
            uint64_t key =
                key_of_either_order(filed_as(alias, action.thing), filed_as(alias, action.target));
            LIST_PUSH(arena, &map.entries,
                      (RelationshipEntry){action, index_map_get(&map.first, key)});
            index_map_put(&map.first, key, map.entries.count - 1);
        }
    }
    return map;
}

static const RelationshipEntry *entry_at(const RelationshipMap *map, int index)
{
    return index == NONE ? NULL : &map->entries.at[index];
}

const RelationshipEntry *relationship_map_find(const RelationshipMap *map, InstanceId a,
                                               InstanceId b)
{
    return entry_at(map, index_map_get(&map->first, key_of_either_order(a, b)));
}

const RelationshipEntry *relationship_map_next(const RelationshipMap *map,
                                               const RelationshipEntry *entry)
{
    return entry_at(map, entry->next);
}
