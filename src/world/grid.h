/* A plan under construction: which cells are taken, and which sides of each area are unused.
 * Private to the planner. */
#pragma once

#include "world/plot.h"
#include "world/spec.h"

/* One side of a room. */
typedef struct {
    RoomId room;
    Direction side;
} Door;

typedef LIST(Door) DoorList;

typedef struct {
    Arena *arena;
    FloorPlan plan;
    IndexMap rooms;  /* By floor and cell. */
    DoorList *doors; /* By area. Used ones are dropped when next sampled. */
    int floors;
} Grid;

enum {
    DOOR_SAMPLE = 8
};

/* Choosing among a few doors, and not all, keeps an area with thousands of exits linear. */
typedef struct {
    Door at[DOOR_SAMPLE];
    int count;
} DoorSample;

Grid grid_create(Arena *arena, int area_count);

/* The room in a cell, or NONE. */
RoomId grid_room_at(const Grid *grid, int floor, Point cell);

/* How many of a cell's four neighbours are empty. */
int grid_elbow_room(const Grid *grid, int floor, Point cell);

/* Whether the cell beyond the door is empty. */
bool grid_door_is_clear(const Grid *grid, Door door);

/* Adds a room in the empty cell beyond a door, and joins the two. */
RoomId grid_add_beyond(Grid *grid, Door door, Plot plot);

/* Adds a room on a floor of its own, joined to nothing. */
RoomId grid_add_on_new_floor(Grid *grid, Plot plot);

/* With stairs, unless the doors face each other. */
void grid_join(Grid *grid, Door a, Door b);

/* Some of an area's unused doors: at least one, if it has any. */
DoorSample grid_sample_doors(Grid *grid, AreaId area, Random *random);
