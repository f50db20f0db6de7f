/* Glyphs for any character: from the files in fonts/ along a search path where they have one, then
 * Terminus Bold, then Unifont, then whichever installed font does. The arena owns the glyphs;
 * fonts_close releases the font files. */
#pragma once

#include "content/search_path.h"
#include "sdl/media/canvas.h"

typedef enum {
    FONT_NARROW, /* For what would not otherwise fit. */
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

/* Earlier glyphs go, unless neither path has a font. A file that will not load gets a warning. */
void fonts_follow(Fonts *fonts, Arena *scratch, const SearchPath *path, Diagnostics *faults);

/* Warns if a file will not load. False, without looking, if it is no font's relative path. */
bool fonts_check_file(const char *file, const char *relative, Diagnostics *diagnostics);

const Glyph *fonts_glyph(Fonts *fonts, FontSize size, uint32_t character);

int font_height(FontSize size);
