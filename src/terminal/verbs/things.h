/* The verbs that handle things. */
#pragma once

#include "terminal/state.h"

/* The verb's number is the CommandType. */
VerbFunction verb_on_thing;

/* The verb's number is the ActionType that it suggests, or NONE. */
VerbFunction verb_use;
VerbFunction verb_give;   /* With no target, to whoever is waiting. */
VerbFunction verb_strike; /* Never a character: the verb's answer is for those. */

/* A designer's world may call for any verb at all, so any one word serves between two names. */
bool words_are_one(Terminal *terminal, Tokens words);

VerbFunction verb_take_all; /* The words name the exceptions. */
VerbFunction verb_examine_all, verb_put_in, verb_greet, verb_find, verb_open, verb_drop;

/* For what players try that does nothing, but deserves the verb's answer. */
VerbFunction verb_refuse;

/* If a lock has just taken one key of several, goes on to the others that the hero has. */
void things_use_other_keys(Terminal *terminal, ThingId lock, int missing_before);
