/* Places and directions on a grid whose rows count down from the top. */
#pragma once

#include <stdbool.h>
#include <stdlib.h>

typedef struct {
    int x;
    int y;
} Point;

/* Clockwise. */
typedef enum {
    NORTH,
    EAST,
    SOUTH,
    WEST,
    DIRECTION_COUNT
} Direction;

static inline Direction direction_opposite(Direction direction)
{
    return (Direction)((direction + 2) % DIRECTION_COUNT);
}

/* Such as "north". */
static inline const char *direction_name(Direction direction)
{
    static const char *const names[DIRECTION_COUNT] = {"north", "east", "south", "west"};
    return names[direction];
}

static inline Point point_step(Point from, Direction direction)
{
    return (Point){from.x + (direction == EAST) - (direction == WEST),
                   from.y + (direction == SOUTH) - (direction == NORTH)};
}

static inline bool point_equal(Point a, Point b)
{
    return a.x == b.x && a.y == b.y;
}

/* In steps, with nothing in the way. */
static inline int point_distance(Point a, Point b)
{
    return abs(a.x - b.x) + abs(a.y - b.y);
}
