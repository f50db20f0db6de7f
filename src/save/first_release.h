/* All that the first release's saves take for granted and do not say. What is here
 * must give the same results for good. */
#pragma once

#include "run/ruleset.h"

/* What a save in format 1 was played under. */
Ruleset first_release_ruleset(void);
