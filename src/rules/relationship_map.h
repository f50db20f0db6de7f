/* From a pair of instances to the relationships between them (thesis 6.2.2). Its arena owns it. */
#pragma once

#include "rules/relationship_spec.h"

typedef struct {
    Action action; /* That fires the relationship, with the instances that it names. */
    int next;      /* The pair's next entry, or NONE. */
} RelationshipEntry;

typedef struct {
    IndexMap first;
    LIST(RelationshipEntry) entries;
} RelationshipMap;

/* With `alias`, each instance is filed under alias[instance] instead of itself. */
RelationshipMap relationship_map_create(Arena *arena, const Puzzle *puzzle,
                                        const InstanceId *alias);

/* The first entry for two instances in either order, or NULL. `b` is NONE for a thing alone. */
const RelationshipEntry *relationship_map_find(const RelationshipMap *map, InstanceId a,
                                               InstanceId b);
const RelationshipEntry *relationship_map_next(const RelationshipMap *map,
                                               const RelationshipEntry *entry);
