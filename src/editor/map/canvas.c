#include "editor/map/canvas.h"

#include <math.h>

#include "editor/document/map_edits.h"
#include "editor/map/map_commands.h"
#include "editor/map/paint.h"
#include "editor/widgets/ui.h"

#define LEAST_FIRST_ZOOM 0.75 /* At which a block can still be read. */
#define ZOOM_A_NOTCH 1.15

/* In pixels. */
enum {
    REACH = 11,
    CLICK_SLACK = 4,
    SCROLL_STEP = 60,
    EDGE_STEP = 12
};

static const DiagramBox *box_of(const MapPane *pane, Hit hit)
{
    return &pane->diagram.boxes.at[hit.index];
}

static bool is_on_box(Hit hit)
{
    return hit.kind == HIT_BOX || hit.kind == HIT_INLET || hit.kind == HIT_OUTLET;
}

static void follow_pointer(MapPane *pane, double x, double y)
{
    pane->pointer = pane_spot_at(pane, x, y);
    pane->hover = diagram_hit(&pane->diagram, pane->pointer, (int)(REACH / sqrt(pane->zoom)));
}

/* What a map that is too large to show whole opens on. NULL if it has no start. */
static const DiagramBox *first_sight(const MapPane *pane)
{
    const DiagramBox *sought = pane_only_box(pane);
    for (int i = 0; !sought && i < pane->diagram.boxes.count; i++) {
        sought = pane->diagram.boxes.at[i].is_start ? &pane->diagram.boxes.at[i] : NULL;
    }
    return sought;
}

static gboolean draw(MapPane *pane, cairo_t *cairo)
{
    if (pane->wants_fit) {
        pane_fit(pane, LEAST_FIRST_ZOOM);
        const DiagramBox *sought = first_sight(pane);
        if (sought) {
            pane_reveal(pane, sought);
        }
    }
    paint_pane(pane, cairo);
    return TRUE;
}

static void select_hit(MapPane *pane, Hit hit, bool extend)
{
    if (is_on_box(hit) && extend) {
        pane->selected[hit.index] = !pane->selected[hit.index];
    } else if (is_on_box(hit) && !pane->selected[hit.index]) {
        pane_select_part(pane, box_of(pane, hit)->part);
    } else if (!is_on_box(hit) && !extend) {
        pane_select(pane, (PartList){0});
    }
    pane->selected_wire = hit.kind == HIT_WIRE && !extend ? hit.index : NONE;
    pane_selection_changed(pane);
}

static void open_hit(MapPane *pane, Hit hit)
{
    if (hit.kind == HIT_BOX) {
        map_commands_rename(pane);
    } else if (hit.kind == HIT_WIRE && pane->diagram.wires.at[hit.index].door) {
        editor_go_to_part(pane->editor, (Part){PART_BLOCK, pane->diagram.wires.at[hit.index].door});
    } else if (hit.kind == HIT_NOTHING && pane->diagram_kind == DIAGRAM_OF_AREAS) {
        map_commands_add_area(pane);
    } else if (hit.kind == HIT_NOTHING) {
        map_commands_choose_block(pane);
    }
}

static DragKind drag_for(const MapPane *pane, Hit hit)
{
    if (hit.kind == HIT_INLET) {
        return box_of(pane, hit)->inlets.at[hit.inlet].source == NONE ? DRAG_FROM_INLET
                                                                      : DRAG_LINK_END;
    }
    if (hit.kind == HIT_OUTLET) {
        return DRAG_FROM_OUTLET;
    }
    return hit.kind == HIT_BOX ? DRAG_MOVE : DRAG_BAND;
}

static gboolean pressed(MapPane *pane, const GdkEventButton *event)
{
    if (pane->drag.kind != DRAG_NONE && event->button != GDK_BUTTON_PRIMARY) {
        return TRUE;
    }
    gtk_widget_grab_focus(pane->canvas);
    follow_pointer(pane, event->x, event->y);
    pane->pointer_inside = true;
    Hit hit = pane->hover;
    bool extend = event->state & (GDK_SHIFT_MASK | GDK_CONTROL_MASK);
    if (event->type != GDK_BUTTON_PRESS && (hit.kind == HIT_INLET || hit.kind == HIT_OUTLET)) {
        return TRUE; /* A second link from one port, begun quickly, is no double click. */
    }
    pane->drag = (Drag){.origin = hit, .start = pane->pointer};
    if (gdk_event_triggers_context_menu((const GdkEvent *)event)) {
        select_hit(pane, hit, false);
        map_commands_show_menu(pane);
    } else if (event->button == GDK_BUTTON_MIDDLE || pane->space_held) {
        pane->drag.kind = DRAG_PAN;
    } else if (event->type == GDK_2BUTTON_PRESS && !extend) {
        open_hit(pane, hit);
    } else if (event->type == GDK_BUTTON_PRESS && event->button == GDK_BUTTON_PRIMARY) {
        pane->drag.kind = drag_for(pane, hit);
        if (pane->drag.kind == DRAG_MOVE || pane->drag.kind == DRAG_BAND) {
            select_hit(pane, hit, extend);
        }
    }
    return TRUE;
}

static void move_selection(MapPane *pane, Spot total)
{
    for (int i = 0; i < pane->diagram.boxes.count; i++) {
        if (pane->selected[i]) {
            pane->diagram.boxes.at[i].spot.x += total.x - pane->drag.moved.x;
            pane->diagram.boxes.at[i].spot.y += total.y - pane->drag.moved.y;
        }
    }
    pane->drag.moved = total;
}

/* Dragging past an edge pans that way. */
static double edge_push(double position, int size)
{
    return position < 0 ? -EDGE_STEP : position > size ? EDGE_STEP : 0;
}

static gboolean moved(MapPane *pane, const GdkEventMotion *event)
{
    Drag *drag = &pane->drag;
    Hit before = pane->hover;
    if (drag->kind == DRAG_PAN) {
        pane->left = drag->start.x - event->x / pane->zoom;
        pane->top = drag->start.y - event->y / pane->zoom;
    } else if (drag->kind != DRAG_NONE) {
        pane->left += edge_push(event->x, gtk_widget_get_allocated_width(pane->canvas));
        pane->top += edge_push(event->y, gtk_widget_get_allocated_height(pane->canvas));
    }
    follow_pointer(pane, event->x, event->y);
    pane->pointer_inside = true;
    Spot offset = {pane->pointer.x - drag->start.x, pane->pointer.y - drag->start.y};
    drag->left |= drag->kind != DRAG_NONE && hypot(offset.x, offset.y) * pane->zoom > CLICK_SLACK;
    if (drag->kind == DRAG_MOVE && drag->left) {
        move_selection(pane, pane_snap(offset));
    }
    if (drag->kind != DRAG_NONE || before.kind != pane->hover.kind ||
        before.index != pane->hover.index || before.inlet != pane->hover.inlet) {
        gtk_widget_queue_draw(pane->canvas);
    }
    return TRUE;
}

static void finish_band(MapPane *pane)
{
    Spot a = pane->drag.start;
    Spot b = pane->pointer;
    GdkRectangle band = {MIN(a.x, b.x), MIN(a.y, b.y), abs(a.x - b.x) + 1, abs(a.y - b.y) + 1};
    for (int i = 0; i < pane->diagram.boxes.count; i++) {
        const DiagramBox *box = &pane->diagram.boxes.at[i];
        GdkRectangle bounds = {box->spot.x, box->spot.y, box->width, box->height};
        pane->selected[i] |= gdk_rectangle_intersect(&band, &bounds, NULL);
    }
    pane->selected_wire = NONE;
    pane_selection_changed(pane);
}

static void nudge(MapPane *pane, Spot offset)
{
    map_edit_move(pane_document(pane), pane->diagram_kind, pane_selection(pane->arena, pane),
                  offset);
    pane_edited(pane, true);
}

/* The input that a link from `from` has been dropped on, or NULL. */
static const char *role_under_pointer(const MapPane *pane, Part from)
{
    const DiagramBox *box = box_of(pane, pane->hover);
    int inlet = pane->hover.kind == HIT_INLET ? pane->hover.inlet
                                              : diagram_likely_inlet(box, from, pane->pointer);
    return inlet == NONE ? NULL : box->inlets.at[inlet].role.name;
}

static bool finish_link(MapPane *pane, DragKind kind)
{
    Document *document = pane_document(pane);
    const DiagramBox *origin = box_of(pane, pane->drag.origin);
    const Inlet *inlet =
        kind == DRAG_FROM_OUTLET ? NULL : &origin->inlets.at[pane->drag.origin.inlet];
    if (!is_on_box(pane->hover)) {
        return kind != DRAG_LINK_END || map_edit_unlink(document, origin->part, inlet->role.name);
    }
    Part target = box_of(pane, pane->hover)->part;
    if (pane->diagram_kind == DIAGRAM_OF_AREAS) {
        return part_equal(origin->part, target) ||
               map_edit_set_passage(document, origin->part.name, target.name, true);
    }
    if (kind == DRAG_FROM_INLET) {
        return map_edit_link(document, target, origin->part, inlet->role.name);
    }
    Part from = inlet ? pane->diagram.boxes.at[inlet->source].part : origin->part;
    const char *role = role_under_pointer(pane, from);
    if (!role && target.kind == PART_BLOCK) {
        return document_refuse(document,
                               "'%s' has no open input for %s; drop the link on the one that it "
                               "should replace.",
                               target.name, from.kind == PART_AREA ? "an area" : "an item");
    }
    return inlet ? map_edit_relink(document, origin->part, inlet->role.name, target, role)
                 : map_edit_link(document, from, target, role);
}

static gboolean released(MapPane *pane, const GdkEventButton *event)
{
    DragKind kind = pane->drag.kind;
    if (event->button != GDK_BUTTON_PRIMARY && kind != DRAG_PAN) {
        return TRUE;
    }
    follow_pointer(pane, event->x, event->y);
    pane->drag.kind = DRAG_NONE;
    if (kind == DRAG_NONE || kind == DRAG_PAN) {
        return TRUE;
    }
    if (!pane->drag.left) {
        if (is_on_box(pane->drag.origin) && !(event->state & (GDK_SHIFT_MASK | GDK_CONTROL_MASK))) {
            pane_select_part(pane, box_of(pane, pane->drag.origin)->part);
        }
    } else if (kind == DRAG_BAND) {
        finish_band(pane);
    } else if (kind == DRAG_MOVE) {
        nudge(pane, pane->drag.moved);
    } else {
        pane_edited(pane, finish_link(pane, kind));
    }
    return TRUE;
}

static gboolean scrolled(MapPane *pane, const GdkEventScroll *event)
{
    double dx = (event->direction == GDK_SCROLL_RIGHT) - (event->direction == GDK_SCROLL_LEFT);
    double dy = (event->direction == GDK_SCROLL_DOWN) - (event->direction == GDK_SCROLL_UP);
    if (event->direction == GDK_SCROLL_SMOOTH) {
        dx = event->delta_x;
        dy = event->delta_y;
    }
    if (event->state & GDK_CONTROL_MASK) {
        pane_zoom_at(pane, pane->zoom * pow(ZOOM_A_NOTCH, -dy), event->x, event->y);
    } else {
        bool sideways = event->state & GDK_SHIFT_MASK;
        pane->left += (sideways ? dy : dx) * SCROLL_STEP / pane->zoom;
        pane->top += (sideways ? dx : dy) * SCROLL_STEP / pane->zoom;
    }
    follow_pointer(pane, event->x, event->y);
    gtk_widget_queue_draw(pane->canvas);
    return TRUE;
}

/* A menu that opens takes the pointer away, but what it adds should still go where that was. */
static gboolean pointer_left(MapPane *pane, const GdkEventCrossing *event)
{
    if (event->mode == GDK_CROSSING_NORMAL && !gtk_grab_get_current()) {
        pane->pointer_inside = false;
    }
    pane->hover.kind = HIT_NOTHING;
    gtk_widget_queue_draw(pane->canvas);
    return FALSE;
}

/* The arrows move the selection, or with none the view. */
static bool arrow_pressed(MapPane *pane, guint key)
{
    if (key >= GDK_KEY_KP_Left && key <= GDK_KEY_KP_Down) {
        key = key - GDK_KEY_KP_Left + GDK_KEY_Left;
    }
    Spot way = {(key == GDK_KEY_Right) - (key == GDK_KEY_Left),
                (key == GDK_KEY_Down) - (key == GDK_KEY_Up)};
    if (way.x == 0 && way.y == 0) {
        return false;
    }
    if (pane_selection(pane->arena, pane).count > 0) {
        nudge(pane, (Spot){way.x * DIAGRAM_GRID, way.y * DIAGRAM_GRID});
    } else {
        pane->left += way.x * SCROLL_STEP / pane->zoom;
        pane->top += way.y * SCROLL_STEP / pane->zoom;
        gtk_widget_queue_draw(pane->canvas);
    }
    return true;
}

static gboolean key_changed(MapPane *pane, const GdkEventKey *event)
{
    bool down = event->type == GDK_KEY_PRESS;
    if (event->keyval == GDK_KEY_space) {
        pane->space_held = down;
    } else if (down && event->keyval == GDK_KEY_Escape) {
        if (pane->drag.kind == DRAG_NONE) {
            pane_select(pane, (PartList){0});
        }
        pane_edited(pane, true);
    } else if (down && event->keyval == GDK_KEY_Menu) {
        map_commands_show_menu(pane);
    } else {
        return down && arrow_pressed(pane, event->keyval);
    }
    return TRUE;
}

static gboolean focus_left(MapPane *pane)
{
    pane->space_held = false;
    return FALSE;
}

static gboolean explain(MapPane *pane, int x, int y, gboolean by_keys, GtkTooltip *tooltip)
{
    Hit hit = diagram_hit(&pane->diagram, pane_spot_at(pane, x, y), 0);
    if (by_keys || hit.kind != HIT_BOX || pane->drag.kind != DRAG_NONE) {
        return FALSE;
    }
    const DiagramBox *box = box_of(pane, hit);
    const Diagnostic *problem = paint_problem_of(pane, box);
    Arena *scratch = arena_child(pane->arena);
    gtk_tooltip_set_text(tooltip, problem ? ui_sentence(scratch, problem->message) : box->title);
    arena_destroy(scratch);
    return problem || g_utf8_strlen(box->title, -1) > 18;
}

static void dropped(MapPane *pane, GdkDragContext *context, int x, int y, GtkSelectionData *data)
{
    (void)context;
    const char *type = (const char *)gtk_selection_data_get_data(data);
    Spot spot = pane_spot_at(pane, x, y);
    Spot corner = pane_spot_at(pane, 0, 0);
    spot = (Spot){MAX(spot.x - DIAGRAM_BLOCK_WIDTH / 2, corner.x + DIAGRAM_GRID),
                  MAX(spot.y - DIAGRAM_HEADER / 2, corner.y + DIAGRAM_GRID)};
    if (type && g_utf8_validate(type, -1, NULL)) {
        map_commands_add(pane, type, pane_snap(spot));
    }
}

void canvas_connect(MapPane *pane)
{
    const struct {
        const char *signal;
        GCallback handler;
    } handlers[] = {
        {"draw", G_CALLBACK(draw)},
        {"button-press-event", G_CALLBACK(pressed)},
        {"motion-notify-event", G_CALLBACK(moved)},
        {"button-release-event", G_CALLBACK(released)},
        {"scroll-event", G_CALLBACK(scrolled)},
        {"leave-notify-event", G_CALLBACK(pointer_left)},
        {"key-press-event", G_CALLBACK(key_changed)},
        {"key-release-event", G_CALLBACK(key_changed)},
        {"focus-out-event", G_CALLBACK(focus_left)},
        {"query-tooltip", G_CALLBACK(explain)},
        {"drag-data-received", G_CALLBACK(dropped)},
    };
    for (int i = 0; i < COUNT_OF(handlers); i++) {
        g_signal_connect_swapped(pane->canvas, handlers[i].signal, handlers[i].handler, pane);
    }
    g_object_set(pane->canvas, "can-focus", TRUE, "has-tooltip", TRUE, "width-request", 200,
                 "height-request", 150, NULL);
    gtk_widget_add_events(pane->canvas, GDK_BUTTON_PRESS_MASK | GDK_BUTTON_RELEASE_MASK |
                                            GDK_POINTER_MOTION_MASK | GDK_LEAVE_NOTIFY_MASK |
                                            GDK_SCROLL_MASK | GDK_SMOOTH_SCROLL_MASK);
    char type[] = CANVAS_DROP_TYPE;
    gtk_drag_dest_set(pane->canvas, GTK_DEST_DEFAULT_ALL,
                      &(GtkTargetEntry){type, GTK_TARGET_SAME_APP, 0}, 1, GDK_ACTION_COPY);
}
