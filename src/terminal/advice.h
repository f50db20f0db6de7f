/* Puts the exact hint into a sentence that the player can type here and now. */
#pragma once

#include "terminal/state.h"

/* NULL if there is no hint, or if the verbs in force cannot say it. */
const char *advice_sentence(Terminal *terminal);
