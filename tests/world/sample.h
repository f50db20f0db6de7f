/* Made-up puzzles and rooms to build worlds from. Everything belongs to the arena passed in. */
#pragma once

#include "world/world.h"

typedef struct {
    int areas;
    int loops; /* Connections beyond those that reach every area. */
    int things;
    int hub_percent; /* How often a new area is joined to the start. */
    int spatial_percent;
    int adjoining_percent;
} Sample;

/* An area graph with things lying in it. Half of the connections are locked. */
Puzzle *sample_puzzle(Arena *arena, Sample sample, int seed);

PrefabList shipped_prefabs(Arena *arena);
