/* The rules of crate puzzles on bitboards, and the search for their fewest pushes. Private to the
 * crate modules. A cell is bit 8 * y + x, and the eighth column is never floor. */
#pragma once

#include <stdint.h>

#include "base/list.h"
#include "spatial/crates_board.h"

enum {
    YARD_STRIDE = 8
};

/* The parts of a puzzle that never move. */
typedef struct {
    uint64_t floor;
    uint64_t end;
} Yard;

/* Memory for searches of a bounded number of positions, owned by its arena. */
typedef struct CrateSearch CrateSearch;

typedef struct {
    int pushes; /* The fewest; NONE if there is no way, or none was found within the bound. */
    CratePush first;
} CrateSolution;

/* No bits for a point that is off the board. */
static inline uint64_t yard_cell(Point point)
{
    bool inside = point.x >= 0 && point.x < CRATES_SIZE && point.y >= 0 && point.y < CRATES_SIZE;
    return inside ? UINT64_C(1) << (point.y * YARD_STRIDE + point.x) : 0;
}

/* The cells of `open` that can be walked to from `from`. */
uint64_t yard_flood(uint64_t open, uint64_t from);

/* `most_positions` is a power of two. */
CrateSearch *crate_search_create(Arena *arena, int most_positions);

CrateSolution crate_search_run(CrateSearch *search, Yard yard, uint64_t crates, uint64_t witch);
