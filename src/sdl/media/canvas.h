/* The picture that a frame is drawn into, in memory, and the images that are drawn on it.
 *
 * Nothing here needs a window, so screenshots, tests and play all see the same pixels. */
#pragma once

#include <stdint.h>

#include "base/list.h"

enum {
    CANVAS_WIDTH = 640,
    CANVAS_HEIGHT = 400,
    ART_SCALE = 2, /* Canvas pixels to a pixel of art. Text uses them all. */
    TILE_ART = 16,
    TILE_PIXELS = TILE_ART * ART_SCALE,
};

typedef uint32_t Colour; /* 0xAARRGGBB */

/* From assets/source/palette.txt. */
#define COLOUR_INK 0xFF1B1426U
#define COLOUR_NIGHT 0xFF322B4AU
#define COLOUR_SLATE 0xFF504E70U
#define COLOUR_STONE 0xFF7B7F9CU
#define COLOUR_SILVER 0xFFAAB2C5U
#define COLOUR_WHITE 0xFFFFFDF5U
#define COLOUR_BROWN 0xFF7D4A35U
#define COLOUR_TAN 0xFFD9A566U
#define COLOUR_CREAM 0xFFFBE9C0U
#define COLOUR_MAROON 0xFF7F2140U
#define COLOUR_CORAL 0xFFF4756BU
#define COLOUR_GOLD 0xFFF9BD3AU
#define COLOUR_LIME 0xFFA9DE6BU
#define COLOUR_LILAC 0xFFB184DEU
#define UNTINTED 0xFFFFFFFFU

typedef struct {
    int x;
    int y;
} Pixel;

typedef struct {
    int x;
    int y;
    int width;
    int height;
} Box;

/* Owned by the arena it was made in. One of no size stands for a missing file. */
typedef struct {
    Colour *pixels;
    int width;
    int height;
} Image;

/* A part of an image. */
typedef struct {
    const Image *image;
    Box box;
} Cel;

typedef struct {
    Image image;
    Box clip; /* Nothing is drawn outside it. */
} Canvas;

#define WHOLE_CANVAS ((Box){0, 0, CANVAS_WIDTH, CANVAS_HEIGHT})

Canvas canvas_create(Arena *arena);

/* Colours and tints may be translucent. */
void canvas_fill(Canvas *canvas, Box box, Colour colour);
void canvas_outline(Canvas *canvas, Box box, int thickness, Colour colour);

/* Draws a cel enlarged `scale` times and multiplied by `tint`. */
void canvas_draw(Canvas *canvas, Cel cel, Pixel at, int scale, Colour tint);

/* Draws a cel stretched to fill a box. */
void canvas_stretch(Canvas *canvas, Cel cel, Box box, Colour tint);

Colour colour_faded(Colour colour, int alpha);

Cel cel_whole(const Image *image);

bool box_contains(Box box, Pixel pixel);
Box box_inset(Box box, int x, int y);
Box box_overlap(Box a, Box b);

/* The box, moved as little as will bring it inside `bounds`. */
Box box_kept_in(Box box, Box bounds);

static inline int clamped(int value, int low, int high)
{
    return larger(low, smaller(value, high));
}

/* The remainder that is never negative, for going round a list in either direction. */
static inline int wrapped(int value, int count)
{
    return (value % count + count) % count;
}
