/* The verbs that only tell the player things. None reads its instruction. */
#pragma once

#include "terminal/state.h"

VerbFunction verb_help, verb_inventory, verb_journal, verb_status;
