/* A designer's say in where and how an item appears: `homeplaces`, `drawweight`, `alwayspresent`
 * and `neverloose`, which are in its Facts. */
#pragma once

#include "model/facts.h"
#include "model/puzzle_map.h"

enum {
    USUAL_DRAW_WEIGHT = 10,
    MOST_DRAW_WEIGHT = 1000
};

/* Whether the item may start in the area: it has no homes, or one is a word or a run of words in
 * the area's name, title or theme. The last two may be NULL. */
bool casting_is_at_home(const Facts *facts, const Area *area);

/* Whether the item may lie or stand about there, in no container. */
static inline bool casting_may_lie_in(const Facts *facts, const Area *area)
{
    return !facts->never_loose && casting_is_at_home(facts, area);
}
