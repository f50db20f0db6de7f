/* Images to and from the bytes of PNG files. Results belong to the arena passed in. */
#pragma once

#include "base/bytes.h"
#include "sdl/media/canvas.h"

enum {
    LARGEST_IMAGE = 2048 /* Pixels each way. */
};

/* Takes every type of colour at every depth. Of no size if the bytes are damaged, are not a PNG or
 * are of too large a picture. */
Image image_decode(Arena *arena, Bytes png);

/* No bytes for an image of no size. */
Bytes image_encode(Arena *arena, const Image *image);
