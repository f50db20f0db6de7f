/* The verbs that go from room to room, or look about. */
#pragma once

#include "terminal/state.h"

VerbFunction verb_look, verb_look_towards, verb_go, verb_go_back, verb_go_to, verb_leave;
VerbFunction verb_climb;       /* The verb's number is 1 for up, and -1 for down. */
VerbFunction verb_ask_the_way; /* For a way that no room has. */
