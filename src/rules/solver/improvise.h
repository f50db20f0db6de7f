/* Carries out an intended step with whatever will serve. Both change nothing if they fail. */
#pragma once

#include "rules/solver/rehearsal.h"

/* Takes twins where the step's own things will not do, and a like use where its own gives way. */
bool improvise_step(Rehearsal *rehearsal, const Step *step);

/* Takes or reaches the goal, if it is there to be had. Returns whether the game is won. */
bool improvise_claim_goal(Rehearsal *rehearsal);
