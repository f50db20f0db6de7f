/* The stages of building a world, private to this layer: a spec says what the world must have, a
 * plan sets its rooms out on the grid, and furnishing fills them. One scratch arena owns both. */
#pragma once

#include "world/world.h"

/* Picks prefabs so that none is repeated while another that suits is unused. */
typedef struct {
    const PrefabList *prefabs;
    int *uses;
    const Prefab *bare;
} PrefabPicker;

PrefabPicker prefab_picker_create(Arena *arena, const PrefabList *prefabs);
const Prefab *prefab_pick(PrefabPicker *picker, Random *random, RoomKind kind, const Area *area);

/* An unused room that was made for a place with such a title, or NULL. */
const Prefab *prefab_pick_by_title(PrefabPicker *picker, Random *random, const Area *area);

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

/* A room without its tiles. */
typedef struct {
    RoomKind kind;
    AreaId area;
    int floor;
    Point cell;
    Exit exits[DIRECTION_COUNT];
    const Prefab *prefab; /* Of an area room. */
    int link;             /* Of any other. */
    Direction entrance;   /* Of a spatial room: the side nearer its link's source. */
} Plot;

typedef struct {
    LIST(Plot) plots;
    RoomId *first_rooms; /* By area. An area's own rooms follow one another. */
    int stairs;
} FloorPlan;

FloorPlan floor_plan_create(Arena *arena, const WorldSpec *spec, Random *random);

/* Generates the puzzle of a spatial room, and lays its tiles over solid wall. */
Board board_build(Arena *scratch, Random *random, SpatialKind kind, Direction entrance,
                  Tiles *tiles);

/* Where the guarded item lies. */
Point board_prize(const Board *board, Direction entrance);

/* Paths and ornaments, once the doorways are cut. `board` is the room's own, or NULL. */
void dress_room(Room *room, const Board *board, Random *random);
