/* Orders that need not name whom they are for: "say turnip" for a password that is Turnip, and
 * "wear disguise". */
#pragma once

#include "terminal/state.h"

/* Whether the words name something that the hero knows, or all come in its description. */
bool words_are_knowledge(Terminal *terminal, Tokens words);

/* With no target, to the lock or character here that takes it. */
VerbFunction verb_say;

/* For the lock here that it gets her past. With none, the verb has an answer. */
VerbFunction verb_wear;
