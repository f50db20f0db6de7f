#include "editor/map/board.h"

#include <math.h>

#define LEAST_ZOOM 0.1
#define MOST_ZOOM 3.0

enum {
    MARGIN = 24,      /* In pixels, round what is fitted. */
    BUTTON_ROOM = 26, /* More below it, where the buttons float. */
    TALLEST_NEW_BOX = 150
};

Document *board_document(const Board *board)
{
    return board->editor->workspace.map;
}

static void rebuild(Board *board, bool keep_selection)
{
    Arena *old = board->arena;
    PartList selection = keep_selection ? board_selection(old, board) : (PartList){0};
    board->arena = arena_child(board->editor->arena);
    board->diagram = diagram_of(board->arena, board_document(board), board->graph);
    board->selected = ARENA_NEW(board->arena, bool, board->diagram.boxes.count);
    board->drag.kind = DRAG_NONE;
    board->hover.kind = HIT_NOTHING;
    board->stale = false;
    board_select(board, selection);
    arena_destroy(old);
}

static void hear(void *self, unsigned changes)
{
    Board *board = self;
    board->stale |= (changes & CHANGED_MAP) != 0;
    if (changes & CHANGED_MAP_FILE) {
        rebuild(board, false);
        board->wants_fit = true;
    } else if (board->stale && board->editor->view == board->view) {
        rebuild(board, true);
    }
    gtk_widget_queue_draw(board->canvas);
}

Board *board_create(Editor *editor, Graph graph)
{
    Board *board = ARENA_NEW(editor->arena, Board, 1);
    *board = (Board){.editor = editor,
                     .graph = graph,
                     .view = graph == GRAPH_OF_AREAS ? VIEW_AREAS : VIEW_PUZZLE,
                     .canvas = gtk_drawing_area_new(),
                     .zoom = 1,
                     .wants_fit = true};
    rebuild(board, false);
    editor_listen(editor, hear, board);
    return board;
}

bool board_edited(Board *board, bool done)
{
    rebuild(board, true);
    return editor_edited(board->editor, board_document(board), done);
}

PartList board_selection(Arena *arena, const Board *board)
{
    PartList parts = {0};
    for (int i = 0; i < board->diagram.boxes.count; i++) {
        if (board->selected[i]) {
            LIST_PUSH(arena, &parts, board->diagram.boxes.at[i].part);
        }
    }
    return parts;
}

const Box *board_only_box(const Board *board)
{
    const Box *only = NULL;
    for (int i = 0; i < board->diagram.boxes.count; i++) {
        if (board->selected[i] && only) {
            return NULL;
        }
        only = board->selected[i] ? &board->diagram.boxes.at[i] : only;
    }
    return only;
}

void board_select(Board *board, PartList parts)
{
    for (int i = 0; i < board->diagram.boxes.count; i++) {
        board->selected[i] = false;
    }
    for (int i = 0; i < parts.count; i++) {
        int box = diagram_find(&board->diagram, parts.at[i]);
        if (box != NONE) {
            board->selected[box] = true;
        }
    }
    board->selected_wire = NONE;
    board_selection_changed(board);
}

void board_select_part(Board *board, Part part)
{
    board_select(board, (PartList){.at = &part, .count = 1});
}

void board_selection_changed(Board *board)
{
    editor_changed(board->editor, CHANGED_PARTS_SELECTED);
}

Spot board_spot_at(const Board *board, double x, double y)
{
    return (Spot){(int)floor(board->left + x / board->zoom),
                  (int)floor(board->top + y / board->zoom)};
}

Spot board_snap(Spot spot)
{
    return (Spot){(int)lround((double)spot.x / DIAGRAM_GRID) * DIAGRAM_GRID,
                  (int)lround((double)spot.y / DIAGRAM_GRID) * DIAGRAM_GRID};
}

Spot board_new_spot(const Board *board)
{
    if (board->pointer_inside) {
        return board_snap(board->pointer);
    }
    Spot first = board_snap(board_spot_at(board, MARGIN, MARGIN));
    Spot last = board_spot_at(board, gtk_widget_get_allocated_width(board->canvas),
                              gtk_widget_get_allocated_height(board->canvas));
    int height = board->graph == GRAPH_OF_AREAS ? DIAGRAM_AREA_HEIGHT : TALLEST_NEW_BOX;
    for (Spot wish = first; wish.x + DIAGRAM_BLOCK_WIDTH < last.x;
         wish.x += DIAGRAM_BLOCK_WIDTH + 5 * DIAGRAM_GRID) {
        Spot spot = diagram_free_spot(&board->diagram, wish, DIAGRAM_BLOCK_WIDTH, height);
        if (spot.y + height < last.y) {
            return spot;
        }
    }
    return diagram_free_spot(&board->diagram, first, DIAGRAM_BLOCK_WIDTH, height);
}

void board_zoom_at(Board *board, double zoom, double x, double y)
{
    zoom = CLAMP(zoom, LEAST_ZOOM, MOST_ZOOM);
    board->left += x / board->zoom - x / zoom;
    board->top += y / board->zoom - y / zoom;
    board->zoom = zoom;
    gtk_widget_queue_draw(board->canvas);
}

/* Where a span starts when it is centred in the room, or put at its start if it is too long. */
static double centred(int start, int length, double room, double zoom)
{
    return floor(start - MAX(MARGIN, (room - length * zoom) / 2) / zoom);
}

void board_fit(Board *board, double least)
{
    GdkRectangle all = {0};
    for (int i = 0; i < board->diagram.boxes.count; i++) {
        const Box *box = &board->diagram.boxes.at[i];
        GdkRectangle one = {box->spot.x, box->spot.y, box->width, box->height};
        gdk_rectangle_union(i == 0 ? &one : &all, &one, &all);
    }
    double width = gtk_widget_get_allocated_width(board->canvas);
    double height = gtk_widget_get_allocated_height(board->canvas) - BUTTON_ROOM;
    double zoom =
        MIN((width - 2 * MARGIN) / MAX(all.width, 1), (height - 2 * MARGIN) / MAX(all.height, 1));
    board->zoom = CLAMP(zoom, MAX(least, LEAST_ZOOM), 1);
    board->left = centred(all.x, all.width, width, board->zoom);
    board->top = centred(all.y, all.height, height, board->zoom);
    if (board->graph == GRAPH_OF_PUZZLE && board_document(board)->map->blocks.count == 0) {
        board->left = all.x + all.width + MARGIN - width; /* Leaves room before the Output. */
    }
    board->wants_fit = false;
    gtk_widget_queue_draw(board->canvas);
}

void board_reveal(Board *board, const Box *box)
{
    double width = gtk_widget_get_allocated_width(board->canvas) / board->zoom;
    double height = gtk_widget_get_allocated_height(board->canvas) / board->zoom;
    if (box->spot.x < board->left || box->spot.x + box->width > board->left + width) {
        board->left = floor(box->spot.x + (box->width - width) / 2);
    }
    if (box->spot.y < board->top || box->spot.y + box->height > board->top + height) {
        board->top = floor(box->spot.y + (box->height - height) / 2);
    }
    gtk_widget_queue_draw(board->canvas);
}
