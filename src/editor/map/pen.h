/* The shapes, lettering and colours that the map's pictures are made of. Colours are 0xRRGGBB. */
#pragma once

#include <gtk/gtk.h>

#include "editor/document/diagram.h"

enum {
    INK_PAPER = 0xF7F6F3,
    INK_CARD = 0xFFFFFF,
    INK_TEXT = 0x2E3436,
    INK_FAINT = 0x77767B,
    INK_LINE = 0xB8B6B0,
    INK_SELECTED = 0x3584E4,
    INK_ERROR = 0xE01B24,
    INK_WARNING = 0xE58A00,
    INK_GOOD = 0x26A269,
};

typedef struct {
    cairo_t *cairo;
    PangoLayout *layout;
} MapPen;

typedef struct {
    int size; /* In the diagram's units. */
    bool bold;
    unsigned colour;
    PangoAlignment alignment;
} Lettering;

MapPen pen_take(GtkWidget *widget, cairo_t *cairo);
void pen_put_down(MapPen *pen);

unsigned pen_colour_of_type(const char *type);
void pen_ink(const MapPen *pen, unsigned colour, double alpha);

/* These two make a path. */
void pen_rounded(const MapPen *pen, double x, double y, double width, double height, double radius);
void pen_curve(const MapPen *pen, Curve curve);

void pen_dot(const MapPen *pen, Spot centre, double radius, unsigned fill, unsigned outline);

/* One line, centred on `y` and shortened to fit the width. */
void pen_write(const MapPen *pen, const char *text, double x, double y, int width,
               Lettering lettering);
int pen_measure(const MapPen *pen, const char *text, Lettering lettering);
