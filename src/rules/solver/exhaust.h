/* The solver's last resort: trying everything that a player could do, breadth first. It settles
 * what the relaxed game allows and the rules of thumb cannot find a way to do. */
#pragma once

#include "rules/solver/rehearsal.h"
#include "rules/verdict.h"

/* The quicker means, which are tried at every state. With VERDICT_WINNABLE the rehearsal has won
 * from that state, and VERDICT_LOST is proven. */
typedef struct {
    Verdict (*judge)(void *context, const State *state);
    void *context;
} QuickJudge;

/* If the game is winnable, the rehearsal has won it from `start`. The limit is on the rehearsal's
 * work.
 */
Verdict exhaust(Rehearsal *rehearsal, const State *start, AuxiliaryMode mode, QuickJudge quick,
                int64_t limit);
