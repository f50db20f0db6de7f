/* Draws a room's logical tiles in its theme's art, with walls, paths and water that join up. */
#pragma once

#include "sdl/widgets/painter.h"
#include "world/world.h"

/* `variety` picks the room's floors and ornaments. `stairs_up` has a bit for each side. */
void terrain_draw(Painter *painter, const Room *room, int variety, unsigned stairs_up,
                  Pixel origin);

/* A colour that stands for a tile on the map. */
Colour terrain_colour(Art *art, const Room *room, Point tile);

static inline Pixel tile_pixel(Point tile, Pixel origin)
{
    return (Pixel){origin.x + tile.x * TILE_PIXELS, origin.y + tile.y * TILE_PIXELS};
}

static inline Box tile_box(Point tile)
{
    return (Box){tile.x * TILE_PIXELS, tile.y * TILE_PIXELS, TILE_PIXELS, TILE_PIXELS};
}

/* Outside the room if the pixel is. */
static inline Point tile_under(Pixel pixel)
{
    return pixel.x < 0 || pixel.y < 0 ? (Point){NONE, NONE}
                                      : (Point){pixel.x / TILE_PIXELS, pixel.y / TILE_PIXELS};
}
