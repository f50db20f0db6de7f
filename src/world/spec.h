/* What a world must have: its links, its spatial rooms and enough rooms for each area. This is the
 * first stage of building one, and the scratch arena owns it. */
#pragma once

#include "world/prefab_picker.h"
#include "world/world.h"

/* A way from one area to another, or a dead end with a guarded item. */
typedef struct {
    AreaId from;
    AreaId to; /* NONE for a dead end. */
    InstanceId lock;
    InstanceId guarded;
    SpatialKind spatial;
    bool direct; /* With no room between, unless a spatial one. */
    const RiddleBoard *riddle;
} AreaLink;

typedef struct {
    int link;
    int fact; /* Of its riddle. */
} PlannedFact;

typedef struct {
    int way_in; /* The link by which the puzzle first reaches it, or NONE. */
    LIST(PlannedFact) facts;
    IntList links;  /* Once for each end that is here. */
    IntList things; /* The instances that lie in the open. */
    LIST(const Prefab *) rooms;
} AreaSpec;

typedef struct {
    AreaSpec *areas;
    int area_count;
    AreaLink *links;
    int link_count;
    int step_count; /* Of the puzzle. */
} WorldSpec;

/* With no riddle planned and no room dealt. */
WorldSpec world_spec_create(Arena *arena, const Puzzle *puzzle, Random *random, bool spatial);

/* Gives each area enough rooms for its links, things and facts. */
void world_spec_deal_rooms(Arena *arena, WorldSpec *spec, const Puzzle *puzzle,
                           PrefabPicker *picker, Random *random);
