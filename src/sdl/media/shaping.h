/* Turns a line of text into glyphs in their places. FriBidi puts it in the order in which it is
 * seen, and HarfBuzz joins its letters and sets its marks. The arena owns the shaper. */
#pragma once

#include "sdl/media/fonts.h"

typedef struct {
    const Glyph *glyph;
    Pixel at; /* The corner of its image, from that of the line. */
    int grapheme;
} PlacedGlyph;

typedef struct {
    int offset; /* In bytes. */
    int left;
    int width; /* The first grapheme of a ligature has all of it. */
    bool right_to_left;
} PlacedGrapheme;

typedef struct {
    LIST(PlacedGlyph) glyphs;       /* From left to right. */
    LIST(PlacedGrapheme) graphemes; /* In the order of the text. */
    int width;
    bool right_to_left;
} ShapedLine;

typedef struct Shaper Shaper;

Shaper *shaper_create(Arena *arena, Fonts *fonts);

/* It remembers recent lines, and must be told when the fonts have followed another path. */
void shaper_forget(Shaper *shaper);

/* The line lasts until the next call. Control characters are shown as spaces. */
ShapedLine shaper_shape(Shaper *shaper, FontSize size, const char *text, size_t length);

/* As the first letter that has a direction says. */
bool text_is_right_to_left(const char *text);

/* Where a caret goes that stands before that byte. */
int shaped_caret(const ShapedLine *line, size_t offset);
