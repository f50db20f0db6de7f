/* Counting, which reachability cannot do: what every win must use up, against what there can be. */
#pragma once

#include "rules/relaxed/relevance.h"

/* Works out all that is relevant in the present state. False if that proves the game lost. */
bool necessity_survey(Relevance *relevance);
