#include "editor/map/map_commands.h"

#include <limits.h>

#include "editor/document/block_shape.h"
#include "editor/document/copy_paste.h"
#include "editor/document/custom_blocks.h"
#include "editor/document/diagram_build.h"
#include "editor/document/map_edits.h"
#include "editor/widgets/dialogs.h"
#include "editor/widgets/notices.h"
#include "editor/widgets/ui.h"

#define ZOOM_STEP 1.25

/* It lasts until the diagram is next rebuilt. */
static PartList selection_of(const MapPane *pane)
{
    return pane_selection(pane->arena, pane);
}

/* Says what to select unless that is just what is selected. */
static const DiagramBox *require(MapPane *pane, PartKind kind)
{
    const DiagramBox *box = pane_only_box(pane);
    if (!box || box->part.kind != kind) {
        notices_toast(pane->editor->notices,
                      kind == PART_AREA ? "Select one area first." : "Select one block first.");
        return NULL;
    }
    return box;
}

static void select_new(MapPane *pane, PartList parts)
{
    if (pane_edited(pane, parts.count > 0)) {
        pane_select(pane, parts);
        gtk_widget_grab_focus(pane->canvas);
    }
}

void map_commands_add(MapPane *pane, const char *type, Spot spot)
{
    Document *document = pane_document(pane);
    Part part = *type ? (Part){PART_BLOCK, map_edit_add_block(document, type, spot)}
                      : (Part){PART_AREA, map_edit_add_area(document, pane->diagram_kind, spot)};
    select_new(pane, (PartList){.at = &part, .count = 1});
    const DiagramBox *box = &pane->diagram.boxes.at[diagram_find(&pane->diagram, part)];
    if (!pane_shows_some_of(pane, box)) {
        pane_reveal(pane, box);
    }
}

void map_commands_add_area(void *self)
{
    map_commands_add(self, "", pane_new_spot(self));
}

static void add_chosen(GtkMenuItem *item, MapPane *pane)
{
    map_commands_add(pane, g_object_get_data(G_OBJECT(item), "type"), pane_new_spot(pane));
}

static GtkWidget *fill_block_menu(MapPane *pane, GtkWidget *menu)
{
    Arena *arena = ui_arena(menu);
    StringList types = block_shape_types(arena, pane_document(pane));
    for (int i = 0; i < types.count; i++) {
        GtkWidget *item = ui_menu_item(menu, string_format(arena, "_%s", types.at[i]), NULL, NULL);
        g_object_set_data(G_OBJECT(item), "type", arena_strdup(arena, types.at[i]));
        g_signal_connect(item, "activate", G_CALLBACK(add_chosen), pane);
    }
    return menu;
}

static void pop_up(MapPane *pane, GtkWidget *menu)
{
    GdkRectangle at = {0, 0, 1, 1};
    if (pane->pointer_inside) {
        at.x = (int)((pane->pointer.x - pane->left) * pane->zoom) + 2;
        at.y = (int)((pane->pointer.y - pane->top) * pane->zoom) + 2;
    }
    gtk_menu_popup_at_rect(GTK_MENU(menu), gtk_widget_get_window(pane->canvas), &at,
                           GDK_GRAVITY_NORTH_WEST, GDK_GRAVITY_NORTH_WEST, NULL);
}

void map_commands_choose_block(void *self)
{
    MapPane *pane = self;
    pop_up(pane, fill_block_menu(pane, ui_popup(pane->canvas)));
}

static bool take_new_name(void *self, const char *typed)
{
    MapPane *pane = self;
    Part part = pane_only_box(pane)->part;
    part.name = map_edit_rename(pane_document(pane), part, typed);
    if (part.name) {
        select_new(pane, (PartList){.at = &part, .count = 1});
    }
    return part.name != NULL;
}

void map_commands_rename(void *self)
{
    MapPane *pane = self;
    const DiagramBox *box = pane_only_box(pane);
    if (box && box->part.kind != PART_OUTPUT) {
        NameQuestion question = {box->part.kind == PART_AREA ? "Rename Area" : "Rename Block",
                                 "The new name", "_Rename", box->part.name};
        dialogs_ask_name(pane->editor, question, pane_document(pane), take_new_name, pane);
    }
}

static bool delete_wire(MapPane *pane, const Wire *wire)
{
    Document *document = pane_document(pane);
    const DiagramBox *to = &pane->diagram.boxes.at[wire->to];
    if (wire->kind == WIRE_DOOR) {
        return map_edit_delete(document,
                               (PartList){.at = &(Part){PART_BLOCK, wire->door}, .count = 1});
    }
    if (wire->kind == WIRE_PASSAGE) {
        return map_edit_set_passage(document, pane->diagram.boxes.at[wire->from].part.name,
                                    to->part.name, false);
    }
    return map_edit_unlink(document, to->part, to->inlets.at[wire->inlet].role.name);
}

static void delete_selection(void *self)
{
    MapPane *pane = self;
    pane_edited(pane, pane->selected_wire != NONE
                          ? delete_wire(pane, &pane->diagram.wires.at[pane->selected_wire])
                          : map_edit_delete(pane_document(pane), selection_of(pane)));
}

static GtkClipboard *clipboard_of(const MapPane *pane)
{
    return gtk_widget_get_clipboard(pane->canvas, GDK_SELECTION_CLIPBOARD);
}

static const char *copied_text(const MapPane *pane)
{
    return parts_copy(pane->arena, pane_document(pane), pane->diagram_kind, selection_of(pane));
}

static void copy(void *self)
{
    if (selection_of(self).count > 0) {
        gtk_clipboard_set_text(clipboard_of(self), copied_text(self), -1);
    }
}

static void cut(void *self)
{
    copy(self);
    delete_selection(self);
}

static void paste_at(MapPane *pane, const char *text, Spot corner)
{
    Arena *scratch = arena_child(pane->editor->arena);
    select_new(pane, parts_paste(scratch, pane_document(pane), pane->diagram_kind, text, corner));
    arena_destroy(scratch);
}

static void paste(void *self)
{
    char *text = gtk_clipboard_wait_for_text(clipboard_of(self));
    paste_at(self, text ? text : "", pane_new_spot(self));
    g_free(text);
}

static void duplicate(void *self)
{
    MapPane *pane = self;
    Spot corner = {INT_MAX, INT_MAX};
    for (int i = 0; i < pane->diagram.boxes.count; i++) {
        const DiagramBox *box = &pane->diagram.boxes.at[i];
        if (pane->selected[i] && box->part.kind != PART_OUTPUT) {
            corner = (Spot){MIN(corner.x, box->spot.x), MIN(corner.y, box->spot.y)};
        }
    }
    if (corner.x != INT_MAX) {
        paste_at(pane, copied_text(pane),
                 (Spot){corner.x + 3 * DIAGRAM_GRID, corner.y + 3 * DIAGRAM_GRID});
    }
}

static void select_all(void *self)
{
    MapPane *pane = self;
    for (int i = 0; i < pane->diagram.boxes.count; i++) {
        pane->selected[i] = true;
    }
    pane->selected_wire = NONE;
    pane_selection_changed(pane);
}

static void set_start(void *self)
{
    const DiagramBox *box = require(self, PART_AREA);
    if (box) {
        pane_edited(self, map_edit_set_start(pane_document(self), box->part.name));
    }
}

static void set_output(void *self)
{
    const DiagramBox *box = require(self, PART_BLOCK);
    if (box) {
        pane_edited(self, map_edit_link(pane_document(self), box->part, OUTPUT_PART, NULL));
    }
}

static bool take_type_name(void *self, const char *typed)
{
    Part part = {PART_BLOCK, custom_block_make(pane_document(self), selection_of(self), typed)};
    if (part.name) {
        select_new(self, (PartList){.at = &part, .count = 1});
    }
    return part.name != NULL;
}

static void pack(void *self)
{
    MapPane *pane = self;
    if (selection_of(pane).count == 0) {
        notices_toast(pane->editor->notices, "Select the blocks that are to make it first.");
        return;
    }
    NameQuestion question = {
        "Save as Custom Block",
        "The selected blocks become one, which joins the palette. Its name:", "_Save", NULL};
    dialogs_ask_name(pane->editor, question, pane_document(pane), take_type_name, pane);
}

static void unpack(void *self)
{
    MapPane *pane = self;
    const DiagramBox *box = require(pane, PART_BLOCK);
    if (box) {
        Arena *scratch = arena_child(pane->editor->arena);
        select_new(pane, custom_block_unpack(scratch, pane_document(pane), box->part.name));
        arena_destroy(scratch);
    }
}

static void zoom_to_fit(void *self)
{
    pane_fit(self, 0);
}

static void lay_out(void *self)
{
    MapPane *pane = self;
    diagram_lay_out(pane_document(pane), pane->diagram_kind);
    pane_edited(pane, true);
    zoom_to_fit(pane);
}

static void zoom_to(MapPane *pane, double zoom)
{
    pane_zoom_at(pane, zoom, gtk_widget_get_allocated_width(pane->canvas) / 2.0,
                 gtk_widget_get_allocated_height(pane->canvas) / 2.0);
}

static void zoom_in(void *self)
{
    zoom_to(self, ((MapPane *)self)->zoom * ZOOM_STEP);
}

static void zoom_out(void *self)
{
    zoom_to(self, ((MapPane *)self)->zoom / ZOOM_STEP);
}

static void zoom_reset(void *self)
{
    zoom_to(self, 1);
}

static void fill_menu_for_nothing(MapPane *pane, GtkWidget *menu)
{
    if (pane->diagram_kind == DIAGRAM_OF_PUZZLE) {
        gtk_menu_item_set_submenu(GTK_MENU_ITEM(ui_menu_item(menu, "Add _Block", NULL, NULL)),
                                  fill_block_menu(pane, gtk_menu_new()));
    }
    ui_menu_item(menu, "Add _Area", map_commands_add_area, pane);
    ui_menu_item(menu, "_Paste", paste, pane);
    ui_menu_item(menu, NULL, NULL, NULL);
    ui_menu_item(menu, "_Lay Out", lay_out, pane);
    ui_menu_item(menu, "Zoom to _Fit", zoom_to_fit, pane);
}

static void fill_menu_for_boxes(MapPane *pane, GtkWidget *menu)
{
    const DiagramBox *only = pane_only_box(pane);
    PartKind kind = only ? only->part.kind : PART_NONE;
    if (kind == PART_AREA) {
        ui_menu_item(menu, "Make It the _Start", set_start, pane);
    } else if (kind == PART_BLOCK && only->has_outlet) {
        ui_menu_item(menu, "Make It the _Output", set_output, pane);
    }
    if (kind == PART_BLOCK && block_shape_of(pane_document(pane), only->caption).composite) {
        ui_menu_item(menu, "U_npack", unpack, pane);
    } else if (kind != PART_AREA && pane->diagram_kind == DIAGRAM_OF_PUZZLE) {
        ui_menu_item(menu, "Save as Custom _Block…", pack, pane);
    }
    if (only) {
        ui_menu_item(menu, "_Rename…", map_commands_rename, pane);
    }
    ui_menu_item(menu, "Cu_t", cut, pane);
    ui_menu_item(menu, "_Copy", copy, pane);
    ui_menu_item(menu, "D_uplicate", duplicate, pane);
    ui_menu_item(menu, "_Delete", delete_selection, pane);
}

void map_commands_show_menu(void *self)
{
    MapPane *pane = self;
    GtkWidget *menu = ui_popup(pane->canvas);
    const DiagramBox *only = pane_only_box(pane);
    if (pane->selected_wire != NONE) {
        ui_menu_item(menu, "_Delete", delete_selection, pane);
    } else if (selection_of(pane).count == 0 || (only && only->part.kind == PART_OUTPUT)) {
        fill_menu_for_nothing(pane, menu);
    } else {
        fill_menu_for_boxes(pane, menu);
    }
    pop_up(pane, menu);
}

#define SHARED_ACTIONS                                                                             \
    [VERB_CUT] = cut, [VERB_COPY] = copy, [VERB_PASTE] = paste, [VERB_SELECT_ALL] = select_all,    \
    [VERB_DUPLICATE] = duplicate, [VERB_RENAME] = map_commands_rename,                             \
    [VERB_DELETE] = delete_selection, [VERB_ADD_AREA] = map_commands_add_area,                     \
    [VERB_SET_START] = set_start, [VERB_LAY_OUT] = lay_out, [VERB_ZOOM_IN] = zoom_in,              \
    [VERB_ZOOM_OUT] = zoom_out, [VERB_ZOOM_RESET] = zoom_reset, [VERB_ZOOM_FIT] = zoom_to_fit

EditorAction *const AREA_ACTIONS[VERB_COUNT] = {SHARED_ACTIONS};
EditorAction *const PUZZLE_ACTIONS[VERB_COUNT] = {
    SHARED_ACTIONS,
    [VERB_ADD_BLOCK] = map_commands_choose_block,
    [VERB_SET_OUTPUT] = set_output,
    [VERB_PACK] = pack,
    [VERB_UNPACK] = unpack,
};
