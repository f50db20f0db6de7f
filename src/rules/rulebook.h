/* Finds the rules for uses. They are written out when asked for, since listing all that a database
 * allows would take quadratic room. Private to the rules. */
#pragma once

#include "rules/rule.h"

/* Returns REFUSAL_NOTHING, or a better reason why there may be no rule. */
RefusalType rulebook_read(const Rules *rules, AuxiliaryMode mode, RuleQuery query,
                          RuleReader reader);

/* For one of the puzzle's actions, with its own things or anything else that serves. */
RuleQuery rulebook_query_own(Action own);

/* The same with only its own things. */
RuleQuery rulebook_query_exactly(const Rules *rules, Action own);

/* For the auxiliary uses of a type that work on a kind: as an ingredient, or as what is changed,
 * put in, taken apart or mended. */
RuleQuery rulebook_query_about(ActionType type, Kind kind);
