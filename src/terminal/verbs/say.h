/* Passing on knowledge by its own words, as in "say turnip" for a password that is Turnip. */
#pragma once

#include "terminal/state.h"

/* Whether the words name something that the hero knows, or all come in its description. */
bool words_are_knowledge(Terminal *terminal, Tokens words);

/* With no target, to the lock or character here that takes it. */
VerbFunction verb_say;
