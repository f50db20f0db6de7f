#include "generate/budget.h"

enum {
    STEPS_BETWEEN_REPORTS = 200000
};

static int64_t next_look_after(int64_t spent, int64_t limit)
{
    return limit - spent < STEPS_BETWEEN_REPORTS ? limit : spent + STEPS_BETWEEN_REPORTS;
}

Budget budget_create(int64_t limit, Progress progress)
{
    return (Budget){.limit = limit, .next_look = next_look_after(0, limit), .progress = progress};
}

/* Spending is one addition and one comparison, and all else waits until `next_look`. That is 0 once
 * the budget is gone, so that every later spending comes here and fails. */
bool budget_look(Budget *budget)
{
    Progress progress = budget->progress;
    if (budget_left(budget) && progress.report) {
        budget->cancelled = !progress.report(progress.context, budget->spent, budget->limit);
    }
    budget->next_look = budget_left(budget) ? next_look_after(budget->spent, budget->limit) : 0;
    return budget_left(budget);
}
