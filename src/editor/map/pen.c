#include "editor/map/pen.h"

typedef struct {
    const char *name;
    unsigned colour;
} Swatch;

/* All are dark enough for white lettering. A type that is not here is a custom block's colour. */
static const Swatch TYPE_COLOURS[] = {
    {"spawn", 0x3C8A56},     {"combine", 0xC4601B},
    {"request", 0x3A6FB5},   {"change", 0xB8433F},
    {"insert", 0x1F8591},    {"unbox", 0x1F8591},
    {"container", 0x1F8591}, {"container-combine", 0x1F8591},
    {"door", 0x7A5A3A},      {"filter", 0x66707A},
    {"or", 0x66707A},        {"take-apart", 0x9A7410},
    {"restore", 0x9A7410},   {"learn", 0x5B5FC0},
    {"favour", 0xB04A86},    {"output", 0x33303A},
    {NULL, 0x7E47A8},
};

unsigned pen_colour_of_type(const char *type)
{
    const Swatch *swatch = TYPE_COLOURS;
    while (swatch->name && !string_equal_folded(swatch->name, type)) {
        swatch++;
    }
    return swatch->colour;
}

MapPen pen_take(GtkWidget *widget, cairo_t *cairo)
{
    /* Unhinted, so that a word has one width at every zoom. */
    PangoContext *context = gtk_widget_create_pango_context(widget);
    cairo_font_options_t *options = cairo_font_options_create();
    cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
    cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
    pango_cairo_context_set_font_options(context, options);
    pango_context_set_round_glyph_positions(context, FALSE);
    cairo_font_options_destroy(options);
    MapPen pen = {cairo, pango_layout_new(context)};
    g_object_unref(context);
    pango_layout_set_ellipsize(pen.layout, PANGO_ELLIPSIZE_MIDDLE);
    pango_layout_set_single_paragraph_mode(pen.layout, TRUE);
    return pen;
}

void pen_put_down(MapPen *pen)
{
    g_clear_object(&pen->layout);
}

void pen_ink(const MapPen *pen, unsigned colour, double alpha)
{
    cairo_set_source_rgba(pen->cairo, (colour >> 16 & 0xFF) / 255.0, (colour >> 8 & 0xFF) / 255.0,
                          (colour & 0xFF) / 255.0, alpha);
}

void pen_rounded(const MapPen *pen, double x, double y, double width, double height, double radius)
{
    cairo_new_sub_path(pen->cairo);
    cairo_arc(pen->cairo, x + width - radius, y + radius, radius, -G_PI_2, 0);
    cairo_arc(pen->cairo, x + width - radius, y + height - radius, radius, 0, G_PI_2);
    cairo_arc(pen->cairo, x + radius, y + height - radius, radius, G_PI_2, G_PI);
    cairo_arc(pen->cairo, x + radius, y + radius, radius, G_PI, 3 * G_PI_2);
    cairo_close_path(pen->cairo);
}

void pen_curve(const MapPen *pen, Curve curve)
{
    const Spot *p = curve.points;
    cairo_move_to(pen->cairo, p[0].x, p[0].y);
    cairo_curve_to(pen->cairo, p[1].x, p[1].y, p[2].x, p[2].y, p[3].x, p[3].y);
}

void pen_dot(const MapPen *pen, Spot centre, double radius, unsigned fill, unsigned outline)
{
    cairo_new_sub_path(pen->cairo);
    cairo_arc(pen->cairo, centre.x, centre.y, radius, 0, 2 * G_PI);
    pen_ink(pen, fill, 1);
    cairo_fill_preserve(pen->cairo);
    pen_ink(pen, outline, 1);
    cairo_set_line_width(pen->cairo, 1.5);
    cairo_stroke(pen->cairo);
}

static void lay_out(const MapPen *pen, const char *text, int width, Lettering lettering)
{
    PangoFontDescription *font = pango_font_description_new();
    pango_font_description_set_absolute_size(font, lettering.size * PANGO_SCALE);
    pango_font_description_set_weight(font,
                                      lettering.bold ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL);
    pango_layout_set_font_description(pen->layout, font);
    pango_font_description_free(font);
    pango_layout_set_width(pen->layout, width == NONE ? -1 : MAX(width, 0) * PANGO_SCALE);
    pango_layout_set_alignment(pen->layout, lettering.alignment);
    pango_layout_set_text(pen->layout, text, -1);
}

void pen_write(const MapPen *pen, const char *text, double x, double y, int width,
               Lettering lettering)
{
    lay_out(pen, text, width, lettering);
    int height;
    pango_layout_get_pixel_size(pen->layout, NULL, &height);
    pen_ink(pen, lettering.colour, 1);
    cairo_move_to(pen->cairo, x, y - height / 2.0);
    pango_cairo_show_layout(pen->cairo, pen->layout);
    cairo_new_path(pen->cairo);
}

int pen_measure(const MapPen *pen, const char *text, Lettering lettering)
{
    lay_out(pen, text, NONE, lettering);
    int width;
    pango_layout_get_pixel_size(pen->layout, &width, NULL);
    return width + 1;
}
