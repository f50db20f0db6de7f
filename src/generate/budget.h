/* Counts work in steps, so that where a search gives up does not depend on the machine. */
#pragma once

#include "generate/generator_options.h"

/* What each kind of work costs, in rough proportion to its time and memory. */
enum {
    COST_GRAPH_PART = 25,
    COST_CHOICE = 2,
    COST_CLAUSE = 10,
    COST_PROPAGATION = 2
};

typedef struct {
    int64_t spent;
    int64_t limit;
    int64_t next_look; /* When to compare with the limit and report progress. */
    Progress progress;
    bool cancelled;
} Budget;

Budget budget_create(int64_t limit, Progress progress);

/* The workings of budget_spend. */
bool budget_look(Budget *budget);

/* False once the steps have run out or the work is cancelled, and from then on. */
static inline bool budget_spend(Budget *budget, int64_t steps)
{
    budget->spent += steps;
    return budget->spent < budget->next_look || budget_look(budget);
}

static inline void budget_exhaust(Budget *budget)
{
    budget->limit = budget->spent - 1;
    budget->next_look = 0;
}

static inline bool budget_left(const Budget *budget)
{
    return budget->spent <= budget->limit && !budget->cancelled;
}
