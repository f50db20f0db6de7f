/* Turning recipes, wherever a file has them, into the `madeby` of its items. */
#pragma once

#include "content/draft.h"

/* Does nothing to a draft that is in the game's own shape. Returns how many recipes it made. */
int gather_recipes(Draft *draft);
