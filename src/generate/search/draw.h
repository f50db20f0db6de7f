/* Which option backtracking and repair try first, in a database whose designer has cast its items.
 * That changes how often a puzzle comes up, and never whether one is found. */
#pragma once

#include "generate/search/search.h"

static inline bool draw_is_cast(const Graph *graph)
{
    return graph->database->is_weighted || graph->database->always_present.count > 0;
}

/* For the next attempt, picks ways down from the root to as many `always_present` items as it
 * can. */
void draw_steer(const OptionSearch *search);

/* An index among a filtered task's options: that on such a way, or else one drawn by weight. */
int draw_option(const OptionSearch *search, Task *task);

/* Whether the puzzle that a search has found has every item that it was last steered towards. */
bool draw_has_arrived(const OptionSearch *search, Arena *scratch);
