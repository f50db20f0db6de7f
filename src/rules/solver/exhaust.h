/* The solver's last resort: trying everything that a player could do, breadth first. It settles
 * what the relaxed game allows and the rules of thumb cannot find a way to do. */
#pragma once

#include "rules/solver.h"
#include "rules/solver/rehearsal.h"

/* The quicker means, which are tried at every state. With VERDICT_WINNABLE the rehearsal has won
 * from that state, and VERDICT_LOST is proven. */
typedef struct {
    Verdict (*judge)(void *context, const State *state);
    void *context;
} Oracle;

/* If the game is winnable, the rehearsal has won it from `start`. The limit is on the rehearsal's
 * work.
 */
Verdict exhaust(Rehearsal *rehearsal, const State *start, AuxiliaryMode mode, Oracle oracle,
                int64_t limit);
