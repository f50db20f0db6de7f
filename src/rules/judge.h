/* Whether things suit an action, wherever they happen to be. Private to the rules. */
#pragma once

#include "rules/state.h"

/* Finds the relationship that an action fires, and refuses things that are the wrong ones or in
 * the wrong state for it. The action's things must exist. */
Refusal judge_use(const State *state, AuxiliaryMode mode, Action action,
                  Relationship *relationship);
