/* Which option backtracking tries first, in a database whose designer has cast its items. That
 * changes how often a puzzle comes up, and never whether one is found. */
#pragma once

#include "generate/search/search.h"

/* As bits, some of the first of the database's `always_present` items. */
typedef uint64_t Wishes;

static inline bool draw_is_cast(const Graph *graph)
{
    return graph->database->is_weighted || graph->database->always_present.count > 0;
}

/* For the next attempt, picks ways down from the root to as many of those items as it can, and
 * gives them. */
Wishes draw_steer(const OptionSearch *search);

/* An index among a filtered task's options: that on such a way, or else one drawn by weight. */
int draw_option(const OptionSearch *search, Task *task);

/* Whether each has been claimed. `spare` is what is left of each item's capacity. */
bool draw_has_granted(const Graph *graph, Wishes wishes, const int *spare);
