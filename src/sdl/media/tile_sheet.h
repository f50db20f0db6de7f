/* The layout of a theme's sheet of tiles, and the making of a whole one from a few plain tiles.
 * docs/assets.md describes both. */
#pragma once

#include "sdl/media/canvas.h"

enum {
    ROW_WALL,
    ROW_ORNAMENT,
    ROW_PATH,
    ROW_WATER,
    ROW_DECORATION = 7,
    ROW_FLOOR = 11,
    TILE_ROWS,
};

/* The columns of ROW_FLOOR. */
enum {
    PLAIN_FLOORS = 8,
    FLOOR_ACCENT = 8,
    FLOOR_BRIDGE = 10,
    FLOOR_STAIRS = 12,
    FLOOR_DOORWAY = 14,
    FLOOR_SHADOW = 16,
};

enum {
    JOIN_COUNT = 47,
    TILE_FRAMES = 4, /* Of water and decorations. */
};

/* The column for a sum of neighbours: a bit for each Direction, then for the corner after each. */
int tile_join_column(unsigned neighbours);

static inline Cel tile_cel(const Image *sheet, int column, int row)
{
    return (Cel){sheet, {column * TILE_ART, row * TILE_ART, TILE_ART, TILE_ART}};
}

/* Whether it is the size of a whole sheet; and of that or a few plain tiles. */
bool tile_sheet_is_whole(Pixel size);
bool tile_sheet_fits(Pixel size);

/* `neutral` is a whole sheet, which supplies what cannot be made from the plain tiles. */
Image tile_sheet_from_plain(Arena *arena, const Image *plain, const Image *neutral);
