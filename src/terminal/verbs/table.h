/* Every verb of the text adventure. */
#pragma once

#include "terminal/state.h"

extern const VerbSpec VERB_TABLE[];
