/* From a pair of instances to the relationships between them (thesis 6.2.2). Its arena owns it. */
#pragma once

#include "rules/relationship_spec.h"

typedef struct {
    Action action; /* That fires the relationship, with the instances that it names. */
    int next;      /* The pair's next entry, or NONE. */
} RelationshipEntry;

/* Start one as `RelationshipMap map = {.first = {.arena = arena}}`. */
typedef struct {
    IndexMap first;
    LIST(RelationshipEntry) entries;
} RelationshipMap;

/* Files an action under two numbers, ahead of any that are there already. */
void relationship_map_add(RelationshipMap *map, Action action, int a, int b);

/* The first entry for two instances in either order, or NULL. `b` is NONE for a thing alone. */
const RelationshipEntry *relationship_map_find(const RelationshipMap *map, InstanceId a,
                                               InstanceId b);
const RelationshipEntry *relationship_map_next(const RelationshipMap *map,
                                               const RelationshipEntry *entry);
