/* The second stage of building a world: setting its rooms out on the grid. The scratch arena owns
 * the plan. */
#pragma once

#include "world/plot.h"
#include "world/spec.h"

FloorPlan floor_plan_create(Arena *arena, const WorldSpec *spec, Random *random);
