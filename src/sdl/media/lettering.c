#include "sdl/media/lettering.h"

#include <string.h>

#include "sdl/media/wrapping.h"

enum {
    LONGEST_LINE = 256, /* In graphemes: more than the canvas can show. */
    LEADING = 2,
    GLANCE_MS = 2200,
    SHORTEST_PAGE_MS = 1500,
    MS_PER_CHARACTER = 50,
};

#define ELLIPSIS "…"

static ShapedLine shape(Pen pen, const char *text)
{
    size_t length = strlen(text);
    return shaper_shape(pen.shaper, pen.size, text,
                        length > LONGEST_LINE ? graphemes_prefix(text, LONGEST_LINE) : length);
}

int lettering_width(Pen pen, const char *text)
{
    return shape(pen, text).width;
}

int lettering_pitch(Pen pen)
{
    return font_height(pen.size) + LEADING;
}

StringList lettering_wrap(Arena *arena, Pen pen, const char *text, int width)
{
    return wrap_lines(arena, pen.shaper, pen.size, text, width);
}

static StringList split_into_pages(Pen pen, int width, int lines, const char *text)
{
    return wrap_pages(pen.scratch, pen.shaper, pen.size, text, width, lines);
}

StringList lettering_pages(Pen pen, Box box, const char *text)
{
    return split_into_pages(pen, box.width, larger(box.height / lettering_pitch(pen), 1), text);
}

int reading_ms(const char *text)
{
    return GLANCE_MS + MS_PER_CHARACTER * graphemes_count(text);
}

static int page_ms(const char *page)
{
    return larger(SHORTEST_PAGE_MS, MS_PER_CHARACTER * graphemes_count(page));
}

static const char *page_now(Pen pen, StringList pages)
{
    int64_t round = page_ms(pages.at[0]);
    for (int i = 1; i < pages.count; i++) {
        round += page_ms(pages.at[i]);
    }
    int page = 0;
    for (int64_t left = pen.shown_ms % round; left >= page_ms(pages.at[page]); page++) {
        left -= page_ms(pages.at[page]);
    }
    return page + 1 < pages.count ? string_format(pen.scratch, "%s" ELLIPSIS, pages.at[page])
                                  : pages.at[page];
}

/* A picture, such as an emoji, keeps its own colours and casts no shadow. */
static void draw_glyphs(Canvas *canvas, Pen pen, const ShapedLine *line, Pixel at, bool shadow)
{
    Colour ink = shadow ? pen.shadow : pen.colour;
    for (int i = 0; i < line->glyphs.count; i++) {
        PlacedGlyph placed = line->glyphs.at[i];
        if (placed.grapheme < line->graphemes.count - pen.withheld &&
            !(shadow && placed.glyph->coloured)) {
            canvas_draw(canvas, cel_whole(&placed.glyph->image),
                        (Pixel){at.x + placed.at.x, at.y + placed.at.y}, font_scale(pen.size),
                        placed.glyph->coloured ? ink | 0xFFFFFFU : ink);
        }
    }
}

void lettering_draw_shaped(Canvas *canvas, Pen pen, const ShapedLine *line, Pixel at)
{
    if (pen.shadow) {
        int offset = pen.size < FONT_BODY ? 1 : ART_SCALE;
        draw_glyphs(canvas, pen, line, (Pixel){at.x + offset, at.y + offset}, true);
    }
    draw_glyphs(canvas, pen, line, at, false);
}

/* Returns the box that it took. */
static Box draw_line(Canvas *canvas, Pen pen, Box box, const char *text)
{
    ShapedLine line = shape(pen, text);
    if (pen.alignment == ALIGN_START) {
        pen.alignment = line.right_to_left ? ALIGN_RIGHT : ALIGN_LEFT;
    }
    Pixel at = {box.x + (box.width - line.width) * (int)pen.alignment / 2,
                box.y + (box.height - font_height(pen.size)) / 2};
    lettering_draw_shaped(canvas, pen, &line, at);
    return (Box){at.x, at.y, line.width, font_height(pen.size)};
}

static void tell_listener(Pen pen, const char *text, Box box, bool whole)
{
    if (pen.listener.hear) {
        pen.listener.hear(pen.listener.context, text, box, whole);
    }
}

/* Some scripts have glyphs of one size only, which closer lines would only run together. */
static FontSize smallest_size(Pen pen, const char *text)
{
    pen.size = FONT_SMALL;
    int small = lettering_width(pen, text);
    pen.size = FONT_NARROW;
    return 8 * lettering_width(pen, text) <= 7 * small ? FONT_NARROW : FONT_SMALL;
}

/* A label has no room for leading. */
static int pitch_of(Pen pen, bool label)
{
    return label ? font_height(pen.size) : lettering_pitch(pen);
}

static int lines_held(Pen pen, Box box, bool label)
{
    return larger(box.height / pitch_of(pen, label), 1);
}

static bool fits(Pen pen, Box box, const char *text, bool label)
{
    return lettering_wrap(pen.scratch, pen, text, box.width).count <= lines_held(pen, box, label);
}

static void draw_fitted(Canvas *canvas, Pen pen, Box box, const char *text, bool label)
{
    FontSize smallest = smallest_size(pen, text);
    while (pen.size > smallest && !fits(pen, box, text, label)) {
        pen.size--;
    }
    bool whole = fits(pen, box, text, label);
    const char *shown = text;
    if (!whole) {
        int width = box.width - lettering_width(pen, ELLIPSIS);
        shown = page_now(pen, split_into_pages(pen, width, lines_held(pen, box, label), text));
    }
    StringList lines = lettering_wrap(pen.scratch, pen, shown, box.width);
    if (pen.alignment == ALIGN_LEFT && (!label || lines.count > 1)) {
        pen.alignment = ALIGN_START;
    }
    int pitch = pitch_of(pen, label);
    Box taken = {box.x, box.y + (label ? (box.height - lines.count * pitch) / 2 : 0), 0,
                 lines.count * pitch};
    for (int i = 0; i < lines.count; i++) {
        Box line = draw_line(canvas, pen, (Box){box.x, taken.y + i * pitch, box.width, pitch},
                             lines.at[i]);
        if (line.width > taken.width) {
            taken = (Box){line.x, taken.y, line.width, taken.height};
        }
    }
    tell_listener(pen, text, taken, whole);
}

void lettering_draw(Canvas *canvas, Pen pen, Box box, const char *text)
{
    if (lettering_width(pen, text) <= box.width) {
        tell_listener(pen, text, draw_line(canvas, pen, box, text), true);
    } else {
        draw_fitted(canvas, pen, box, text, true);
    }
}

void lettering_paragraph(Canvas *canvas, Pen pen, Box box, const char *text)
{
    draw_fitted(canvas, pen, box, text, false);
}
