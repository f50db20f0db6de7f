/* Looking at what was drawn on a canvas. */
#pragma once

#include "sdl/media/canvas.h"

Colour pixel_at(const Canvas *canvas, int x, int y);
bool canvases_equal(const Canvas *a, const Canvas *b);

/* The pixels in the box that have been drawn on. */
int count_inked(const Canvas *canvas, Box box);
