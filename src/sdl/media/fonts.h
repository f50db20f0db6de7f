/* Glyphs for any character: Terminus Bold where it has one, then Unifont, then whichever
 * installed font does. The arena owns the glyphs; fonts_close releases the font files. */
#pragma once

#include "sdl/media/canvas.h"

typedef enum {
    FONT_SMALL,
    FONT_BODY,
    FONT_LARGE,
    FONT_HEADING, /* The body's glyphs, with pixels as large as the art's. */
    FONT_SIZE_COUNT,
} FontSize;

typedef struct {
    Image image; /* White, to be tinted. */
    Pixel offset;
    int advance;
    int scale;
} Glyph;

typedef struct Fonts Fonts;

/* NULL if the machine has no font at all. */
Fonts *fonts_open(Arena *arena);
void fonts_close(Fonts *fonts);

const Glyph *fonts_glyph(Fonts *fonts, FontSize size, uint32_t character);

int font_height(FontSize size);
