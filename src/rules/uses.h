/* What a player can mean by using one thing, or one thing on another. */
#pragma once

#include "rules/executor.h"

enum {
    MOST_OTHER_USES = 16, /* Besides putting either thing in the other, which always has room. */
    MOST_USES = MOST_OTHER_USES + 2
};

typedef struct {
    Action at[MOST_USES]; /* Best first, and no two with the same outcome. */
    int count;
    Refusal refusal; /* Why there are none, if so. */
} Uses;

/* The actions that the executor accepts between two things, in either order; `b` is NONE to use
 * `a` alone (take apart by hand, learn from). The puzzle's own relationships come first, then
 * those in which a twin stands in, then auxiliary ones. A recipe of several is completed from what
 * she holds, and is listed for each way to do so. Taking is not a use: see action_on. */
Uses uses_between(const State *state, AuxiliaryMode mode, InstanceId a, InstanceId b);

/* The position of an action among the uses, or NONE. A combine is the same in any order. */
int uses_find(const Uses *uses, Action action);

/* The action that puts a filler in a container, whether or not the executor accepts it. */
Action uses_put_in(const State *state, InstanceId filler, InstanceId container);
