/* A plan is one concrete puzzle, grown backwards from the goal within the database's capacities.
 * The map that is written from it therefore fits, with the plan as its witness. */
#pragma once

#include "base/random.h"
#include "generate/auto/options.h"
#include "generate/auto/sources.h"
#include "model/map_source.h"

enum {
    MOST_NEEDS_AN_ITEM = 64 /* That are looked at, however deep its ancestry. */
};

typedef int PlannedBlockId;

/* Doors are numbered backwards in time: door 0 is opened last. So what a door needs must lie in
 * the start's zone or behind a door with a higher number. */
typedef int DoorId;

/* One block of the plan: a step, a leaf, or an echo, which stands for another block that serves
 * again. A leaf becomes a spawn unless it grows. */
typedef struct {
    const char *type; /* Of a step; else NULL. */
    ItemId item;
    PlannedBlockId echoes; /* NONE but for an echo. */
    PlannedBlockId consumer;
    PlannedBlockId inputs[MOST_INPUTS];
    int input_count;
    DoorId needed_for; /* The first door that waits for it, or NONE. */
    DoorId behind;     /* The door that a leaf is the reason for, or NONE. */
    bool stays_whole;  /* It is mended or swayed already, or is only a box. */
    bool kept;         /* Its consumer leaves it as it was, so it may be echoed. */
    int area;          /* Of a leaf once it is placed; else NONE. */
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
    int from;    /* The area before it on the way from the start, or NONE. */
    bool locked; /* That way is a door. */
    DoorId zone; /* The door that it lies behind, or NONE. */
    int depth;   /* Areas between it and the start. */
    int turn;    /* When it is reached, as in generate/exploration.h. */
    int ways_on;
    int leaves;
    const char *title; /* NULL until it is named. */
    const char *theme; /* These two are as in SourceArea. */
    const char *approach;
} PlanArea;

typedef struct {
    const char *title;
    const char *theme;
    int uses;
} PlanPlace;

/* The lists that have had to be put together, which all the plans for one seed share. */
typedef struct {
    IndexMap positions; /* By the address of what each was made from. */
    LIST(ItemList) lists;
} PlanLists;

/* The growing that is under way. */
typedef struct {
    PlannedBlockId leaf;    /* That is being grown or locked away. */
    DoorId needed_for;      /* The first door that will wait for what is added. */
    PlannedBlockId settled; /* Blocks before this one were there already. */
    int tries_left;
} PlanSprout;

typedef struct {
    Arena *arena;
    const Database *database;
    PlanLists *lists;
    Random *random;
    AutoMapOptions options;
    ItemList locks;
    bool has_paired_locks;     /* Some keep their keys. */
    bool newer_patterns;       /* The database has properties that Puzzledice's do not. */
    const bool *asked_for;     /* By need: whether any list names it. */
    IndexMap claimed;          /* By item; for such a need, of its members. */
    ItemList claims;           /* In order, for going back. */
    LIST(PlannedBlock) blocks; /* The first yields the goal. */
    LIST(PlanDoor) doors;
    int steps; /* Doors included. */
    int most_steps;
    int steps_before_doors;
    int echoes;
    int echoes_wanted;
    bool must_echo; /* For now, nothing may grow but by a thing that serves again. */
    PlanSprout sprout;

    LIST(PlanArea) areas;   /* The first is the start. */
    LIST(PlanPlace) places; /* To name them after. */
    LIST(PlanDoor) shortcuts;
    IntList herrings; /* Their areas. */
    int riddles;
} MapPlan;

/* A plan with no block. Any number of copies of it can be grown, each on its own. */
MapPlan map_plan_create(Arena *arena, const Database *database, Random *random,
                        AutoMapOptions options, int most_steps);

/* Instances of an item in the plan so far. */
int map_plan_claimed(const MapPlan *plan, ItemId item);

/* Starts the plan with the goal lying about or, if it cannot, a few steps away. False if it finds
 * no such steps. */
bool map_plan_plant(MapPlan *plan, ItemId goal);

/* Starts it with the way that the sources give, if that is within capacity and not too long. */
bool map_plan_plant_from(MapPlan *plan, ItemId goal, const Sources *sources);

/* Each tries one way of adding steps at a leaf, and leaves the plan as it was if it cannot. */
typedef enum {
    GROW_LESSON,
    GROW_TRADE,
    GROW_RECIPE,
    GROW_PARTS,
    GROW_MENDING,
    GROW_BOX,
    GROWTH_COUNT
} Growth;
bool map_plan_grow(MapPlan *plan, PlannedBlockId leaf, Growth growth);

/* Likewise, of putting it behind a new door: a plain one, or one of the database's own locks. */
typedef enum {
    LOCK_ANY,
    LOCK_OWN
} LockChoice;
bool map_plan_lock(MapPlan *plan, PlannedBlockId leaf, LockChoice choice);

/* Grows a planted plan to `aim` steps, or as far as its items go. */
void map_plan_fill(MapPlan *plan, int aim);

/* Gives the plan its areas, with up to that many riddles between them. */
void map_plan_place(MapPlan *plan, int riddles);

/* The map for a placed plan. With `pinned`, filters leave it no puzzle but the plan's own. */
MapSource *map_plan_write(Arena *arena, const MapPlan *plan, bool pinned);

static inline const Facts *facts(const MapPlan *plan, ItemId item)
{
    return database_facts(plan->database, item);
}

static inline bool planned_is_leaf(const PlannedBlock *block)
{
    return !block->type && block->echoes == NONE;
}

/* The block that an echo stands for, and any other itself. */
static inline PlannedBlockId planned_original(const MapPlan *plan, PlannedBlockId id)
{
    return plan->blocks.at[id].echoes != NONE ? plan->blocks.at[id].echoes : id;
}

static inline ItemId plan_door_lock(const MapPlan *plan, const PlanDoor *door)
{
    return door->lock != NONE ? door->lock : plan->database->door_lock;
}

/* Whether that many doors would be at most a third of the steps. */
static inline bool map_plan_can_bear(const MapPlan *plan, int doors)
{
    return 2 * doors <= plan->steps - plan->doors.count;
}
