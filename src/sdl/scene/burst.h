/* A brief effect over a tile, such as a sparkle. */
#pragma once

#include "model/geometry.h"
#include "sdl/widgets/painter.h"

/* The rows of the sheet of effects. */
typedef enum {
    BURST_SPARKLE,
    BURST_POOF,
    BURST_STARS,
    BURST_CLODS,
    BURST_RING,
} BurstKind;

typedef struct {
    BurstKind kind;
    Point tile;
    int64_t until;
} Burst;

/* False where the effect is over. */
bool burst_draw(Painter *painter, Burst burst, Pixel origin);
Burst burst_start(BurstKind kind, Point tile, int64_t now);
