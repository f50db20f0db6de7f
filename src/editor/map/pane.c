#include "editor/map/pane.h"

#include <math.h>

#include "editor/document/diagram_build.h"

#define LEAST_ZOOM 0.1
#define MOST_ZOOM 3.0

enum {
    MARGIN = 24,      /* In pixels, round what is fitted. */
    BUTTON_ROOM = 26, /* More below it, where the buttons float. */
    TALLEST_NEW_BOX = 150
};

Document *pane_document(const MapPane *pane)
{
    return pane->editor->workspace.map;
}

static void rebuild(MapPane *pane, bool keep_selection)
{
    Arena *old = pane->arena;
    PartList selection = keep_selection ? pane_selection(old, pane) : (PartList){0};
    pane->arena = arena_child(pane->editor->arena);
    pane->diagram = diagram_of(pane->arena, pane_document(pane), pane->diagram_kind);
    diagram_show_themes(pane->arena, &pane->diagram, &pane->editor->themes);
    pane->selected = ARENA_NEW(pane->arena, bool, pane->diagram.boxes.count);
    pane->drag.kind = DRAG_NONE;
    pane->hover.kind = HIT_NOTHING;
    pane->stale = false;
    pane_select(pane, selection);
    arena_destroy(old);
}

static void hear(void *self, unsigned changes)
{
    MapPane *pane = self;
    pane->stale |= (changes & CHANGED_MAP) != 0;
    if (changes & CHANGED_MAP_FILE) {
        rebuild(pane, false);
        pane->wants_fit = true;
    } else if (pane->stale && pane->editor->view == pane->view) {
        rebuild(pane, true);
    }
    gtk_widget_queue_draw(pane->canvas);
}

MapPane *pane_create(Editor *editor, DiagramKind diagram_kind)
{
    MapPane *pane = ARENA_NEW(editor->arena, MapPane, 1);
    *pane = (MapPane){.editor = editor,
                      .diagram_kind = diagram_kind,
                      .view = diagram_kind == DIAGRAM_OF_AREAS ? VIEW_AREAS : VIEW_PUZZLE,
                      .canvas = gtk_drawing_area_new(),
                      .zoom = 1,
                      .wants_fit = true};
    rebuild(pane, false);
    editor_listen(editor, hear, pane);
    return pane;
}

bool pane_edited(MapPane *pane, bool done)
{
    rebuild(pane, true);
    return editor_edited(pane->editor, pane_document(pane), done);
}

PartList pane_selection(Arena *arena, const MapPane *pane)
{
    PartList parts = {0};
    for (int i = 0; i < pane->diagram.boxes.count; i++) {
        if (pane->selected[i]) {
            LIST_PUSH(arena, &parts, pane->diagram.boxes.at[i].part);
        }
    }
    return parts;
}

const DiagramBox *pane_only_box(const MapPane *pane)
{
    const DiagramBox *only = NULL;
    for (int i = 0; i < pane->diagram.boxes.count; i++) {
        if (pane->selected[i] && only) {
            return NULL;
        }
        only = pane->selected[i] ? &pane->diagram.boxes.at[i] : only;
    }
    return only;
}

void pane_select(MapPane *pane, PartList parts)
{
    for (int i = 0; i < pane->diagram.boxes.count; i++) {
        pane->selected[i] = false;
    }
    for (int i = 0; i < parts.count; i++) {
        int box = diagram_find(&pane->diagram, parts.at[i]);
        if (box != NONE) {
            pane->selected[box] = true;
        }
    }
    pane->selected_wire = NONE;
    pane_selection_changed(pane);
}

void pane_select_part(MapPane *pane, Part part)
{
    pane_select(pane, (PartList){.at = &part, .count = 1});
}

void pane_selection_changed(MapPane *pane)
{
    editor_changed(pane->editor, CHANGED_PARTS_SELECTED);
}

Spot pane_spot_at(const MapPane *pane, double x, double y)
{
    return (Spot){(int)floor(pane->left + x / pane->zoom), (int)floor(pane->top + y / pane->zoom)};
}

Spot pane_snap(Spot spot)
{
    return (Spot){(int)lround((double)spot.x / DIAGRAM_GRID) * DIAGRAM_GRID,
                  (int)lround((double)spot.y / DIAGRAM_GRID) * DIAGRAM_GRID};
}

Spot pane_new_spot(const MapPane *pane)
{
    if (pane->pointer_inside) {
        return pane_snap(pane->pointer);
    }
    Spot first = pane_snap(pane_spot_at(pane, MARGIN, MARGIN));
    Spot last = pane_spot_at(pane, gtk_widget_get_allocated_width(pane->canvas),
                             gtk_widget_get_allocated_height(pane->canvas));
    int height = pane->diagram_kind == DIAGRAM_OF_AREAS ? DIAGRAM_AREA_HEIGHT : TALLEST_NEW_BOX;
    for (Spot wish = first; wish.x + DIAGRAM_BLOCK_WIDTH < last.x;
         wish.x += DIAGRAM_BLOCK_WIDTH + 5 * DIAGRAM_GRID) {
        Spot spot = diagram_free_spot(&pane->diagram, wish, DIAGRAM_BLOCK_WIDTH, height);
        if (spot.y + height < last.y) {
            return spot;
        }
    }
    return diagram_free_spot(&pane->diagram, first, DIAGRAM_BLOCK_WIDTH, height);
}

void pane_zoom_at(MapPane *pane, double zoom, double x, double y)
{
    zoom = CLAMP(zoom, LEAST_ZOOM, MOST_ZOOM);
    pane->left += x / pane->zoom - x / zoom;
    pane->top += y / pane->zoom - y / zoom;
    pane->zoom = zoom;
    gtk_widget_queue_draw(pane->canvas);
}

/* Where a span starts when it is centred in the room, or put at its start if it is too long. */
static double centred(int start, int length, double room, double zoom)
{
    return floor(start - MAX(MARGIN, (room - length * zoom) / 2) / zoom);
}

void pane_fit(MapPane *pane, double least)
{
    GdkRectangle all = {0};
    for (int i = 0; i < pane->diagram.boxes.count; i++) {
        const DiagramBox *box = &pane->diagram.boxes.at[i];
        GdkRectangle one = {box->spot.x, box->spot.y, box->width, box->height};
        gdk_rectangle_union(i == 0 ? &one : &all, &one, &all);
    }
    double width = gtk_widget_get_allocated_width(pane->canvas);
    double height = gtk_widget_get_allocated_height(pane->canvas) - BUTTON_ROOM;
    double zoom =
        MIN((width - 2 * MARGIN) / MAX(all.width, 1), (height - 2 * MARGIN) / MAX(all.height, 1));
    pane->zoom = CLAMP(zoom, MAX(least, LEAST_ZOOM), 1);
    pane->left = centred(all.x, all.width, width, pane->zoom);
    pane->top = centred(all.y, all.height, height, pane->zoom);
    if (pane->diagram_kind == DIAGRAM_OF_PUZZLE && pane_document(pane)->map->blocks.count == 0) {
        pane->left = all.x + all.width + MARGIN - width; /* Leaves room before the Output. */
    }
    pane->wants_fit = false;
    gtk_widget_queue_draw(pane->canvas);
}

bool pane_shows_some_of(const MapPane *pane, const DiagramBox *box)
{
    Spot first = pane_spot_at(pane, 0, 0);
    Spot last = pane_spot_at(pane, gtk_widget_get_allocated_width(pane->canvas),
                             gtk_widget_get_allocated_height(pane->canvas));
    return box->spot.x < last.x && box->spot.x + box->width > first.x && box->spot.y < last.y &&
           box->spot.y + box->height > first.y;
}

void pane_reveal(MapPane *pane, const DiagramBox *box)
{
    double width = gtk_widget_get_allocated_width(pane->canvas) / pane->zoom;
    double height = gtk_widget_get_allocated_height(pane->canvas) / pane->zoom;
    if (box->spot.x < pane->left || box->spot.x + box->width > pane->left + width) {
        pane->left = floor(box->spot.x + (box->width - width) / 2);
    }
    if (box->spot.y < pane->top || box->spot.y + box->height > pane->top + height) {
        pane->top = floor(box->spot.y + (box->height - height) / 2);
    }
    gtk_widget_queue_draw(pane->canvas);
}
