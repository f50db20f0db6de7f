#include "editor/document/diagram.h"

#include <stdlib.h>

int diagram_find(const Diagram *diagram, Part part)
{
    return index_map_get(&diagram->box_of_part, part_key(part));
}

Spot diagram_free_spot(const Diagram *diagram, Spot wish, int width, int height)
{
    for (bool moved = true; moved;) {
        moved = false;
        for (int i = 0; i < diagram->boxes.count; i++) {
            const DiagramBox *box = &diagram->boxes.at[i];
            int below = box->spot.y + box->height + 2 * DIAGRAM_GRID;
            if (wish.x < box->spot.x + box->width && box->spot.x < wish.x + width &&
                wish.y < below - DIAGRAM_GRID && box->spot.y < wish.y + height + DIAGRAM_GRID) {
                wish.y = below - below % DIAGRAM_GRID;
                moved = true;
            }
        }
    }
    return wish;
}

Spot diagram_inlet_spot(const DiagramBox *box, int inlet)
{
    return (Spot){box->spot.x,
                  box->spot.y + DIAGRAM_HEADER + inlet * DIAGRAM_ROW + DIAGRAM_ROW / 2 + 2};
}

Spot diagram_outlet_spot(const DiagramBox *box)
{
    int drop = box->part.kind == PART_AREA ? box->height : DIAGRAM_HEADER;
    return (Spot){box->spot.x + box->width, box->spot.y + drop / 2};
}

Curve diagram_curve_between(Spot outlet, Spot inlet)
{
    int pull = abs(inlet.x - outlet.x) / 2;
    pull = pull < 3 * DIAGRAM_GRID ? 3 * DIAGRAM_GRID : pull;
    return (Curve){{outlet, {outlet.x + pull, outlet.y}, {inlet.x - pull, inlet.y}, inlet}};
}

static Spot centre_of(const DiagramBox *box)
{
    return (Spot){box->spot.x + box->width / 2, box->spot.y + box->height / 2};
}

Curve diagram_curve(const Diagram *diagram, const Wire *wire)
{
    const DiagramBox *from = &diagram->boxes.at[wire->from];
    const DiagramBox *to = &diagram->boxes.at[wire->to];
    if (wire->inlet != NONE) {
        return diagram_curve_between(diagram_outlet_spot(from),
                                     diagram_inlet_spot(to, wire->inlet));
    }
    /* A door bows to its left, clear of a passage or a door back between the same areas. */
    Spot a = centre_of(from);
    Spot b = centre_of(to);
    Spot third = {(b.x - a.x) / 3, (b.y - a.y) / 3};
    Spot bow = wire->kind == WIRE_DOOR ? (Spot){third.y / 4, -third.x / 4} : (Spot){0};
    return (Curve){{a,
                    {a.x + third.x + bow.x, a.y + third.y + bow.y},
                    {b.x - third.x + bow.x, b.y - third.y + bow.y},
                    b}};
}

static bool is_near(Spot a, Spot b, int reach)
{
    return abs(a.x - b.x) <= reach && abs(a.y - b.y) <= reach;
}

static Spot halfway(Spot a, Spot b)
{
    return (Spot){(a.x + b.x) / 2, (a.y + b.y) / 2};
}

/* Halves the curve for as long as the point is by the bounds of its control points. */
static bool curve_is_near(Curve curve, Spot point, int reach)
{
    const Spot *p = curve.points;
    Spot low = p[0];
    Spot high = p[0];
    for (int i = 1; i < COUNT_OF(curve.points); i++) {
        low = (Spot){p[i].x < low.x ? p[i].x : low.x, p[i].y < low.y ? p[i].y : low.y};
        high = (Spot){p[i].x > high.x ? p[i].x : high.x, p[i].y > high.y ? p[i].y : high.y};
    }
    if (point.x < low.x - reach || point.x > high.x + reach || point.y < low.y - reach ||
        point.y > high.y + reach) {
        return false;
    }
    if (is_near(low, high, DIAGRAM_GRID / 2)) {
        return true;
    }
    Spot inner = halfway(p[1], p[2]);
    Curve first = {{p[0], halfway(p[0], p[1])}};
    Curve second = {{[2] = halfway(p[2], p[3]), [3] = p[3]}};
    first.points[2] = halfway(first.points[1], inner);
    second.points[1] = halfway(inner, second.points[2]);
    first.points[3] = second.points[0] = halfway(first.points[2], second.points[1]);
    return curve_is_near(first, point, reach) || curve_is_near(second, point, reach);
}

static Hit hit_box(const DiagramBox *box, int index, Spot point, int reach)
{
    if (box->has_outlet && is_near(diagram_outlet_spot(box), point, reach)) {
        return (Hit){HIT_OUTLET, index, NONE};
    }
    for (int i = 0; i < box->inlets.count; i++) {
        Spot inlet = diagram_inlet_spot(box, i);
        if (is_near(inlet, point, reach) && abs(inlet.y - point.y) <= DIAGRAM_ROW / 2) {
            return (Hit){HIT_INLET, index, i};
        }
    }
    bool inside = point.x >= box->spot.x && point.x < box->spot.x + box->width &&
                  point.y >= box->spot.y && point.y < box->spot.y + box->height;
    return (Hit){inside ? HIT_BOX : HIT_NOTHING, index, NONE};
}

Hit diagram_hit(const Diagram *diagram, Spot point, int reach)
{
    for (int i = diagram->boxes.count - 1; i >= 0; i--) {
        Hit hit = hit_box(&diagram->boxes.at[i], i, point, reach);
        if (hit.kind != HIT_NOTHING) {
            return hit;
        }
    }
    for (int i = diagram->wires.count - 1; i >= 0; i--) {
        if (curve_is_near(diagram_curve(diagram, &diagram->wires.at[i]), point, reach / 2)) {
            return (Hit){HIT_WIRE, i, NONE};
        }
    }
    return (Hit){HIT_NOTHING, NONE, NONE};
}

int diagram_likely_inlet(const DiagramBox *box, Part from, Spot point)
{
    int below_header = point.y - box->spot.y - DIAGRAM_HEADER;
    if (below_header >= 0 && below_header / DIAGRAM_ROW < box->inlets.count) {
        return below_header / DIAGRAM_ROW;
    }
    for (int i = 0; i < box->inlets.count; i++) {
        const Inlet *inlet = &box->inlets.at[i];
        if (!inlet->linked && inlet->role.is_area == (from.kind == PART_AREA)) {
            return i;
        }
    }
    return NONE;
}
