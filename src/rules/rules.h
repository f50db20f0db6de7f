/* What never changes during a run: a puzzle, indexed for play. Read-only, so threads may share
 * it. Its arena owns it, and the puzzle must outlive it.
 *
 * The rules know nothing of tiles. Whatever lies in an area that open connections lead to is at
 * hand; it is for the caller to walk there. */
#pragma once

#include "model/auxiliary.h"
#include "rules/relationship_map.h"

typedef struct {
    const Puzzle *puzzle;
    const Database *database;
    RelationshipMap exact;
    RelationshipMap by_twin; /* Filed under `first_twin`. */
    InstanceId *first_twin;  /* By instance: the first of its twins, which may be itself. */
    InstanceId *next_twin;   /* By instance: the next, or NONE. */
    IndexMap first_of_item;  /* Locks and copies of `key` aside. */
    bool *asks;              /* By instance: whether it has a request or a favour. */
    InstanceId *starts_with; /* By instance: what is inside it at first, or NONE. */
    int *connection_of;      /* By instance: the relationship of a lock, else NONE. */
    int *favour_of;          /* By instance: the favour that it asks, else NONE. */
    IntList *connections;    /* By area: the relationships that lead in or out. */
    uint8_t *complete;       /* By relationship: its progress once it has fired. */
    bool has_kept_keys;      /* Whether any lock can be shut again. */
} Rules;

const Rules *rules_create(Arena *arena, const Puzzle *puzzle);

static inline const Relationship *rules_relationship(const Rules *rules, int relationship)
{
    return &rules->puzzle->relationships.at[relationship];
}

/* Extra instances, which auxiliary uses make, are numbered after the puzzle's own. */
static inline bool rules_is_extra(const Rules *rules, InstanceId thing)
{
    return thing >= rules->puzzle->instances.count;
}

static inline bool rules_is_lock(const Rules *rules, InstanceId thing)
{
    return !rules_is_extra(rules, thing) && rules->puzzle->instances.at[thing].is_lock;
}

/* Whether the connection has a lock that keeps its key. */
bool rules_keeps_key(const Rules *rules, const Connect *connect);

/* Whether the database lets an item serve for the one key that a lock takes, or for the one gift
 * that a favour asks. Only a lock that keeps its key takes such a spare with auxiliary uses off. */
bool rules_takes_spare(const Rules *rules, AuxiliaryMode mode, int relationship, ItemId item);

/* The puzzle's own action that has the same type, things and detail, or else `action` itself. */
Action rules_own_action(const Rules *rules, Action action);
