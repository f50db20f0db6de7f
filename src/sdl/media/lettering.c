#include "sdl/media/lettering.h"

#include <fribidi.h>
#include <string.h>

#include "base/encoding.h"

enum {

    FIRST_RIGHT_TO_LEFT = 0x590,
    LONGEST_LINE = 256, /* In characters: more than the canvas can show. */
    LEADING = 2,
    GLANCE_MS = 2200,
    SHORTEST_PAGE_MS = 1500,
    MS_PER_CHARACTER = 50,
};

#define ELLIPSIS "…"

typedef struct {
    FriBidiChar at[LONGEST_LINE + 1];
    int count;
} Line;

/* Steps over one character. Control characters come back as spaces. */
static uint32_t next_character(const char **text)
{
    uint32_t character = utf8_next(text);
    return character < ' ' || (character >= 0x7F && character < 0xA0) ? ' ' : character;
}

size_t lettering_prefix(const char *text, int count)
{
    const char *end = text;
    for (; *end && count > 0; count--) {
        next_character(&end);
    }
    return (size_t)(end - text);
}

int lettering_count(const char *text)
{
    int count = 0;
    for (; *text; count++) {
        next_character(&text);
    }
    return count;
}

static int advance(Pen pen, uint32_t character)
{
    return fonts_glyph(pen.fonts, pen.size, character)->advance;
}

int lettering_width(Pen pen, const char *text)
{
    int width = 0;
    for (int count = 0; *text && count <= LONGEST_LINE; count++) {
        width += advance(pen, next_character(&text));
    }
    return width;
}

int lettering_pitch(Pen pen)
{
    return font_height(pen.size) + LEADING;
}

/* Where the line that starts at `text` ends. It holds a character at least, however narrow. */
static const char *line_end(Pen pen, const char *text, int width)
{
    const char *end = text;
    const char *last_break = NULL;
    for (int used = 0; *end && *end != '\n';) {
        const char *after = end;
        uint32_t character = next_character(&after);
        if (end > text && (character == ' ' || end[-1] == '-' || end[-1] == '/')) {
            last_break = end;
        }
        used += advance(pen, character);
        if (used > width && end > text) {
            return last_break ? last_break : end;
        }
        end = after;
    }
    return end;
}

static const char *next_line(const char *end)
{
    end += strspn(end, " ");
    return end + (*end == '\n');
}

StringList lettering_wrap(Arena *arena, Pen pen, const char *text, int width)
{
    StringList lines = {0};
    while (*text) {
        const char *end = line_end(pen, text, width);
        const char *line = arena_strndup(arena, text, (size_t)(end - text));
        LIST_PUSH(arena, &lines, line);
        text = next_line(end);
    }
    return lines;
}

static StringList split_into_pages(Pen pen, int width, int lines, const char *text)
{
    StringList pages = {0};
    do {
        const char *start = text;
        const char *end = text;
        for (int line = 0; line < lines && *text; line++) {
            end = line_end(pen, text, width);
            text = next_line(end);
        }
        const char *page = arena_strndup(pen.scratch, start, (size_t)(end - start));
        LIST_PUSH(pen.scratch, &pages, page);
    } while (*text);
    return pages;
}

StringList lettering_pages(Pen pen, Box box, const char *text)
{
    return split_into_pages(pen, box.width, larger(box.height / lettering_pitch(pen), 1), text);
}

int reading_ms(const char *text)
{
    return GLANCE_MS + MS_PER_CHARACTER * lettering_count(text);
}

static int page_ms(const char *page)
{
    return larger(SHORTEST_PAGE_MS, MS_PER_CHARACTER * lettering_count(page));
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

/* Puts Hebrew and Arabic in the order they are seen, and joins Arabic letters. */
static void order_visually(Line *line)
{
    bool needed = false;
    for (int i = 0; i < line->count; i++) {
        needed = needed || line->at[i] >= FIRST_RIGHT_TO_LEFT;
    }
    Line visual;
    FriBidiParType direction = FRIBIDI_PAR_ON;
    if (needed && fribidi_log2vis(line->at, line->count, &direction, visual.at, NULL, NULL, NULL)) {
        visual.count = fribidi_remove_bidi_marks(visual.at, line->count, NULL, NULL, NULL);
        *line = visual;
    }
}

static void draw_glyphs(Canvas *canvas, Pen pen, const Line *line, Pixel at, Colour colour)
{
    for (int i = 0; i < line->count; i++) {
        const Glyph *glyph = fonts_glyph(pen.fonts, pen.size, line->at[i]);
        Pixel corner = {at.x + glyph->offset.x, at.y + glyph->offset.y};
        canvas_draw(canvas, cel_whole(&glyph->image), corner, glyph->scale, colour);
        at.x += glyph->advance;
    }
}

/* Returns the box that it took. */
static Box draw_line(Canvas *canvas, Pen pen, Box box, const char *text)
{
    Line line = {.count = 0};
    while (*text && line.count < LONGEST_LINE) {
        line.at[line.count++] = next_character(&text);
    }
    order_visually(&line);
    int width = 0;
    for (int i = 0; i < line.count; i++) {
        width += advance(pen, line.at[i]);
    }
    Pixel at = {box.x + (box.width - width) * (int)pen.alignment / 2,
                box.y + (box.height - font_height(pen.size)) / 2};
    if (pen.shadow) {
        int offset = pen.size < FONT_BODY ? 1 : ART_SCALE;
        draw_glyphs(canvas, pen, &line, (Pixel){at.x + offset, at.y + offset}, pen.shadow);
    }
    draw_glyphs(canvas, pen, &line, at, pen.colour);
    return (Box){at.x, at.y, width, font_height(pen.size)};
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
    for (int left = lines_held(pen, box, label); left > 0 && *text; left--) {
        text = next_line(line_end(pen, text, box.width));
    }
    return !*text;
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
