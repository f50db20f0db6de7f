/* Moves keys among the locks that keep them. */
#pragma once

#include "rules/solver/errand.h"

/* Opens a way to the area, taking keys back from locks that it does not pass through and going
 * after others if need be. On failure, keys may have moved. */
bool locksmith_open_way(Errand *errand, AreaId area);

/* Whether a thing is of an item that fits any lock that keeps its key. */
bool locksmith_is_key(const Errand *errand, InstanceId thing);
