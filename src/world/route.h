/* Finding room on the grid for a link. Private to the planner. */
#pragma once

#include "world/grid.h"

enum {
    MOST_BETWEEN = 2
};

/* A walk from a door through empty cells, to the cell of the room that the link leads to. */
typedef struct {
    RoomId from;
    Direction steps[MOST_BETWEEN + 1];
    int between; /* Rooms on the way: one fewer than the steps. NONE if there is no route. */
    int spatial; /* Which of them is the spatial one, or NONE. */
} GridRoute;

/* The best route for a link from the area at one of its ends, which is placed. It leads to an
 * unused door of the other area if that is placed too, and otherwise to an empty cell. */
GridRoute route_find(Grid *grid, const WorldSpec *spec, const AreaLink *link, AreaId here,
                     Random *random);
