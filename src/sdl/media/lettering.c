#include "sdl/media/lettering.h"

#include <fribidi.h>
#include <string.h>

#include "base/encoding.h"

enum {
    ELLIPSIS = 0x2026,
    FIRST_RIGHT_TO_LEFT = 0x590,
    LONGEST_LINE = 256, /* In characters: more than the canvas can show. */
    LEADING = 2,
};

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

StringList lettering_wrap(Arena *arena, Pen pen, const char *text, int width)
{
    StringList lines = {0};
    while (*text) {
        const char *end = line_end(pen, text, width);
        const char *line = arena_strndup(arena, text, (size_t)(end - text));
        LIST_PUSH(arena, &lines, line);
        text = end + strspn(end, " ");
        text += *text == '\n';
    }
    return lines;
}

static Line fit_line(Pen pen, const char *text, int width)
{
    Line line = {.count = 0};
    bool cut = lettering_width(pen, text) > width;
    int room = cut ? width - advance(pen, ELLIPSIS) : width;
    while (*text && line.count < LONGEST_LINE) {
        uint32_t character = next_character(&text);
        room -= advance(pen, character);
        if (room < 0) {
            break;
        }
        line.at[line.count++] = character;
    }
    if (cut) {
        line.at[line.count++] = ELLIPSIS;
    }
    return line;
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

void lettering_draw(Canvas *canvas, Pen pen, Box box, const char *text)
{
    while (pen.size > FONT_BODY && lettering_width(pen, text) > box.width) {
        pen.size--;
    }
    Line line = fit_line(pen, text, box.width);
    order_visually(&line);
    int spare = box.width;
    for (int i = 0; i < line.count; i++) {
        spare -= advance(pen, line.at[i]);
    }
    Pixel at = {box.x + spare * (int)pen.alignment / 2,
                box.y + (box.height - font_height(pen.size)) / 2};
    if (pen.shadow) {
        draw_glyphs(canvas, pen, &line, (Pixel){at.x + ART_SCALE, at.y + ART_SCALE}, pen.shadow);
    }
    draw_glyphs(canvas, pen, &line, at, pen.colour);
}

int lettering_paragraph(Canvas *canvas, Arena *scratch, Pen pen, Box box, const char *text)
{
    StringList lines = lettering_wrap(scratch, pen, text, box.width);
    while (pen.size > FONT_SMALL && lines.count * lettering_pitch(pen) > box.height) {
        pen.size--;
        lines = lettering_wrap(scratch, pen, text, box.width);
    }
    int pitch = lettering_pitch(pen);
    int shown = smaller(lines.count, box.height / pitch);
    for (int i = 0; i < shown; i++) {
        bool cut = i == shown - 1 && shown < lines.count;
        lettering_draw(canvas, pen, (Box){box.x, box.y + i * pitch, box.width, pitch},
                       cut ? string_format(scratch, "%s…", lines.at[i]) : lines.at[i]);
    }
    return shown * pitch;
}
