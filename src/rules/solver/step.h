/* A use that the solver intends, in a form that survives detours: twins may stand in later. */
#pragma once

#include "rules/executor.h"

/* A set of twins: the first of them in the puzzle or, for an item that the puzzle lacks, the
 * count of its instances plus the item. */
typedef int Kind;

typedef struct {
    Action action; /* Its things are those to try first, or NONE. */
    Kind thing;
    Kind target;   /* Or NONE. */
    bool stock_up; /* It uses up a kept key, so first fetch whatever that key could reach. */
} Step;

typedef LIST(Step) StepList;

Kind kind_of_thing(const State *state, InstanceId thing);
Kind kind_of_item(const Rules *rules, ItemId item);
ItemId kind_item(const Rules *rules, Kind kind);

Step step_of(const State *state, Action action);

/* Finds the ways to carry out steps. Its arena owns its lists, which it reuses. */
typedef struct {
    Arena *arena;
    IntList things;
    IntList targets;
    ActionList actions;
    int64_t work; /* Counts up. */
} Binder;

/* Fills `binder->actions` with those that suit a step, leaving out twins that could make no
 * difference. The step's own things come first, and twins fill each role up to `most` things. */
void step_bind(Binder *binder, const State *state, AuxiliaryMode mode, const Step *step, int most);
