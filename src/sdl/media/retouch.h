/* Making images from images, for art that a designer has left undrawn. The arena owns each. */
#pragma once

#include "sdl/media/canvas.h"

/* All clear. */
Image image_create(Arena *arena, int width, int height);

static inline Colour *image_at(const Image *image, int x, int y)
{
    return &image->pixels[(ptrdiff_t)y * image->width + x];
}

/* Copies what is not clear of a cel, stretched to fill a box and clipped to the image. */
void image_stamp(const Image *image, Cel cel, Box box);

Image cel_mirrored(Arena *arena, Cel cel);

/* The part of a cel that is not clear. Of no size if it all is. */
Cel cel_trimmed(Cel cel);

/* The mean of what is not clear. */
Colour cel_mean_colour(Cel cel);

/* Recolours a part of an image, and keeps its shading, its outline and a little of its hue. */
void cel_dye(Cel cel, Colour dye);

/* Towards white for a positive percentage, and towards ink for a negative one. */
Colour colour_lit(Colour colour, int percent);

/* A picture that is a whole number of times as wide as it is high is a strip of square frames. Any
 * other is one frame. */
int strip_frames(const Image *image);

/* After the last frame comes the first. */
Cel strip_frame(const Image *image, int frame);
