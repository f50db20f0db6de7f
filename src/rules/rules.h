/* What never changes during a run: a puzzle, indexed for play. Read-only, so threads may share
 * it. Its arena owns it, and the puzzle must outlive it.
 *
 * The rules know nothing of tiles. Whatever lies in an area that open connections lead to is at
 * hand; it is for the caller to walk there. */
#pragma once

#include "model/auxiliary.h"
#include "model/needs.h"
#include "rules/relationship_map.h"

/* A set of twins: the first of them in the puzzle or, for an item that the puzzle lacks, the
 * count of its instances plus the item. A need has a kind in that way, which stands for any that
 * meets it. */
typedef int Kind;

typedef struct {
    const Puzzle *puzzle;
    const Database *database;
    RelationshipMap exact;   /* Without recipes of several. */
    RelationshipMap by_twin; /* Filed under each pair of the kinds that are asked for. */
    IndexMap needs;          /* By relationship and instance; see rules_need_of. */
    InstanceId *first_twin;  /* By instance: the first of its twins, which may be itself. */
    InstanceId *next_twin;   /* By instance: the next, or NONE. */
    IndexMap first_of_item;  /* Locks and copies of `key` aside. */
    bool *asks;              /* By instance: whether it has a request or a favour. */
    InstanceId *starts_with; /* By instance: what is inside it at first, or NONE. */
    int *connection_of;      /* By instance: the relationship of a lock, else NONE. */
    int *favour_of;          /* By instance: the favour that it asks, else NONE. */
    int *waits_for;          /* By relationship: its requester's earlier want, else NONE. */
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

/* For one of the puzzle's instances. NONE for NONE. */
static inline Kind kind_of_instance(const Rules *rules, InstanceId instance)
{
    return instance == NONE ? NONE : rules->first_twin[instance];
}

/* The kind that an extra instance of the item would be of. */
static inline Kind kind_of_item(const Rules *rules, ItemId item)
{
    InstanceId first = index_map_get(&rules->first_of_item, (uint64_t)item);
    return first != NONE ? first : rules->puzzle->instances.count + item;
}

static inline ItemId kind_item(const Rules *rules, Kind kind)
{
    const Puzzle *puzzle = rules->puzzle;
    return rules_is_extra(rules, kind) ? kind - puzzle->instances.count
                                       : puzzle->instances.at[kind].item;
}

static inline const Facts *kind_facts(const Rules *rules, Kind kind)
{
    return database_facts(rules->database, kind_item(rules, kind));
}

static inline bool kind_is_need(const Rules *rules, Kind kind)
{
    return rules_is_extra(rules, kind) && kind_facts(rules, kind)->members.count > 0;
}

/* Whether things of a kind are what is asked for. A lock meets no need. */
static inline bool kind_meets(const Rules *rules, Kind kind, Kind asked)
{
    return kind == asked ||
           (kind != NONE && rules_is_extra(rules, asked) && !rules_is_lock(rules, kind) &&
            database_is_a(rules->database, kind_item(rules, kind), kind_item(rules, asked)));
}

/* As relationship_asked_as, in constant time. */
static inline ItemId rules_need_of(const Rules *rules, int relationship, InstanceId instance)
{
    return rules->needs.count == 0
               ? NONE
               : index_map_get(&rules->needs, key_of_pair(relationship, instance));
}

/* What a relationship asks for in place of one of its own things: a need, or else a twin. */
static inline Kind rules_asked_kind(const Rules *rules, int relationship, InstanceId instance)
{
    ItemId need = rules_need_of(rules, relationship, instance);
    return need == NONE ? kind_of_instance(rules, instance) : kind_of_item(rules, need);
}

/* Whether a relationship asks for any of its things as a need. False for any number that is none.
 */
bool rules_asks_need(const Rules *rules, int relationship);

static inline bool kind_carryable(const Rules *rules, Kind kind)
{
    return kind_facts(rules, kind)->carryable && !rules_is_lock(rules, kind);
}

static inline const Connect *rules_connection(const Rules *rules, int relationship)
{
    return &rules_relationship(rules, relationship)->connect;
}

/* Whether the connection has a lock that keeps its key. */
static inline bool rules_keeps_key(const Rules *rules, const Connect *connect)
{
    return connect->key_count == 1 && puzzle_facts(rules->puzzle, connect->lock)->keeps_key &&
           !puzzle_facts(rules->puzzle, connect->keys[0])->knowledge;
}

/* The puzzle's own action that has the same type, things and detail, or else `action` itself. */
Action rules_own_action(const Rules *rules, Action action);
