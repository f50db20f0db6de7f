/* The small moves that a plan grows by: claiming items, adding twigs, and taking both back. */
#pragma once

#include "generate/auto/plan.h"

/* How far a plan had grown. */
typedef struct {
    int twigs;
    int claims;
    int doors;
    int steps;
} Mark;

/* Walks part of a list from a random start. */
typedef struct {
    int count;
    int index;
    int left;
} Rotation;

Rotation rotation_of(Plan *plan, int count);
bool rotation_next(Rotation *rotation);

/* Facts as lists, each put together only once. */
IntList plan_list(Plan *plan, const IndexSet *set);
ItemList plan_fillers(Plan *plan, ItemId box);

/* Instances of an item in the plan so far, and one more if its capacity allows. */
int plan_claimed(const Plan *plan, ItemId item);
bool plan_claim(Plan *plan, ItemId item);

Mark plan_mark(const Plan *plan);

/* Keeps what was added since the mark if it worked and is not too long; else drops it. */
bool plan_keep_if(Plan *plan, Mark mark, bool worked);

TwigId plan_add_leaf(Plan *plan, ItemId item);

/* A step that yields `item`. NONE if an input is; `second` is ignored if `count` is 1. */
TwigId plan_add_step(Plan *plan, const char *type, ItemId item, int count, TwigId first,
                     TwigId second);

/* A new instance: a leaf, or for knowledge the step of learning it. NONE if there can be none. */
TwigId plan_supply(Plan *plan, ItemId item);

/* Whether the witch can carry what a twig yields. */
bool plan_moves(Plan *plan, TwigId id);

/* A leaf for a container that the filler fits in, or NONE. */
TwigId plan_supply_box(Plan *plan, ItemId filler, bool carryable);

/* Replaces the twig by one that puts it in a container, if it needs one. */
bool plan_make_portable(Plan *plan, TwigId *id);

/* Puts one of two new twigs in a container if that is the only way for them to meet. */
bool plan_bring_together(Plan *plan, TwigId *a, TwigId *b);

/* Tells a new branch what it is needed for. */
void plan_adopt(Plan *plan, TwigId id, TwigId consumer, DoorId needed_for);

/* Puts a leaf behind a new door. */
bool plan_grow_lock(Plan *plan, TwigId leaf);

static inline const Facts *facts(const Plan *plan, ItemId item)
{
    return database_facts(plan->database, item);
}

static inline Twig *twig(Plan *plan, TwigId id)
{
    return &plan->twigs.at[id];
}
