#include "sdl/pixels.h"

#include <string.h>

Colour pixel_at(const Canvas *canvas, int x, int y)
{
    return canvas->image.pixels[y * CANVAS_WIDTH + x];
}

bool canvases_equal(const Canvas *a, const Canvas *b)
{
    return memcmp(a->image.pixels, b->image.pixels,
                  sizeof(Colour) * CANVAS_WIDTH * CANVAS_HEIGHT) == 0;
}

int count_inked(const Canvas *canvas, Box box)
{
    int count = 0;
    for (int i = 0; i < box.width * box.height; i++) {
        count += pixel_at(canvas, box.x + i % box.width, box.y + i / box.width) != 0;
    }
    return count;
}
