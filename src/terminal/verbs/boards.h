/* The verbs of dig and crate rooms. */
#pragma once

#include "terminal/state.h"

VerbFunction verb_board, verb_push;
VerbFunction verb_dig; /* The words name the cells. */

/* Walks to the end of a crate puzzle, if the way is clear. */
void boards_walk_through(Terminal *terminal);
