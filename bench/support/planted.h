/* A large puzzle whose solution is known to exist, and is hidden among decoys. */
#pragma once

#include "base/diagnostics.h"

#define PLANTED_GOAL "thing 0"

/* Writes a database as CSV, and a map as JSON: a random tree of combinations with an odd number of
 * blocks. Each item can be used once, and beside its true recipe has rivals that want the items of
 * other branches. The same number always gives the same files. */
bool planted_write(int blocks, const char *database, const char *map, Diagnostics *diagnostics);
