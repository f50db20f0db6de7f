/* The map: a drawing of the rooms about the hero, and a list that tells the same in words. */
#pragma once

#include "story/journal.h"
#include "terminal/state.h"

VerbFunction verb_map;

/* The place with that number on the map, or NULL. */
const ChartRoom *map_place(const Chart *chart, uint64_t number);
