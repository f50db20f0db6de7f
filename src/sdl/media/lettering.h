/* Measuring, wrapping and drawing UTF-8 text, in any script and either direction. */
#pragma once

#include "sdl/media/graphemes.h"
#include "sdl/media/shaping.h"

typedef enum {
    ALIGN_LEFT,
    ALIGN_CENTRE,
    ALIGN_RIGHT,
    ALIGN_START, /* The side that the text is read from. A paragraph takes ALIGN_LEFT as this. */
} Alignment;

/* Is told of each text that is drawn, the box that it took, and whether all of it showed at once.
 */
typedef struct {
    void (*hear)(void *context, const char *text, Box box, bool whole);
    void *context;
} TextListener;

typedef struct {
    Shaper *shaper;
    Arena *scratch;
    FontSize size;
    Colour colour;
    Colour shadow; /* 0 for none. */
    Alignment alignment;
    int withheld; /* Graphemes at the end of each line that keep their places, but are not drawn. */
    int64_t shown_ms;      /* How long the text has been in sight, which turns its pages. */
    TextListener listener; /* May be zeroed. */
} Pen;

int lettering_width(Pen pen, const char *text);

/* From one line of a paragraph to the next. */
int lettering_pitch(Pen pen);

/* Lines no wider than `width`, as wrap_lines gives them. */
StringList lettering_wrap(Arena *arena, Pen pen, const char *text, int width);

/* The parts of a text that each fill the box at the pen's size. There is at least one. */
StringList lettering_pages(Pen pen, Box box, const char *text);

/* Neither of these leaves anything out. A text that does not fit its box is wrapped, then drawn
 * smaller, and at last shown a page at a time, each for as long as it takes to read.
 * The first is for a label, midway down the box. The second starts at the top. */
void lettering_draw(Canvas *canvas, Pen pen, Box box, const char *text);
void lettering_paragraph(Canvas *canvas, Pen pen, Box box, const char *text);

/* A line that was shaped at the pen's size, with its top left corner there. */
void lettering_draw_shaped(Canvas *canvas, Pen pen, const ShapedLine *line, Pixel at);

/* How long to leave a message up. It is enough for all of its pages. */
int reading_ms(const char *text);
