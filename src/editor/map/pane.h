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
    DiagramKind diagram_kind;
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
} MapPane;

MapPane *pane_create(Editor *editor, DiagramKind diagram_kind);
Document *pane_document(const MapPane *pane);

/* To follow every edit. Brings the diagram up to date at once, and returns `done`. */
bool pane_edited(MapPane *pane, bool done);

PartList pane_selection(Arena *arena, const MapPane *pane);

/* The selected box, or NULL unless there is exactly one. */
const DiagramBox *pane_only_box(const MapPane *pane);

void pane_select(MapPane *pane, PartList parts);
void pane_select_part(MapPane *pane, Part part);

/* To follow a direct change to `selected` or `selected_wire`. */
void pane_selection_changed(MapPane *pane);

/* The point of the diagram under a point of the canvas. */
Spot pane_spot_at(const MapPane *pane, double x, double y);
Spot pane_snap(Spot spot);

/* Where something new should go: under the pointer, or else in free room in sight. */
Spot pane_new_spot(const MapPane *pane);

/* Keeps that point of the canvas still. */
void pane_zoom_at(MapPane *pane, double zoom, double x, double y);

/* Shows everything, or the left of it where that would need a zoom below `least`. */
void pane_fit(MapPane *pane, double least);

bool pane_shows_some_of(const MapPane *pane, const DiagramBox *box);

/* Pans until the box is in sight. */
void pane_reveal(MapPane *pane, const DiagramBox *box);
