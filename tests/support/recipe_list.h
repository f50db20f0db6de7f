/* One invented list of recipes, written in each of the shapes that are read. */
#pragma once

#include "base/arena.h"

typedef enum {
    SHAPE_ROWS,
    SHAPE_BARE_ROWS,
    SHAPE_LINES,
    SHAPE_OTHER_HEADINGS,
    SHAPE_JSON_MAP,
    SHAPE_JSON_RECIPES,
    SHAPE_JSON_IDS,
    SHAPE_COUNT
} ListShape;

typedef struct {
    int items;   /* "thing 0" and so on. The first few have no recipe. */
    int recipes; /* At least as many. Some go in circles, or use one thing twice. */
    const char *seed;
} RecipeListSize;

/* Such as "rows.csv". */
const char *list_shape_file_name(ListShape shape);

const char *recipe_list_write(Arena *arena, RecipeListSize size, ListShape shape);
