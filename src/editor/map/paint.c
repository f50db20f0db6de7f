#include "editor/map/paint.h"

#include <math.h>

#include "editor/map/pen.h"
#include "editor/widgets/sprites.h"

#define LEAST_LEGIBLE_ZOOM 0.3

enum {
    PADDING = 10,
    CORNER = 7,
    DOT = 5,
    MOST_PICTURES = 5,
    DOOR_LABEL_WIDTH = 108
};

static const Lettering SMALL = {10, false, INK_FAINT, PANGO_ALIGN_LEFT};
static const Lettering PLAIN = {12, false, INK_TEXT, PANGO_ALIGN_LEFT};

typedef struct {
    MapPen pen;
    const MapPane *pane;
    const Diagram *diagram;
    GdkRectangle sight;
    bool legible;
} MapPainter;

const Diagnostic *paint_problem_of(const MapPane *pane, const DiagramBox *box)
{
    const PuzzleReport *report = pane->editor->puzzle_report;
    return report ? analysis_problem_of(&report->problems, box->part.name) : NULL;
}

static bool in_sight(const MapPainter *painter, Spot a, Spot b)
{
    GdkRectangle bounds = {MIN(a.x, b.x), MIN(a.y, b.y), abs(a.x - b.x) + 1, abs(a.y - b.y) + 1};
    return gdk_rectangle_intersect(&painter->sight, &bounds, NULL);
}

static void paint_paper(const MapPainter *painter)
{
    const MapPen *pen = &painter->pen;
    GdkRectangle sight = painter->sight;
    int pitch = 4 * DIAGRAM_GRID;
    pen_ink(pen, INK_PAPER, 1);
    cairo_paint(pen->cairo);
    for (int x = sight.x - sight.x % pitch; painter->legible && x < sight.x + sight.width;
         x += pitch) {
        for (int y = sight.y - sight.y % pitch; y < sight.y + sight.height; y += pitch) {
            cairo_rectangle(pen->cairo, x - 1, y - 1, 2, 2);
        }
    }
    pen_ink(pen, INK_LINE, 0.45);
    cairo_fill(pen->cairo);
}

static void paint_door_label(const MapPainter *painter, const Wire *wire, unsigned colour)
{
    const MapPen *pen = &painter->pen;
    Curve curve = diagram_curve(painter->diagram, wire);
    const Spot *p = curve.points;
    double x = (p[0].x + 3.0 * p[1].x + 3.0 * p[2].x + p[3].x) / 8;
    double y = (p[0].y + 3.0 * p[1].y + 3.0 * p[2].y + p[3].y) / 8;

    /* A padlock, and an arrow that points the way it opens. */
    cairo_save(pen->cairo);
    cairo_translate(pen->cairo, x, y);
    pen_dot(pen, (Spot){0}, 11, colour, INK_PAPER);
    pen_ink(pen, INK_CARD, 1);
    cairo_rectangle(pen->cairo, -4.5, -1, 9, 7);
    cairo_fill(pen->cairo);
    cairo_arc(pen->cairo, 0, -2.5, 3, G_PI * 0.85, G_PI * 0.15);
    cairo_stroke(pen->cairo);
    cairo_rotate(pen->cairo, atan2(p[3].y - p[0].y, p[3].x - p[0].x));
    cairo_move_to(pen->cairo, 25, 0);
    cairo_line_to(pen->cairo, 15, -6);
    cairo_line_to(pen->cairo, 15, 6);
    pen_ink(pen, colour, 1);
    cairo_fill(pen->cairo);
    cairo_restore(pen->cairo);
    pen_write(pen, wire->door, x - DOOR_LABEL_WIDTH / 2.0, y - 21, DOOR_LABEL_WIDTH,
              (Lettering){10, false, colour, PANGO_ALIGN_CENTER});
}

static bool is_lit(const MapPane *pane, int index)
{
    const Wire *wire = &pane->diagram.wires.at[index];
    return pane->selected[wire->from] || pane->selected[wire->to] || pane->selected_wire == index ||
           (pane->hover.kind == HIT_WIRE && pane->hover.index == index);
}

static void paint_wire(const MapPainter *painter, int index, bool lit)
{
    static const double DASHES[] = {5, 4};
    const MapPen *pen = &painter->pen;
    const MapPane *pane = painter->pane;
    const Wire *wire = &painter->diagram->wires.at[index];
    Curve curve = diagram_curve(painter->diagram, wire);
    bool lifted = pane->drag.kind == DRAG_LINK_END && pane->drag.left &&
                  pane->drag.origin.index == wire->to && pane->drag.origin.inlet == wire->inlet;
    if (lifted || !in_sight(painter, curve.points[0], curve.points[3])) {
        return;
    }
    static const struct {
        unsigned colour;
        double width;
        double alpha;
    } LOOKS[] = {[WIRE_ITEM] = {0x5E5C64, 2, 1},
                 [WIRE_COPIED] = {0x3C8A56, 1.3, 0.35},
                 [WIRE_AREA] = {0x77767B, 1.3, 0.4},
                 [WIRE_PASSAGE] = {0x9A9996, 5, 1},
                 [WIRE_DOOR] = {0x7A5A3A, 2.5, 1}};
    unsigned colour = lit ? INK_SELECTED : LOOKS[wire->kind].colour;
    pen_ink(pen, colour, lit ? 1 : LOOKS[wire->kind].alpha);
    cairo_set_line_width(pen->cairo, LOOKS[wire->kind].width + 2 * (pane->selected_wire == index));
    cairo_set_dash(pen->cairo, DASHES, wire->kind == WIRE_DOOR ? COUNT_OF(DASHES) : 0, 0);
    pen_curve(pen, curve);
    cairo_stroke(pen->cairo);
    cairo_set_dash(pen->cairo, NULL, 0, 0);
    if (wire->door) {
        paint_door_label(painter, wire, colour);
    }
}

static void paint_tag(const MapPen *pen, const char *text, double right, double y, int room,
                      unsigned fill, unsigned ink)
{
    Lettering lettering = {10, false, ink, PANGO_ALIGN_CENTER};
    int width = MIN(pen_measure(pen, text, lettering), room - 10);
    pen_rounded(pen, right - width - 10, y - 8, width + 10, 16, 8);
    pen_ink(pen, fill, 1);
    cairo_fill(pen->cairo);
    pen_write(pen, text, right - width - 5, y, width, lettering);
}

static void paint_area(const MapPainter *painter, const DiagramBox *box)
{
    const MapPen *pen = &painter->pen;
    Spot at = box->spot;
    int room = box->width - 2 * PADDING - 4;
    pen_write(pen, box->title, at.x + PADDING + 4, at.y + 17, room,
              (Lettering){13, true, INK_TEXT, PANGO_ALIGN_LEFT});
    char *caption =
        g_strjoin(", ", box->subtitle ? box->subtitle : box->caption, box->settings, NULL);
    pen_write(pen, caption, at.x + PADDING + 4, at.y + 35, room + 6,
              (Lettering){11, false, 0x4A4F51, PANGO_ALIGN_LEFT});
    g_free(caption);
    if (box->is_start) {
        paint_tag(pen, "START", at.x + box->width - 3 * PADDING, at.y - 2, room, INK_TEXT,
                  INK_CARD);
    }
}

static void paint_yield(const MapPainter *painter, const DiagramBox *box)
{
    const MapPen *pen = &painter->pen;
    const Editor *editor = painter->pane->editor;
    const Yield *yield = analysis_yield(editor->puzzle_report, box->part.name);
    double y = box->spot.y + box->height - DIAGRAM_FOOTER / 2.0;
    int x = box->spot.x + PADDING;
    pen_ink(pen, INK_LINE, 0.4);
    cairo_rectangle(pen->cairo, box->spot.x, y - DIAGRAM_FOOTER / 2.0 + 2, box->width, 1);
    cairo_fill(pen->cairo);
    if (!yield || yield->count == 0) {
        Lettering lettering = SMALL;
        lettering.colour = yield ? INK_ERROR : INK_LINE;
        pen_write(pen, yield ? "yields nothing" : "…", x, y + 1, box->width, lettering);
        return;
    }
    for (int i = 0; i < yield->names.count && i < MOST_PICTURES; i++) {
        GdkPixbuf *picture = sprites_of_item(editor->sprites, yield->names.at[i], 1);
        if (picture) {
            gdk_cairo_set_source_pixbuf(pen->cairo, picture, x, y + 1 - SPRITE_SIZE / 2.0);
            cairo_pattern_set_filter(cairo_get_source(pen->cairo), painter->pane->zoom < 1
                                                                       ? CAIRO_FILTER_GOOD
                                                                       : CAIRO_FILTER_NEAREST);
            cairo_paint(pen->cairo);
            x += SPRITE_SIZE + 1;
        }
    }
    char *tally = g_strdup_printf("%d items", yield->count);
    Lettering lettering = SMALL;
    lettering.alignment = PANGO_ALIGN_RIGHT;
    pen_write(pen, yield->count == 1 ? yield->names.at[0] : tally, x, y + 1,
              box->spot.x + box->width - 5 - x, lettering);
    g_free(tally);
}

/* Where a faint wire comes from, which is written beside its inlet. NULL for other wires. */
static const DiagramBox *area_behind(const Diagram *diagram, const Inlet *inlet)
{
    inlet = inlet->copied ? &diagram->boxes.at[inlet->source].inlets.at[0] : inlet;
    return inlet->role.is_area && inlet->source != NONE ? &diagram->boxes.at[inlet->source] : NULL;
}

static void paint_block(const MapPainter *painter, const DiagramBox *box)
{
    const MapPen *pen = &painter->pen;
    int x = box->spot.x + PADDING;
    int room = box->width - 2 * PADDING;
    char *caption = g_utf8_strup(box->caption, -1);
    pen_write(pen, caption, x, box->spot.y + 11, room,
              (Lettering){9, false, INK_CARD, PANGO_ALIGN_LEFT});
    g_free(caption);
    Lettering title = {13, true, INK_CARD, PANGO_ALIGN_LEFT};
    title.size = pen_measure(pen, box->title, title) > room ? 10 : title.size;
    pen_write(pen, box->title, x, box->spot.y + 27, room + 4, title);

    for (int i = 0; i < box->inlets.count; i++) {
        const Inlet *inlet = &box->inlets.at[i];
        int y = diagram_inlet_spot(box, i).y;
        Lettering lettering = PLAIN;
        lettering.colour = inlet->role.optional && !inlet->linked ? INK_LINE : INK_TEXT;
        pen_write(pen, inlet->role.name, x + 1, y, room, lettering);
        const DiagramBox *area = area_behind(painter->diagram, inlet);
        if (area) {
            paint_tag(pen, area->title, x + room + 5, y,
                      room - pen_measure(pen, inlet->role.name, lettering), area->colour, INK_TEXT);
        }
    }
    if (box->settings) {
        pen_write(pen, box->settings, x + 1, diagram_inlet_spot(box, box->inlets.count).y, room,
                  (Lettering){11, true, pen_colour_of_type(box->caption), PANGO_ALIGN_LEFT});
    }
    if (box->is_shared) {
        paint_tag(pen, "SHARED", x + room, box->spot.y - 2, room, INK_TEXT, INK_CARD);
    }
    if (box->has_outlet) {
        paint_yield(painter, box);
    }
}

/* A square port carries an area, and a round one an item. An open one is hollow. */
static void paint_port(const MapPen *pen, Spot centre, bool area, unsigned fill, unsigned outline,
                       double radius)
{
    if (!area) {
        pen_dot(pen, centre, radius, fill, outline);
        return;
    }
    pen_rounded(pen, centre.x - radius, centre.y - radius, 2 * radius, 2 * radius, 1.5);
    pen_ink(pen, fill, 1);
    cairo_fill_preserve(pen->cairo);
    pen_ink(pen, outline, 1);
    cairo_set_line_width(pen->cairo, 1.5);
    cairo_stroke(pen->cairo);
}

/* The box whose output is on the end of the pointer, or NULL. */
static const DiagramBox *dragged_source(const MapPane *pane)
{
    const Drag *drag = &pane->drag;
    if (drag->kind != DRAG_FROM_OUTLET && drag->kind != DRAG_LINK_END) {
        return NULL;
    }
    const DiagramBox *origin = &pane->diagram.boxes.at[drag->origin.index];
    return drag->kind == DRAG_FROM_OUTLET
               ? origin
               : &pane->diagram.boxes.at[origin->inlets.at[drag->origin.inlet].source];
}

static void paint_ports(const MapPainter *painter, int index)
{
    const DiagramBox *box = &painter->diagram->boxes.at[index];
    const DiagramBox *source = dragged_source(painter->pane);
    Hit hover = painter->pane->hover;
    for (int i = 0; i < box->inlets.count; i++) {
        const Inlet *inlet = &box->inlets.at[i];
        bool area = inlet->role.is_area;
        bool invites = source && source != box && area == (source->part.kind == PART_AREA);
        bool near = hover.kind == HIT_INLET && hover.index == index && hover.inlet == i;
        unsigned open = inlet->role.optional ? INK_LINE : INK_WARNING;
        unsigned outline = invites ? INK_GOOD : inlet->source != NONE ? INK_FAINT : open;
        paint_port(&painter->pen, diagram_inlet_spot(box, i), area,
                   inlet->source != NONE ? outline : INK_CARD, outline, DOT + invites + 2 * near);
    }
    if (box->has_outlet) {
        bool near = hover.kind == HIT_OUTLET && hover.index == index;
        paint_port(&painter->pen, diagram_outlet_spot(box), box->part.kind == PART_AREA,
                   near ? INK_SELECTED : INK_CARD, INK_TEXT, DOT + 2 * near);
    }
}

static void paint_outline(const MapPen *pen, const DiagramBox *box, double gap, unsigned colour,
                          double width)
{
    pen_rounded(pen, box->spot.x - gap, box->spot.y - gap, box->width + 2 * gap,
                box->height + 2 * gap, (box->part.kind == PART_AREA ? 2 * CORNER : CORNER) + gap);
    pen_ink(pen, colour, 1);
    cairo_set_line_width(pen->cairo, width);
    cairo_stroke(pen->cairo);
}

static void paint_card(const MapPen *pen, const DiagramBox *box)
{
    bool area = box->part.kind == PART_AREA;
    double corner = area ? 2 * CORNER : CORNER;
    pen_rounded(pen, box->spot.x - 1, box->spot.y + 1, box->width + 2, box->height + 2, corner + 1);
    pen_ink(pen, 0x000000, 0.1);
    cairo_fill(pen->cairo);
    pen_rounded(pen, box->spot.x, box->spot.y, box->width, box->height, corner);
    pen_ink(pen, area ? box->colour : INK_CARD, 1);
    cairo_fill(pen->cairo);
    paint_outline(pen, box, 0, area ? INK_FAINT : INK_LINE, 1);
    if (!area) {
        pen_rounded(pen, box->spot.x, box->spot.y, box->width, DIAGRAM_HEADER, corner);
        cairo_rectangle(pen->cairo, box->spot.x, box->spot.y + DIAGRAM_HEADER - corner, box->width,
                        corner);
        pen_ink(pen, pen_colour_of_type(box->caption), 1);
        cairo_fill(pen->cairo);
    }
}

static void paint_box(const MapPainter *painter, int index)
{
    const MapPen *pen = &painter->pen;
    const DiagramBox *box = &painter->diagram->boxes.at[index];
    if (!in_sight(painter, box->spot,
                  (Spot){box->spot.x + box->width, box->spot.y + box->height})) {
        return;
    }
    paint_card(pen, box);
    const Diagnostic *problem = paint_problem_of(painter->pane, box);
    unsigned alarm = problem && problem->severity == SEVERITY_ERROR ? INK_ERROR : INK_WARNING;
    if (problem) {
        paint_outline(pen, box, 1, alarm, 2.5);
    }
    if (painter->pane->selected[index]) {
        paint_outline(pen, box, problem ? 4.5 : 2, INK_SELECTED, 3);
    }
    if (painter->legible) {
        (box->part.kind == PART_AREA ? paint_area : paint_block)(painter, box);
        paint_ports(painter, index);
    }
    if (problem) {
        Spot badge = {box->spot.x + box->width - 16, box->spot.y - 1};
        pen_dot(pen, badge, 9, alarm, INK_CARD);
        pen_write(pen, "!", badge.x - 9, badge.y, 18,
                  (Lettering){13, true, INK_CARD, PANGO_ALIGN_CENTER});
    }
}

static void paint_drag(const MapPainter *painter)
{
    const MapPen *pen = &painter->pen;
    const MapPane *pane = painter->pane;
    const Drag *drag = &pane->drag;
    const DiagramBox *source = dragged_source(pane);
    if (!drag->left) {
        return;
    }
    if (drag->kind == DRAG_BAND) {
        cairo_rectangle(pen->cairo, drag->start.x, drag->start.y, pane->pointer.x - drag->start.x,
                        pane->pointer.y - drag->start.y);
        pen_ink(pen, INK_SELECTED, 0.12);
        cairo_fill_preserve(pen->cairo);
    } else if (source) {
        pen_curve(pen, diagram_curve_between(diagram_outlet_spot(source), pane->pointer));
    } else if (drag->kind == DRAG_FROM_INLET) {
        Spot inlet =
            diagram_inlet_spot(&pane->diagram.boxes.at[drag->origin.index], drag->origin.inlet);
        pen_curve(pen, diagram_curve_between(pane->pointer, inlet));
    }
    pen_ink(pen, INK_SELECTED, 1);
    cairo_set_line_width(pen->cairo, drag->kind == DRAG_BAND ? 1 / pane->zoom : 2.5);
    cairo_stroke(pen->cairo);
}

static void paint_invitation(const MapPainter *painter, int width, int height)
{
    const MapSource *map = pane_document(painter->pane)->map;
    bool areas = painter->pane->diagram_kind == DIAGRAM_OF_AREAS;
    if (areas ? map->areas.count > 1 : map->blocks.count > 0) {
        return;
    }
    const char *lines[] = {areas ? "Double-click to add an area."
                                 : "Drag an area and some blocks in from the palette.",
                           areas ? "Drag from its square to another area to open a passage."
                                 : "Link each output to an input, and the last to the Output.",
                           "Or start from File ▸ New Map."};
    for (int i = 0; i < COUNT_OF(lines); i++) {
        pen_write(&painter->pen, lines[i], 0, height - 120 + 22 * i, width,
                  (Lettering){14, false, INK_FAINT, PANGO_ALIGN_CENTER});
    }
}

void paint_pane(const MapPane *pane, cairo_t *cairo)
{
    int width = gtk_widget_get_allocated_width(pane->canvas);
    int height = gtk_widget_get_allocated_height(pane->canvas);
    int overhang = 4 * DIAGRAM_GRID; /* Ports, badges and the bends of wires stick out. */
    Spot first = pane_spot_at(pane, 0, 0);
    Spot last = pane_spot_at(pane, width, height);
    MapPainter painter = {pen_take(pane->canvas, cairo),
                          pane,
                          &pane->diagram,
                          {first.x - overhang, first.y - overhang, last.x - first.x + 2 * overhang,
                           last.y - first.y + 2 * overhang},
                          pane->zoom >= LEAST_LEGIBLE_ZOOM};
    cairo_save(cairo);
    cairo_scale(cairo, pane->zoom, pane->zoom);
    cairo_translate(cairo, -pane->left, -pane->top);
    paint_paper(&painter);
    for (int lit = 0; lit <= 1; lit++) {
        for (int i = 0; i < pane->diagram.wires.count; i++) {
            if (is_lit(pane, i) == lit) {
                paint_wire(&painter, i, lit);
            }
        }
    }
    for (int i = 0; i < pane->diagram.boxes.count; i++) {
        paint_box(&painter, i);
    }
    paint_drag(&painter);
    cairo_restore(cairo);
    paint_invitation(&painter, width, height);
    pen_put_down(&painter.pen);
}
