/* Whether things suit a use, wherever they happen to be. Private to the rules. */
#pragma once

#include "rules/rulebook.h"
#include "rules/state.h"

/* Refuses things that are the wrong ones for the rule, or in the wrong state. They must exist. */
Refusal judge_things(const State *state, AuxiliaryMode mode, const Rule *rule, Action action);

/* Finds the action's rule, and judges its things by it. Also refuses a use that has been made
 * already, or that gives way to a like one. */
Refusal judge_use(const State *state, AuxiliaryMode mode, Action action, Rule *rule);

/* For the rules that an action might follow. */
RuleQuery judge_query(const State *state, Action action);
