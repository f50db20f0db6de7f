/* Measuring, wrapping and drawing UTF-8 text, in any script and either direction. */
#pragma once

#include "sdl/media/fonts.h"

typedef enum {
    ALIGN_LEFT,
    ALIGN_CENTRE,
    ALIGN_RIGHT
} Alignment;

typedef struct {
    Fonts *fonts;
    FontSize size;
    Colour colour;
    Colour shadow; /* 0 for none. */
    Alignment alignment;
} Pen;

int lettering_width(Pen pen, const char *text);

/* From one line of a paragraph to the next. */
int lettering_pitch(Pen pen);

/* Lines no wider than `width`, broken between words, or within one that is too long. */
StringList lettering_wrap(Arena *arena, Pen pen, const char *text, int width);

/* One line, midway down the box. What does not fit is drawn smaller, then cut with an ellipsis. */
void lettering_draw(Canvas *canvas, Pen pen, Box box, const char *text);

/* Wraps text into a box, ending with an ellipsis if it is too long. Returns the height used. */
int lettering_paragraph(Canvas *canvas, Arena *scratch, Pen pen, Box box, const char *text);

/* The bytes that the first `count` characters take, or all of them if there are fewer. */
size_t lettering_prefix(const char *text, int count);
int lettering_count(const char *text);
