/* What crate puzzles and their search have in common: the size of a board, and a push. */
#pragma once

#include "model/geometry.h"

enum {
    CRATES_SIZE = 7,
    CRATES_LEAST_PUSHES = 4,
};

typedef struct {
    Point crate; /* She stands behind it, and steps on to this cell. */
    Direction direction;
} CratePush;
