/* Carries out a use together with the fetching that it needs: picking up, carrying in a
 * container, emptying a box and moving kept keys. All of that can be undone, so the solver never
 * searches over it. Everything goes through the executor, and is written down. */
#pragma once

#include "rules/solver/step.h"

typedef struct {
    Arena *arena;
    State *state;
    AuxiliaryMode mode;
    ActionList actions; /* What has been done to the state. */
    StepList steps;     /* The uses among them that were asked for. */
    Binder binder;      /* Its `work` counts that of the errands too. */

    State *backup;
    InstanceId *own_carrier; /* By instance: a container that the puzzle puts it in, or NONE. */
    IntList kept_locks;      /* The connections whose locks keep their keys. */
    InstanceId reserved;     /* Not to be left in a lock. */
    IntList sought;          /* Keys that this errand has already gone after. */
    int *way_in;             /* By area: the last connection of the best route there. */
    int *locks_passed;       /* By area: how many kept keys that route ties up, or NONE. */
    IntList near;
    IntList far;
} Errand;

/* How much had been written down at some point. */
typedef struct {
    int actions;
    int steps;
} Trail;

Errand *errand_create(Arena *arena, const Rules *rules);

/* Starts afresh from a copy of the state. */
void errand_begin(Errand *errand, const State *state, AuxiliaryMode mode);

Trail errand_trail(const Errand *errand);

/* Goes back to a state, and to what had been written down then. */
void errand_rewind(Errand *errand, const State *state, Trail trail);

/* These three change nothing if they fail. The first takes the step's things as they are, and
 * the second tries their twins too. */
bool errand_do_exactly(Errand *errand, const Step *step);
bool errand_do(Errand *errand, const Step *step);
bool errand_claim_goal(Errand *errand);

/* For locksmith.c: one action; and getting a thing into the bag, in a container if need be. */
bool errand_act(Errand *errand, Action action);
bool errand_carry(Errand *errand, InstanceId thing);
