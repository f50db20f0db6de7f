/* A short cut for large maps over recipes with many cycles, where judging would walk down to the
 * spawns for every task and find that nearly all are viable.
 *
 * An item is endless if each kind of block in the map can yield it from endless items. A branch
 * made of such blocks alone can then yield it however deep it is, with no need to look. */
#pragma once

#include "generate/graph.h"

/* Fills in the graph's `endless` and `simple`, if the map is large enough to repay the work. */
void graph_find_endless_items(Graph *graph);
