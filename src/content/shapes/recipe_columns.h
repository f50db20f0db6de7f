/* Deciding whether a property of the items, other than `madeby`, holds their recipes. */
#pragma once

#include "content/shapes/portions.h"

/* Whether its items already give a game with steps. Such a file means just what it always has. */
bool draft_plays_as_it_is(const Draft *draft);

/* Leaves a role that holds ingredients only on the properties that are to be read as recipes.
 * Warns of any that looks like them and is not. */
void recipe_columns_choose(Draft *draft, PortionReader *reader);
