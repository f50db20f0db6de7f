/* One view of a map: its diagram, what is selected, and the part of it that is in sight.
 * The canvas, the palette and the inspector of that view share it. The editor's arena owns it. */
#pragma once

#include "editor/document/diagram.h"
#include "editor/editor.h"

typedef enum {
    DRAG_NONE,
    DRAG_PAN,
    DRAG_MOVE,
    DRAG_BAND,
    DRAG_FROM_OUTLET,
    DRAG_FROM_INLET, /* An open one, in search of an output. */
    DRAG_LINK_END,   /* Of a link that has been pulled off its inlet. */
} DragKind;

typedef struct {
    DragKind kind;
    Hit origin;
    Spot start;
    Spot moved; /* How far the selection has been moved so far. */
    bool left;  /* Whether the pointer has gone far enough for this not to be a click. */
} Drag;

typedef struct {
    Editor *editor;
    Graph graph;
    ViewId view;
    GtkWidget *canvas;

    Arena *arena; /* Of the diagram and `selected`. */
    Diagram diagram;
    bool *selected; /* By box. */
    int selected_wire;
    bool stale;

    double zoom;
    double left; /* The point of the diagram at the canvas's top left corner. */
    double top;
    bool wants_fit; /* As soon as the canvas has a size. */

    Drag drag;
    Hit hover;
    Spot pointer;
    bool pointer_inside;
    bool space_held;
} Board;

Board *board_create(Editor *editor, Graph graph);
Document *board_document(const Board *board);

/* To follow every edit. Brings the diagram up to date at once, and returns `done`. */
bool board_edited(Board *board, bool done);

PartList board_selection(Arena *arena, const Board *board);

/* The selected box, or NULL unless there is exactly one. */
const Box *board_only_box(const Board *board);

void board_select(Board *board, PartList parts);
void board_select_part(Board *board, Part part);

/* To follow a direct change to `selected` or `selected_wire`. */
void board_selection_changed(Board *board);

/* The point of the diagram under a point of the canvas. */
Spot board_spot_at(const Board *board, double x, double y);
Spot board_snap(Spot spot);

/* Where something new should go: under the pointer, or else in free room in sight. */
Spot board_new_spot(const Board *board);

/* Keeps that point of the canvas still. */
void board_zoom_at(Board *board, double zoom, double x, double y);

/* Shows everything, or the left of it where that would need a zoom below `least`. */
void board_fit(Board *board, double least);

/* Pans until the box is in sight. */
void board_reveal(Board *board, const Box *box);
