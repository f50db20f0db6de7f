/* Completes a recipe of several, of which the player has brought two ingredients together, from
 * what she holds. Private to the rules. */
#pragma once

#include "rules/state.h"

typedef struct {
    const State *state;
    Action recipe; /* Its things are those to try first, or NONE. */
    Kind asked[MOST_PARTIES];
    void (*found)(void *context, Action action);
    void *context;
    InstanceId lacking; /* Set to the thing in `recipe` whose place was last left empty. */
} Gathering;

typedef enum {
    GATHERED_NOTHING, /* The two are not both ingredients. */
    GATHERED_TOO_FEW,
    GATHERED_ALL,
} Gathered;

/* Calls `found` for each way to complete it, with `a` and `b` as the action's thing and target.
 * Of twins that are alike only one is tried, and at most eight things for each ingredient. */
Gathered gather(Gathering *gathering, InstanceId a, InstanceId b);
