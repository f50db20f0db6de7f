/* The solver's last resort: trying everything that a player could do, breadth first. It settles
 * what the relaxed game allows and errands cannot find a way to do. */
#pragma once

#include "rules/solver.h"
#include "rules/solver/errand.h"

/* The quicker means, which are tried at every state. With VERDICT_WINNABLE the errand has won from
 * that state, and VERDICT_LOST is proven. */
typedef struct {
    Verdict (*judge)(void *context, const State *state);
    void *context;
} Oracle;

/* If the game is winnable, the errand has won it from `start`. The limit is on the errand's work.
 */
Verdict exhaust(Errand *errand, const State *start, AuxiliaryMode mode, Oracle oracle,
                int64_t limit);
