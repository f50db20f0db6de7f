/* Why a use that would lose the game is declined. */
#pragma once

#include "rules/solver/known_plan.h"

/* Fills in the refusal's `kept` and `kept_for`, if something that the action would use up or hand
 * over is still wanted by the plan or by the puzzle. `effects` are those that it would have. */
void keeping_explain(Refusal *refusal, const KnownPlan *plan, const State *state, Action action,
                     const Effects *effects);
