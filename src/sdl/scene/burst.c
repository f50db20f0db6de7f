#include "sdl/scene/burst.h"

#include "sdl/scene/terrain.h"

enum {
    BURST_FRAMES = 6,
    BURST_FRAME_MS = 60,
};

Burst burst_start(BurstKind kind, Point tile, int64_t now)
{
    return (Burst){kind, tile, now + (int64_t)BURST_FRAMES * BURST_FRAME_MS};
}

bool burst_draw(Painter *painter, Burst burst, Pixel origin)
{
    int whole = BURST_FRAMES * BURST_FRAME_MS;
    int left = painter_remaining(painter, burst.until - whole, whole, whole);
    if (left > 0) {
        Pixel at = tile_pixel(burst.tile, origin);
        paint(painter,
              art_cel(&painter->art, SHEET_EFFECTS, (whole - left) / BURST_FRAME_MS, burst.kind),
              (Pixel){at.x - TILE_PIXELS / 2, at.y - TILE_PIXELS / 2});
    }
    return left > 0;
}
