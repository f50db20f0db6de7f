/* What holds between the instances and areas of a puzzle (thesis 6.1.1): a struct and a row for
 * each type. All else about a type is in its file in rules/relationships/. */
#pragma once

#include "model/database.h"
#include "model/puzzle_map.h"

typedef int InstanceId;
typedef int AreaId; /* Into the puzzle's own areas. */

/* An instance as a relationship must have it. */
typedef struct {
    InstanceId instance;
    InstanceId contains; /* Or NONE. */
    ConditionList conditions;
} Need;

typedef struct {
    AreaId area;
} Start;

/* Keys are handed to the lock one at a time, and the last opens it. A lock that keeps its key
 * takes one; two such connections name the same key where one borrows it from the other. */
typedef struct {
    AreaId from;
    AreaId to;
    InstanceId lock; /* NONE for an open passage. */
    InstanceId keys[MOST_KEYS];
    int key_count;
    bool shortcut; /* The puzzle can be won without it. */
} Connect;

static inline AreaId connect_other_end(const Connect *connect, AreaId end)
{
    return connect->from == end ? connect->to : connect->from;
}

/* All the ingredients come together at once. */
typedef struct {
    Need ingredients[MOST_INGREDIENTS];
    int ingredient_count;
    InstanceId result;
} Combine;

/* Things are handed over one at a time, and the last brings the reward or the change. One who
 * has several requests makes them one at a time, in the puzzle's order. */
typedef struct {
    InstanceId requester;
    Need requested[MOST_REQUESTED];
    int requested_count;
    InstanceId reward;   /* NONE for a favour. */
    ConditionId becomes; /* What a favour makes of the requester; else NONE. */
} Request;

typedef struct {
    InstanceId changer;
    InstanceId changee;
    ConditionId becomes;
} Change;

typedef struct {
    InstanceId filler;
    InstanceId container;
    bool already; /* The filler starts inside, and this only lets it be put back: not a step. */
} Insert;

typedef struct {
    InstanceId whole;
    InstanceId tool; /* NONE: by hand. */
    InstanceId parts[MOST_PARTS];
    int part_count;
} TakeApart;

/* Uses up the part, and takes the broken thing from the condition `broken` to `mended`. */
typedef struct {
    InstanceId broken;
    InstanceId part;
} Restore;

typedef struct {
    InstanceId teacher;
    InstanceId knowledge;
} Learn;

/* Every type but the start: its constant, struct and member, the action that carries it out, and
 * its RelationshipSpec. Saves hold the actions' numbers, so add to the end. */
#define RELATIONSHIP_ROWS(ROW)                                                                     \
    ROW(RELATIONSHIP_INSERT, Insert, insert, ACTION_PUT_IN, INSERT_SPEC)                           \
    ROW(RELATIONSHIP_COMBINE, Combine, combine, ACTION_COMBINE, COMBINE_SPEC)                      \
    ROW(RELATIONSHIP_REQUEST, Request, request, ACTION_GIVE, REQUEST_SPEC)                         \
    ROW(RELATIONSHIP_CONNECT, Connect, connect, ACTION_UNLOCK, CONNECT_SPEC)                       \
    ROW(RELATIONSHIP_CHANGE, Change, change, ACTION_CHANGE, CHANGE_SPEC)                           \
    ROW(RELATIONSHIP_TAKE_APART, TakeApart, take_apart, ACTION_TAKE_APART, TAKE_APART_SPEC)        \
    ROW(RELATIONSHIP_RESTORE, Restore, restore, ACTION_MEND, RESTORE_SPEC)                         \
    ROW(RELATIONSHIP_LEARN, Learn, learn, ACTION_LEARN, LEARN_SPEC)

typedef enum {
    RELATIONSHIP_START,
#define ROW(type, Struct, member, action, spec) type,
    RELATIONSHIP_ROWS(ROW)
#undef ROW
    RELATIONSHIP_TYPE_COUNT
} RelationshipType;

typedef struct {
    RelationshipType type;
    NodeId node;      /* The block that made it, or NONE. */
    const char *clue; /* That block's own, or NULL. It is the map's, and no save holds it. */
    union {
        Start start;
#define ROW(type, Struct, member, action, spec) Struct member;
        RELATIONSHIP_ROWS(ROW)
#undef ROW
    };
} Relationship;

/* For code that is about one type alone. Each gives NULL for any other. */

static inline const Connect *relationship_as_connect(const Relationship *relationship)
{
    return relationship->type == RELATIONSHIP_CONNECT ? &relationship->connect : NULL;
}

static inline const Combine *relationship_as_combine(const Relationship *relationship)
{
    return relationship->type == RELATIONSHIP_COMBINE ? &relationship->combine : NULL;
}

static inline const Request *relationship_as_request(const Relationship *relationship)
{
    return relationship->type == RELATIONSHIP_REQUEST ? &relationship->request : NULL;
}

static inline const Change *relationship_as_change(const Relationship *relationship)
{
    return relationship->type == RELATIONSHIP_CHANGE ? &relationship->change : NULL;
}

static inline const Insert *relationship_as_insert(const Relationship *relationship)
{
    return relationship->type == RELATIONSHIP_INSERT ? &relationship->insert : NULL;
}
