#include "editor/map/canvas.h"

#include <math.h>

#include "editor/document/map_edits.h"
#include "editor/map/map_commands.h"
#include "editor/map/paint.h"
#include "editor/widgets/kit.h"

#define LEAST_FIRST_ZOOM 0.35
#define ZOOM_A_NOTCH 1.15

/* In pixels. */
enum {
    REACH = 11,
    CLICK_SLACK = 4,
    SCROLL_STEP = 60,
    EDGE_STEP = 12
};

static const Box *box_of(const Board *board, Hit hit)
{
    return &board->diagram.boxes.at[hit.index];
}

static bool is_on_box(Hit hit)
{
    return hit.kind == HIT_BOX || hit.kind == HIT_INLET || hit.kind == HIT_OUTLET;
}

static void follow_pointer(Board *board, double x, double y)
{
    board->pointer = board_spot_at(board, x, y);
    board->hover = diagram_hit(&board->diagram, board->pointer, (int)(REACH / sqrt(board->zoom)));
}

static gboolean draw(Board *board, cairo_t *cairo)
{
    if (board->wants_fit) {
        board_fit(board, LEAST_FIRST_ZOOM);
        const Box *sought = board_only_box(board);
        if (sought) {
            board_reveal(board, sought);
        }
    }
    paint_board(board, cairo);
    return TRUE;
}

static void select_hit(Board *board, Hit hit, bool extend)
{
    if (is_on_box(hit) && extend) {
        board->selected[hit.index] = !board->selected[hit.index];
    } else if (is_on_box(hit) && !board->selected[hit.index]) {
        board_select_part(board, box_of(board, hit)->part);
    } else if (!is_on_box(hit) && !extend) {
        board_select(board, (PartList){0});
    }
    board->selected_wire = hit.kind == HIT_WIRE && !extend ? hit.index : NONE;
    board_selection_changed(board);
}

static void open_hit(Board *board, Hit hit)
{
    if (hit.kind == HIT_BOX) {
        map_commands_rename(board);
    } else if (hit.kind == HIT_WIRE && board->diagram.wires.at[hit.index].door) {
        editor_go_to_part(board->editor,
                          (Part){PART_BLOCK, board->diagram.wires.at[hit.index].door});
    } else if (hit.kind == HIT_NOTHING && board->graph == GRAPH_OF_AREAS) {
        map_commands_add_area(board);
    } else if (hit.kind == HIT_NOTHING) {
        map_commands_choose_block(board);
    }
}

static DragKind drag_for(const Board *board, Hit hit)
{
    if (hit.kind == HIT_INLET) {
        return box_of(board, hit)->inlets.at[hit.inlet].source == NONE ? DRAG_FROM_INLET
                                                                       : DRAG_LINK_END;
    }
    if (hit.kind == HIT_OUTLET) {
        return DRAG_FROM_OUTLET;
    }
    return hit.kind == HIT_BOX ? DRAG_MOVE : DRAG_BAND;
}

static gboolean pressed(Board *board, const GdkEventButton *event)
{
    if (board->drag.kind != DRAG_NONE && event->button != GDK_BUTTON_PRIMARY) {
        return TRUE;
    }
    gtk_widget_grab_focus(board->canvas);
    follow_pointer(board, event->x, event->y);
    board->pointer_inside = true;
    Hit hit = board->hover;
    bool extend = event->state & (GDK_SHIFT_MASK | GDK_CONTROL_MASK);
    if (event->type != GDK_BUTTON_PRESS && (hit.kind == HIT_INLET || hit.kind == HIT_OUTLET)) {
        return TRUE; /* A second link from one port, begun quickly, is no double click. */
    }
    board->drag = (Drag){.origin = hit, .start = board->pointer};
    if (gdk_event_triggers_context_menu((const GdkEvent *)event)) {
        select_hit(board, hit, false);
        map_commands_show_menu(board);
    } else if (event->button == GDK_BUTTON_MIDDLE || board->space_held) {
        board->drag.kind = DRAG_PAN;
    } else if (event->type == GDK_2BUTTON_PRESS && !extend) {
        open_hit(board, hit);
    } else if (event->type == GDK_BUTTON_PRESS && event->button == GDK_BUTTON_PRIMARY) {
        board->drag.kind = drag_for(board, hit);
        if (board->drag.kind == DRAG_MOVE || board->drag.kind == DRAG_BAND) {
            select_hit(board, hit, extend);
        }
    }
    return TRUE;
}

static void move_selection(Board *board, Spot total)
{
    for (int i = 0; i < board->diagram.boxes.count; i++) {
        if (board->selected[i]) {
            board->diagram.boxes.at[i].spot.x += total.x - board->drag.moved.x;
            board->diagram.boxes.at[i].spot.y += total.y - board->drag.moved.y;
        }
    }
    board->drag.moved = total;
}

/* Dragging past an edge pans that way. */
static double edge_push(double position, int size)
{
    return position < 0 ? -EDGE_STEP : position > size ? EDGE_STEP : 0;
}

static gboolean moved(Board *board, const GdkEventMotion *event)
{
    Drag *drag = &board->drag;
    Hit before = board->hover;
    if (drag->kind == DRAG_PAN) {
        board->left = drag->start.x - event->x / board->zoom;
        board->top = drag->start.y - event->y / board->zoom;
    } else if (drag->kind != DRAG_NONE) {
        board->left += edge_push(event->x, gtk_widget_get_allocated_width(board->canvas));
        board->top += edge_push(event->y, gtk_widget_get_allocated_height(board->canvas));
    }
    follow_pointer(board, event->x, event->y);
    board->pointer_inside = true;
    Spot offset = {board->pointer.x - drag->start.x, board->pointer.y - drag->start.y};
    drag->left |= drag->kind != DRAG_NONE && hypot(offset.x, offset.y) * board->zoom > CLICK_SLACK;
    if (drag->kind == DRAG_MOVE && drag->left) {
        move_selection(board, board_snap(offset));
    }
    if (drag->kind != DRAG_NONE || before.kind != board->hover.kind ||
        before.index != board->hover.index || before.inlet != board->hover.inlet) {
        gtk_widget_queue_draw(board->canvas);
    }
    return TRUE;
}

static void finish_band(Board *board)
{
    Spot a = board->drag.start;
    Spot b = board->pointer;
    GdkRectangle band = {MIN(a.x, b.x), MIN(a.y, b.y), abs(a.x - b.x) + 1, abs(a.y - b.y) + 1};
    for (int i = 0; i < board->diagram.boxes.count; i++) {
        const Box *box = &board->diagram.boxes.at[i];
        GdkRectangle bounds = {box->spot.x, box->spot.y, box->width, box->height};
        board->selected[i] |= gdk_rectangle_intersect(&band, &bounds, NULL);
    }
    board->selected_wire = NONE;
    board_selection_changed(board);
}

static void nudge(Board *board, Spot offset)
{
    map_edit_move(board_document(board), board->graph, board_selection(board->arena, board),
                  offset);
    board_edited(board, true);
}

/* The input that a link from `from` has been dropped on, or NULL. */
static const char *role_under_pointer(const Board *board, Part from)
{
    const Box *box = box_of(board, board->hover);
    int inlet = board->hover.kind == HIT_INLET ? board->hover.inlet
                                               : diagram_likely_inlet(box, from, board->pointer);
    return inlet == NONE ? NULL : box->inlets.at[inlet].role.name;
}

static bool finish_link(Board *board, DragKind kind)
{
    Document *document = board_document(board);
    const Box *origin = box_of(board, board->drag.origin);
    const Inlet *inlet =
        kind == DRAG_FROM_OUTLET ? NULL : &origin->inlets.at[board->drag.origin.inlet];
    if (!is_on_box(board->hover)) {
        return kind != DRAG_LINK_END || map_edit_unlink(document, origin->part, inlet->role.name);
    }
    Part target = box_of(board, board->hover)->part;
    if (board->graph == GRAPH_OF_AREAS) {
        return part_equal(origin->part, target) ||
               map_edit_set_passage(document, origin->part.name, target.name, true);
    }
    if (kind == DRAG_FROM_INLET) {
        return map_edit_link(document, target, origin->part, inlet->role.name);
    }
    Part from = inlet ? board->diagram.boxes.at[inlet->source].part : origin->part;
    const char *role = role_under_pointer(board, from);
    if (!role && target.kind == PART_BLOCK) {
        return document_refuse(document,
                               "'%s' has no open input for %s; drop the link on the one that it "
                               "should replace.",
                               target.name, from.kind == PART_AREA ? "an area" : "an item");
    }
    return inlet ? map_edit_relink(document, origin->part, inlet->role.name, target, role)
                 : map_edit_link(document, from, target, role);
}

static gboolean released(Board *board, const GdkEventButton *event)
{
    DragKind kind = board->drag.kind;
    if (event->button != GDK_BUTTON_PRIMARY && kind != DRAG_PAN) {
        return TRUE;
    }
    follow_pointer(board, event->x, event->y);
    board->drag.kind = DRAG_NONE;
    if (kind == DRAG_NONE || kind == DRAG_PAN) {
        return TRUE;
    }
    if (!board->drag.left) {
        if (is_on_box(board->drag.origin) &&
            !(event->state & (GDK_SHIFT_MASK | GDK_CONTROL_MASK))) {
            board_select_part(board, box_of(board, board->drag.origin)->part);
        }
    } else if (kind == DRAG_BAND) {
        finish_band(board);
    } else if (kind == DRAG_MOVE) {
        nudge(board, board->drag.moved);
    } else {
        board_edited(board, finish_link(board, kind));
    }
    return TRUE;
}

static gboolean scrolled(Board *board, const GdkEventScroll *event)
{
    double dx = (event->direction == GDK_SCROLL_RIGHT) - (event->direction == GDK_SCROLL_LEFT);
    double dy = (event->direction == GDK_SCROLL_DOWN) - (event->direction == GDK_SCROLL_UP);
    if (event->direction == GDK_SCROLL_SMOOTH) {
        dx = event->delta_x;
        dy = event->delta_y;
    }
    if (event->state & GDK_CONTROL_MASK) {
        board_zoom_at(board, board->zoom * pow(ZOOM_A_NOTCH, -dy), event->x, event->y);
    } else {
        bool sideways = event->state & GDK_SHIFT_MASK;
        board->left += (sideways ? dy : dx) * SCROLL_STEP / board->zoom;
        board->top += (sideways ? dx : dy) * SCROLL_STEP / board->zoom;
    }
    follow_pointer(board, event->x, event->y);
    gtk_widget_queue_draw(board->canvas);
    return TRUE;
}

/* A menu that opens takes the pointer away, but what it adds should still go where that was. */
static gboolean pointer_left(Board *board, const GdkEventCrossing *event)
{
    if (event->mode == GDK_CROSSING_NORMAL && !gtk_grab_get_current()) {
        board->pointer_inside = false;
    }
    board->hover.kind = HIT_NOTHING;
    gtk_widget_queue_draw(board->canvas);
    return FALSE;
}

/* The arrows move the selection, or with none the view. */
static bool arrow_pressed(Board *board, guint key)
{
    Spot way = {(key == GDK_KEY_Right) - (key == GDK_KEY_Left),
                (key == GDK_KEY_Down) - (key == GDK_KEY_Up)};
    if (way.x == 0 && way.y == 0) {
        return false;
    }
    if (board_selection(board->arena, board).count > 0) {
        nudge(board, (Spot){way.x * DIAGRAM_GRID, way.y * DIAGRAM_GRID});
    } else {
        board->left += way.x * SCROLL_STEP / board->zoom;
        board->top += way.y * SCROLL_STEP / board->zoom;
        gtk_widget_queue_draw(board->canvas);
    }
    return true;
}

static gboolean key_changed(Board *board, const GdkEventKey *event)
{
    bool down = event->type == GDK_KEY_PRESS;
    if (event->keyval == GDK_KEY_space) {
        board->space_held = down;
    } else if (down && event->keyval == GDK_KEY_Escape) {
        if (board->drag.kind == DRAG_NONE) {
            board_select(board, (PartList){0});
        }
        board_edited(board, true);
    } else if (down && event->keyval == GDK_KEY_Menu) {
        map_commands_show_menu(board);
    } else {
        return down && arrow_pressed(board, event->keyval);
    }
    return TRUE;
}

static gboolean focus_left(Board *board)
{
    board->space_held = false;
    return FALSE;
}

static gboolean explain(Board *board, int x, int y, gboolean by_keys, GtkTooltip *tooltip)
{
    Hit hit = diagram_hit(&board->diagram, board_spot_at(board, x, y), 0);
    if (by_keys || hit.kind != HIT_BOX || board->drag.kind != DRAG_NONE) {
        return FALSE;
    }
    const Box *box = box_of(board, hit);
    const Diagnostic *problem = paint_problem_of(board, box);
    Arena *scratch = arena_child(board->arena);
    gtk_tooltip_set_text(tooltip, problem ? kit_sentence(scratch, problem->message) : box->title);
    arena_destroy(scratch);
    return problem || g_utf8_strlen(box->title, -1) > 18;
}

static void dropped(Board *board, GdkDragContext *context, int x, int y, GtkSelectionData *data)
{
    (void)context;
    const char *type = (const char *)gtk_selection_data_get_data(data);
    Spot spot = board_spot_at(board, x, y);
    if (type && g_utf8_validate(type, -1, NULL)) {
        map_commands_add(
            board, type,
            board_snap((Spot){spot.x - DIAGRAM_BLOCK_WIDTH / 2, spot.y - DIAGRAM_HEADER / 2}));
    }
}

void canvas_connect(Board *board)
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
        g_signal_connect_swapped(board->canvas, handlers[i].signal, handlers[i].handler, board);
    }
    g_object_set(board->canvas, "can-focus", TRUE, "has-tooltip", TRUE, "width-request", 200,
                 "height-request", 150, NULL);
    gtk_widget_add_events(board->canvas, GDK_BUTTON_PRESS_MASK | GDK_BUTTON_RELEASE_MASK |
                                             GDK_POINTER_MOTION_MASK | GDK_LEAVE_NOTIFY_MASK |
                                             GDK_SCROLL_MASK | GDK_SMOOTH_SCROLL_MASK);
    char type[] = CANVAS_DROP_TYPE;
    gtk_drag_dest_set(board->canvas, GTK_DEST_DEFAULT_ALL,
                      &(GtkTargetEntry){type, GTK_TARGET_SAME_APP, 0}, 1, GDK_ACTION_COPY);
}
