/* Images to and from PNG files and SDL's surfaces. */
#pragma once

#include <SDL.h>

#include "base/diagnostics.h"
#include "sdl/media/png_codec.h"

/* An image of no size where the file is missing, damaged, not a PNG or absurdly large. */
Image image_load(Arena *arena, const char *path);

bool image_save(const Image *image, const char *path, Diagnostics *diagnostics);

/* A surface that shares the image's pixels, for the caller to free. NULL on failure. */
SDL_Surface *image_as_surface(const Image *image);
