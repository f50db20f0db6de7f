/* Carries out an action that has been judged, and notices a win. Private to the rules. */
#pragma once

#include "rules/rule.h"
#include "rules/state.h"

/* `rule` is NULL unless the action is a use. Whatever it leaves that cannot be carried lands in
 * `where`; with NONE, that goes to the bag like the rest. */
void perform(State *state, const Rule *rule, Action action, AreaId where, Effects *effects);
