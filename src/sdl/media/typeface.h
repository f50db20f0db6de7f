/* One font file at one size. FreeType draws its glyphs, and HarfBuzz is told their measures as they
 * are drawn, so that it places them on whole pixels. The arena owns the glyphs. */
#pragma once

#include <hb.h>

#include "base/bytes.h"
#include "sdl/media/canvas.h"

typedef struct {
    Image image;  /* No larger than its ink. White, to be tinted, unless it is coloured. */
    Pixel offset; /* From the pen, which is on the baseline. */
    int advance;
    bool coloured;
} Glyph;

enum {
    SHAPER_UNITS = 64 /* To a pixel, in HarfBuzz's measures. */
};

typedef struct {
    const char *file; /* NULL if it has been read into `bytes`, which must outlast its typefaces. */
    Bytes bytes;
    int index; /* Among the fonts in that file. */
} FontSource;

typedef struct FT_LibraryRec_ Rasteriser;
typedef struct Typeface Typeface;

/* NULL if it cannot start. It is closed after its typefaces. */
Rasteriser *rasteriser_open(void);
void rasteriser_close(Rasteriser *rasteriser);

/* For lines of that height. NULL if it will not load, which typeface_close accepts. */
Typeface *typeface_open(Arena *arena, Rasteriser *rasteriser, FontSource source, int height);
void typeface_close(Typeface *face);

bool typeface_has(Typeface *face, uint32_t character);
bool typeface_is_coloured(const Typeface *face);

/* Whether it has rules for combining the letters of a script. */
bool typeface_shapes(const Typeface *face, hb_script_t script);

/* Down from the top of a line. */
int typeface_baseline(const Typeface *face);

hb_font_t *typeface_shaper_font(const Typeface *face);

/* By its number in the font, which shaping gives. */
const Glyph *typeface_glyph(Typeface *face, uint32_t number);
