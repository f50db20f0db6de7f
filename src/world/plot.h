/* Rooms set out on the grid, before they have tiles. Private to the world. */
#pragma once

#include "world/world.h"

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
