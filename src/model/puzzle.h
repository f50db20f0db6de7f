/* A generated puzzle: instances of items, and the relationships between them.
 *
 * Its arena owns it. It refers to its database and to the names in its map, which must outlive
 * it. Nothing changes it after generation. */
#pragma once

#include "model/relationship.h"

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

typedef struct {
    const Database *database;
    const char *seed;
    InstanceId goal;
    LIST(Area) areas; /* Only those needed. The first is the start. */
    LIST(Instance) instances;
    LIST(Relationship) relationships; /* In an order that wins, shortcuts last. */
} Puzzle;

/* Such as "frog" or, for a copy of `key`, "shed key". */
const char *puzzle_item_name(Arena *arena, const Puzzle *puzzle, InstanceId instance);

/* Such as "frog#1". */
const char *puzzle_instance_id(Arena *arena, const Puzzle *puzzle, InstanceId instance);

static inline const Facts *puzzle_facts(const Puzzle *puzzle, InstanceId instance)
{
    return database_facts(puzzle->database, puzzle->instances.at[instance].item);
}

/* Whether it is the lock of a door for which the map names none. */
static inline bool puzzle_is_plain_lock(const Puzzle *puzzle, InstanceId instance)
{
    const Instance *thing = &puzzle->instances.at[instance];
    return thing->is_lock && thing->item == puzzle->database->door_lock;
}
