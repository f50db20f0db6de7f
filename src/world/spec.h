/* What a world must have: its links, its spatial rooms and enough rooms for each area. This is the
 * first stage of building one, and the scratch arena owns it. */
#pragma once

#include "world/prefab_picker.h"

/* A way from one area to another, or a dead end with a guarded item. */
typedef struct {
    AreaId from;
    AreaId to; /* NONE for a dead end. */
    InstanceId lock;
    InstanceId guarded;
    SpatialKind spatial;
    bool direct; /* With no room between, unless a spatial one. */
} AreaLink;

typedef struct {
    IntList links;  /* Once for each end that is here. */
    IntList things; /* The instances that lie in the open. */
    LIST(const Prefab *) rooms;
} AreaSpec;

typedef struct {
    AreaSpec *areas;
    int area_count;
    AreaLink *links;
    int link_count;
} WorldSpec;

WorldSpec world_spec_create(Arena *arena, const Puzzle *puzzle, PrefabPicker *picker,
                            Random *random, bool spatial);
