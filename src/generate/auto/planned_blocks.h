/* The small moves that a plan grows by: claiming items, adding blocks, and taking both back. */
#pragma once

#include "generate/auto/map_plan.h"

/* How far a plan had grown. */
typedef struct {
    int blocks;
    int claims;
    int doors;
    int steps;
    int echoes;
} MapPlanMark;

/* Facts as lists, each put together only once. */
IntList map_plan_list(MapPlan *plan, const IndexSet *set);
ItemList map_plan_fillers(MapPlan *plan, ItemId box);

/* One more instance of an item, if its capacity allows. */
bool map_plan_claim(MapPlan *plan, ItemId item);

MapPlanMark map_plan_mark(const MapPlan *plan);

/* Keeps what was added since the mark if it worked and is not too long; else drops it. */
bool map_plan_keep_if(MapPlan *plan, MapPlanMark mark, bool worked);

PlannedBlockId map_plan_add_leaf(MapPlan *plan, ItemId item);

/* A step that yields `item`. NONE if an input is, or if two inputs are one thing. */
PlannedBlockId map_plan_add_step(MapPlan *plan, const char *type, ItemId item,
                                 const PlannedBlockId *inputs, int count);
PlannedBlockId map_plan_add_pair(MapPlan *plan, const char *type, ItemId item, PlannedBlockId first,
                                 PlannedBlockId second);

/* A leaf for a new instance. NONE if there can be none. */
PlannedBlockId map_plan_supply(MapPlan *plan, ItemId item);

/* Likewise for a step at `leaf`, but never of a thing that the step is a way to. If the step
 * `keeps` it, an instance that is in the plan already serves again where it can. */
PlannedBlockId map_plan_supply_for(MapPlan *plan, PlannedBlockId leaf, ItemId item, bool keeps);

/* Whether the witch can carry what a block yields. */
bool map_plan_moves(MapPlan *plan, PlannedBlockId id);

/* A leaf for a container that the filler fits in, or NONE. */
PlannedBlockId map_plan_supply_box(MapPlan *plan, ItemId filler, bool carryable);

/* Replaces the block by one that puts it in a container, if it needs one. */
bool map_plan_make_portable(MapPlan *plan, PlannedBlockId *id);

/* Puts new blocks in containers until at most one cannot be carried. False if one is NONE. */
bool map_plan_bring_together(MapPlan *plan, PlannedBlockId *inputs, int count);

/* Tells a new branch what it is needed for. */
void map_plan_adopt(MapPlan *plan, PlannedBlockId id, PlannedBlockId consumer, DoorId needed_for);

/* Notes what is about to grow, for echoes to be judged by. */
void map_plan_sprout(MapPlan *plan, PlannedBlockId leaf, DoorId needed_for);

/* grow.c. Grows the leaves since the mark that may not lie about. False if one remains. */
bool map_plan_grow_the_unloose(MapPlan *plan, MapPlanMark mark);

/* trades.c. The step of a trade for the leaf's item, or NONE; and a block with a change on top, or
 * as it was if nothing can make it so. */
PlannedBlockId map_plan_trade(MapPlan *plan, PlannedBlockId leaf, ItemId giver);
PlannedBlockId map_plan_with_change(MapPlan *plan, PlannedBlockId changee, ConditionId becomes);

static inline PlannedBlock *planned(MapPlan *plan, PlannedBlockId id)
{
    return &plan->blocks.at[id];
}
