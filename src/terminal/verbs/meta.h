/* The verbs that speak to the game, and not to the hero. */
#pragma once

#include "terminal/state.h"

VerbFunction verb_plain;    /* The verb's number is the CommandType. */
VerbFunction verb_drawings; /* The verb's number is whether to draw. */
VerbFunction verb_wait, verb_mode, verb_difficulty;
