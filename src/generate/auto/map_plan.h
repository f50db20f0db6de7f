/* A plan is one concrete puzzle, grown backwards from the goal within the database's capacities.
 * The map that is written from it therefore fits, with the plan as its witness. */
#pragma once

#include "base/random.h"
#include "generate/auto/options.h"
#include "generate/auto/sources.h"
#include "model/map_source.h"

typedef int PlannedBlockId;

/* Doors are numbered backwards in time: door 0 is opened last. So what a door needs must lie in
 * the start's zone or behind a door with a higher number. */
typedef int DoorId;

/* One block of the plan. */
typedef struct {
    const char *type; /* NULL for a leaf, which becomes a spawn unless it grows. */
    ItemId item;
    PlannedBlockId consumer;
    PlannedBlockId inputs[MOST_KEYS];
    int input_count;
    DoorId needed_for; /* NONE for the goal. */
    DoorId behind;     /* The door that a leaf is the reason for, or NONE. */
    bool stays_whole;  /* It is mended or swayed already, or is only a box. */
    int area;          /* Of a leaf, once it is placed. */
} PlannedBlock;

typedef struct {
    ItemId lock; /* NONE for a plain door. */
    PlannedBlockId keys[MOST_KEYS];
    int key_count;
    DoorId lender;
    int source; /* Areas, once it is placed. */
    int dest;
} PlanDoor;

typedef struct {
    int from;    /* The area that an open passage joins it to, or NONE. */
    DoorId zone; /* The door that it lies behind, or NONE. */
    int depth;   /* Areas between it and the start. */
    int leaves;
    bool adjoins;
} PlanArea;

/* The lists that have had to be put together, which all the plans for one seed share. */
typedef struct {
    IndexMap positions; /* By the address of what each was made from. */
    LIST(ItemList) lists;
} PlanLists;

typedef struct {
    Arena *arena;
    const Database *database;
    PlanLists *lists;
    Random *random;
    AutoMapOptions options;
    ItemList locks;
    bool newer_patterns;       /* The database has properties that Puzzledice's do not. */
    IndexMap claimed;          /* By item. */
    ItemList claims;           /* In order, for going back. */
    LIST(PlannedBlock) blocks; /* The first yields the goal. */
    LIST(PlanDoor) doors;
    int steps;
    int most_steps;

    LIST(PlanArea) areas; /* The first is the start. */
    LIST(PlanDoor) shortcuts;
    IntList herrings; /* Their areas. */
} MapPlan;

/* Starts the plan with the goal lying about, or for knowledge one step away. False if it finds no
 * such step. */
bool map_plan_plant(MapPlan *plan, ItemId goal);

/* Starts it with the way that the sources give, if that is within capacity and not too long. */
bool map_plan_plant_from(MapPlan *plan, ItemId goal, const Sources *sources);

/* Each tries one way of adding steps at a leaf, and leaves the plan as it was if it cannot. */
typedef enum {
    GROW_TRADE,
    GROW_RECIPE,
    GROW_PARTS,
    GROW_MENDING,
    GROW_BOX,
    GROW_LOCK
} Growth;
bool map_plan_grow(MapPlan *plan, PlannedBlockId leaf, Growth growth);

/* The two ways of giving the plan areas. */
void map_plan_place_by_zones(MapPlan *plan);
void map_plan_place_in_skeleton(MapPlan *plan);

/* The map for a placed plan. With `pinned`, filters leave it no puzzle but the plan's own. */
MapSource *map_plan_write(Arena *arena, const MapPlan *plan, Random names, bool pinned);

static inline bool planned_is_leaf(const PlannedBlock *block)
{
    return !block->type;
}
