/* The things that a step brings together, as a clue sees them. */
#pragma once

#include "rules/relationship_spec.h"
#include "rules/timeline.h"

enum {
    MOST_TAKERS = 1 + MOST_KEYS
};

typedef struct {
    Need need;
    const RelationshipRole *role;
    int index;        /* Among those who take that role. */
    ItemId kind;      /* An abstract item by which it can be asked for, or NONE. */
    bool any_will_do; /* The step, or for a thing that is changed the one that it serves, takes
                       * whatever is of that kind. */
    bool is_changee;
} Taker;

typedef struct {
    Taker at[MOST_TAKERS]; /* In the order of the roles. */
    int count;
    int subject; /* The one that the step is done to, such as a lock, which is no secret; or NONE.
                  * The others are brought to it one at a time. */
} Takers;

Takers step_takers(const Timeline *timeline, int step);
