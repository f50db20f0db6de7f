/* A generated puzzle: instances of items, and the relationships between them.
 *
 * Its arena owns it. It refers to its database and to the names in its map, which must outlive
 * it. Nothing changes it after generation. */
#pragma once

#include "model/database.h"
#include "model/puzzle_map.h"

typedef int InstanceId;
typedef int AreaId; /* Into the puzzle's own areas. */

/* One that is made during play has neither `area` nor `inside`. */
typedef struct {
    ItemId item;
    int number; /* Tells it from others of its name: the 1 of "frog#1". */
    AreaId area;
    InstanceId inside;
    AreaId key_to;          /* For a copy of `key`, the area that it is named after; else NONE. */
    ConditionList state;    /* At the start, or when made. At most one value a property. */
    ConditionId works_when; /* NONE, or until it is so it can only be changed, mended, swayed or
                             * put in and taken out of things: it is broken, or asleep. */
    bool is_lock;           /* Stands in its source area. A plain door's is `door_lock`. */
    bool decoy;
    SpatialKind guard; /* A spatial room that the map asks for round it. */
} Instance;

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

typedef struct {
    Need ingredients[2];
    InstanceId result;
} Combine;

/* Things are handed over one at a time, and the last brings the reward or the change. */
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

typedef enum {
    RELATIONSHIP_START,
    RELATIONSHIP_CONNECT,
    RELATIONSHIP_COMBINE,
    RELATIONSHIP_REQUEST,
    RELATIONSHIP_CHANGE,
    RELATIONSHIP_INSERT,
    RELATIONSHIP_TAKE_APART,
    RELATIONSHIP_RESTORE,
    RELATIONSHIP_LEARN,
} RelationshipType;

typedef struct {
    RelationshipType type;
    NodeId node; /* The block that made it, or NONE. */
    union {
        Start start;
        Connect connect;
        Combine combine;
        Request request;
        Change change;
        Insert insert;
        TakeApart take_apart;
        Restore restore;
        Learn learn;
    };
} Relationship;

typedef struct {
    void (*start)(void *context, const Start *start);
    void (*connect)(void *context, const Connect *connect);
    void (*combine)(void *context, const Combine *combine);
    void (*request)(void *context, const Request *request);
    void (*change)(void *context, const Change *change);
    void (*insert)(void *context, const Insert *insert);
    void (*take_apart)(void *context, const TakeApart *take_apart);
    void (*restore)(void *context, const Restore *restore);
    void (*learn)(void *context, const Learn *learn);
} RelationshipVisitor;

/* Initialises a visitor from the functions PREFIX_visit_start and so on. Every visitor is made
 * this way, so that the compiler demands a case of each for a new kind of relationship. */
#define RELATIONSHIP_VISITOR(prefix)                                                               \
    {                                                                                              \
        prefix##_visit_start, prefix##_visit_connect, prefix##_visit_combine,                      \
            prefix##_visit_request, prefix##_visit_change, prefix##_visit_insert,                  \
            prefix##_visit_take_apart, prefix##_visit_restore, prefix##_visit_learn                \
    }

void relationship_accept(const Relationship *relationship, const RelationshipVisitor *visitor,
                         void *context);

/* As in the puzzle output: "combine", "take-apart". */
const char *relationship_type_name(RelationshipType type);

/* The instances that a relationship works on, and those that it makes or alters. */
typedef struct {
    InstanceId uses[1 + 2 * MOST_REQUESTED];
    int use_count;
    InstanceId yields[MOST_PARTS];
    int yield_count;
} Participants;

Participants relationship_participants(const Relationship *relationship);

/* Whether it is something that the player does, unlike a start or an open passage. */
bool relationship_is_step(const Relationship *relationship);

typedef struct {
    const Database *database;
    const char *seed;
    InstanceId goal;
    LIST(Area) areas; /* Only those needed. The first is the start. */
    LIST(Instance) instances;
    LIST(Relationship) relationships; /* In an order that wins, shortcuts last. */
} Puzzle;

/* The steps that winning takes. */
int puzzle_step_count(const Puzzle *puzzle);

/* Such as "frog" or, for a copy of `key`, "shed key". */
const char *puzzle_item_name(Arena *arena, const Puzzle *puzzle, InstanceId instance);

/* Such as "frog#1". */
const char *puzzle_instance_id(Arena *arena, const Puzzle *puzzle, InstanceId instance);

static inline const Facts *puzzle_facts(const Puzzle *puzzle, InstanceId instance)
{
    return database_facts(puzzle->database, puzzle->instances.at[instance].item);
}
