/* What sort of map is to be grown. */
#pragma once

#include <stdbool.h>

typedef enum {
    LENGTH_MEDIUM,
    LENGTH_SHORT,
    LENGTH_LONG
} Length;
typedef enum {
    SHAPE_LOCK_AND_KEY,
    SHAPE_PUZZLE_TREE
} Shape;

/* Zeroed, these are the defaults. */
typedef struct {
    Length length;
    Shape shape;
    int puzzle_share; /* For a puzzle tree, the percentage of rooms with a puzzle. 0: half. */
    int best_of;      /* How many maps to grow. 0: as many as the database's size allows. */
    bool herrings;
    bool pinned; /* Filters leave the map no puzzle but the one that it was grown from. */
} AutoMapOptions;
