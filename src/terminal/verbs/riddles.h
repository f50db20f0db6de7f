/* Ringing a riddle's bells, and picking among its statues. */
#pragma once

#include "terminal/state.h"

/* Whether the words name nothing but bells of this room; or just one of its statues. */
bool riddle_names_bells(Terminal *terminal, Tokens words);
bool riddle_names_a_statue(Terminal *terminal, Tokens words);

VerbFunction verb_choose;
VerbFunction verb_choose_amiss;
