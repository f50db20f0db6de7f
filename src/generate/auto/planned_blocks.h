/* The small moves that a plan grows by: claiming items, adding blocks, and taking both back. */
#pragma once

#include "generate/auto/map_plan.h"

/* How far a plan had grown. */
typedef struct {
    int blocks;
    int claims;
    int doors;
    int steps;
} MapPlanMark;

/* Walks part of a list from a random start. */
typedef struct {
    int count;
    int index;
    int left;
} Rotation;

Rotation rotation_of(MapPlan *plan, int count);
bool rotation_next(Rotation *rotation);

/* Facts as lists, each put together only once. */
IntList map_plan_list(MapPlan *plan, const IndexSet *set);
ItemList map_plan_fillers(MapPlan *plan, ItemId box);

/* Instances of an item in the plan so far, and one more if its capacity allows. */
int map_plan_claimed(const MapPlan *plan, ItemId item);
bool map_plan_claim(MapPlan *plan, ItemId item);

MapPlanMark map_plan_mark(const MapPlan *plan);

/* Keeps what was added since the mark if it worked and is not too long; else drops it. */
bool map_plan_keep_if(MapPlan *plan, MapPlanMark mark, bool worked);

PlannedBlockId map_plan_add_leaf(MapPlan *plan, ItemId item);

/* A step that yields `item`. NONE if an input is; `second` is ignored if `count` is 1. */
PlannedBlockId map_plan_add_step(MapPlan *plan, const char *type, ItemId item, int count,
                                 PlannedBlockId first, PlannedBlockId second);

/* A new instance: a leaf, or for knowledge the step of learning it. NONE if there can be none. */
PlannedBlockId map_plan_supply(MapPlan *plan, ItemId item);

/* Whether the witch can carry what a block yields. */
bool map_plan_moves(MapPlan *plan, PlannedBlockId id);

/* A leaf for a container that the filler fits in, or NONE. */
PlannedBlockId map_plan_supply_box(MapPlan *plan, ItemId filler, bool carryable);

/* Replaces the block by one that puts it in a container, if it needs one. */
bool map_plan_make_portable(MapPlan *plan, PlannedBlockId *id);

/* Puts one of two new blocks in a container if that is the only way for them to meet. */
bool map_plan_bring_together(MapPlan *plan, PlannedBlockId *a, PlannedBlockId *b);

/* Tells a new branch what it is needed for. */
void map_plan_adopt(MapPlan *plan, PlannedBlockId id, PlannedBlockId consumer, DoorId needed_for);

/* Puts a leaf behind a new door. */
bool map_plan_grow_lock(MapPlan *plan, PlannedBlockId leaf);

static inline const Facts *facts(const MapPlan *plan, ItemId item)
{
    return database_facts(plan->database, item);
}

static inline PlannedBlock *planned(MapPlan *plan, PlannedBlockId id)
{
    return &plan->blocks.at[id];
}
