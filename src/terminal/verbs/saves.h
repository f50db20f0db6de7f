/* Saving, and the verbs that leave one game for another. */
#pragma once

#include "terminal/state.h"

VerbFunction verb_save, verb_list_saves, verb_delete, verb_restart;
VerbFunction
    verb_restore;       /* The verb's number is whether this game's save comes before the newest. */
VerbFunction verb_quit; /* It does not read its instruction. */
