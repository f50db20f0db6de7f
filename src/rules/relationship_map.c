#include "rules/relationship_map.h"

static uint64_t key_of_either_order(InstanceId a, InstanceId b)
{
    return a < b ? key_of_pair(a, b) : key_of_pair(b, a);
}

void relationship_map_add(RelationshipMap *map, Action action, int a, int b)
{
    uint64_t key = key_of_either_order(a, b);
    LIST_PUSH(map->first.arena, &map->entries,
              (RelationshipEntry){action, index_map_get(&map->first, key)});
    index_map_put(&map->first, key, map->entries.count - 1);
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
