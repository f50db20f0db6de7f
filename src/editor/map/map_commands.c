#include "editor/map/map_commands.h"

#include <limits.h>

#include "editor/document/block_shape.h"
#include "editor/document/clippings.h"
#include "editor/document/custom_blocks.h"
#include "editor/document/map_edits.h"
#include "editor/widgets/dialogs.h"
#include "editor/widgets/kit.h"
#include "editor/widgets/notices.h"

#define ZOOM_STEP 1.25

/* It lasts until the diagram is next rebuilt. */
static PartList selection_of(const Board *board)
{
    return board_selection(board->arena, board);
}

/* Says what to select unless that is just what is selected. */
static const Box *require(Board *board, PartKind kind)
{
    const Box *box = board_only_box(board);
    if (!box || box->part.kind != kind) {
        notices_toast(board->editor->notices,
                      kind == PART_AREA ? "Select one area first." : "Select one block first.");
        return NULL;
    }
    return box;
}

static void select_new(Board *board, PartList parts)
{
    if (board_edited(board, parts.count > 0)) {
        board_select(board, parts);
        gtk_widget_grab_focus(board->canvas);
    }
}

void map_commands_add(Board *board, const char *type, Spot spot)
{
    Document *document = board_document(board);
    Part part = *type ? (Part){PART_BLOCK, map_edit_add_block(document, type, spot)}
                      : (Part){PART_AREA, map_edit_add_area(document, board->graph, spot)};
    select_new(board, (PartList){.at = &part, .count = 1});
    board_reveal(board, &board->diagram.boxes.at[diagram_find(&board->diagram, part)]);
}

void map_commands_add_area(void *self)
{
    map_commands_add(self, "", board_new_spot(self));
}

static void add_chosen(GtkMenuItem *item, Board *board)
{
    map_commands_add(board, g_object_get_data(G_OBJECT(item), "type"), board_new_spot(board));
}

static GtkWidget *fill_block_menu(Board *board, GtkWidget *menu)
{
    Arena *arena = kit_arena(menu);
    StringList types = block_shape_types(arena, board_document(board));
    for (int i = 0; i < types.count; i++) {
        GtkWidget *item = kit_menu_item(menu, string_format(arena, "_%s", types.at[i]), NULL, NULL);
        g_object_set_data(G_OBJECT(item), "type", arena_strdup(arena, types.at[i]));
        g_signal_connect(item, "activate", G_CALLBACK(add_chosen), board);
    }
    return menu;
}

static void pop_up(Board *board, GtkWidget *menu)
{
    GdkRectangle at = {0, 0, 1, 1};
    if (board->pointer_inside) {
        at.x = (int)((board->pointer.x - board->left) * board->zoom) + 2;
        at.y = (int)((board->pointer.y - board->top) * board->zoom) + 2;
    }
    gtk_menu_popup_at_rect(GTK_MENU(menu), gtk_widget_get_window(board->canvas), &at,
                           GDK_GRAVITY_NORTH_WEST, GDK_GRAVITY_NORTH_WEST, NULL);
}

void map_commands_choose_block(void *self)
{
    Board *board = self;
    pop_up(board, fill_block_menu(board, kit_popup(board->canvas)));
}

static bool take_new_name(void *self, const char *typed)
{
    Board *board = self;
    Part part = board_only_box(board)->part;
    part.name = map_edit_rename(board_document(board), part, typed);
    if (part.name) {
        select_new(board, (PartList){.at = &part, .count = 1});
    }
    return part.name != NULL;
}

void map_commands_rename(void *self)
{
    Board *board = self;
    const Box *box = board_only_box(board);
    if (box && box->part.kind != PART_OUTPUT) {
        NameQuestion question = {box->part.kind == PART_AREA ? "Rename Area" : "Rename Block",
                                 "The new name", "_Rename", box->part.name};
        dialogs_ask_name(board->editor, question, board_document(board), take_new_name, board);
    }
}

static bool delete_wire(Board *board, const Wire *wire)
{
    Document *document = board_document(board);
    const Box *to = &board->diagram.boxes.at[wire->to];
    if (wire->kind == WIRE_DOOR) {
        return map_edit_delete(document,
                               (PartList){.at = &(Part){PART_BLOCK, wire->door}, .count = 1});
    }
    if (wire->kind == WIRE_PASSAGE) {
        return map_edit_set_passage(document, board->diagram.boxes.at[wire->from].part.name,
                                    to->part.name, false);
    }
    return map_edit_unlink(document, to->part, to->inlets.at[wire->inlet].role.name);
}

static void delete_selection(void *self)
{
    Board *board = self;
    board_edited(board, board->selected_wire != NONE
                            ? delete_wire(board, &board->diagram.wires.at[board->selected_wire])
                            : map_edit_delete(board_document(board), selection_of(board)));
}

static GtkClipboard *clipboard_of(const Board *board)
{
    return gtk_widget_get_clipboard(board->canvas, GDK_SELECTION_CLIPBOARD);
}

static const char *clipping_of(const Board *board)
{
    return clippings_copy(board->arena, board_document(board), board->graph, selection_of(board));
}

static void copy(void *self)
{
    if (selection_of(self).count > 0) {
        gtk_clipboard_set_text(clipboard_of(self), clipping_of(self), -1);
    }
}

static void cut(void *self)
{
    copy(self);
    delete_selection(self);
}

static void paste_at(Board *board, const char *text, Spot corner)
{
    Arena *scratch = arena_child(board->editor->arena);
    select_new(board, clippings_paste(scratch, board_document(board), board->graph, text, corner));
    arena_destroy(scratch);
}

static void paste(void *self)
{
    char *text = gtk_clipboard_wait_for_text(clipboard_of(self));
    paste_at(self, text ? text : "", board_new_spot(self));
    g_free(text);
}

static void duplicate(void *self)
{
    Board *board = self;
    Spot corner = {INT_MAX, INT_MAX};
    for (int i = 0; i < board->diagram.boxes.count; i++) {
        const Box *box = &board->diagram.boxes.at[i];
        if (board->selected[i] && box->part.kind != PART_OUTPUT) {
            corner = (Spot){MIN(corner.x, box->spot.x), MIN(corner.y, box->spot.y)};
        }
    }
    if (corner.x != INT_MAX) {
        paste_at(board, clipping_of(board),
                 (Spot){corner.x + 3 * DIAGRAM_GRID, corner.y + 3 * DIAGRAM_GRID});
    }
}

static void select_all(void *self)
{
    Board *board = self;
    for (int i = 0; i < board->diagram.boxes.count; i++) {
        board->selected[i] = true;
    }
    board->selected_wire = NONE;
    board_selection_changed(board);
}

static void set_start(void *self)
{
    const Box *box = require(self, PART_AREA);
    if (box) {
        board_edited(self, map_edit_set_start(board_document(self), box->part.name));
    }
}

static void set_output(void *self)
{
    const Box *box = require(self, PART_BLOCK);
    if (box) {
        board_edited(self, map_edit_link(board_document(self), box->part, OUTPUT_PART, NULL));
    }
}

static bool take_type_name(void *self, const char *typed)
{
    Part part = {PART_BLOCK, custom_block_make(board_document(self), selection_of(self), typed)};
    if (part.name) {
        select_new(self, (PartList){.at = &part, .count = 1});
    }
    return part.name != NULL;
}

static void pack(void *self)
{
    Board *board = self;
    if (selection_of(board).count == 0) {
        notices_toast(board->editor->notices, "Select the blocks that are to make it first.");
        return;
    }
    NameQuestion question = {
        "Save as Custom Block",
        "The selected blocks become one, which joins the palette. Its name:", "_Save", NULL};
    dialogs_ask_name(board->editor, question, board_document(board), take_type_name, board);
}

static void unpack(void *self)
{
    Board *board = self;
    const Box *box = require(board, PART_BLOCK);
    if (box) {
        Arena *scratch = arena_child(board->editor->arena);
        select_new(board, custom_block_unpack(scratch, board_document(board), box->part.name));
        arena_destroy(scratch);
    }
}

static void zoom_to_fit(void *self)
{
    board_fit(self, 0);
}

static void lay_out(void *self)
{
    Board *board = self;
    diagram_lay_out(board_document(board), board->graph);
    board_edited(board, true);
    zoom_to_fit(board);
}

static void zoom_to(Board *board, double zoom)
{
    board_zoom_at(board, zoom, gtk_widget_get_allocated_width(board->canvas) / 2.0,
                  gtk_widget_get_allocated_height(board->canvas) / 2.0);
}

static void zoom_in(void *self)
{
    zoom_to(self, ((Board *)self)->zoom * ZOOM_STEP);
}

static void zoom_out(void *self)
{
    zoom_to(self, ((Board *)self)->zoom / ZOOM_STEP);
}

static void zoom_reset(void *self)
{
    zoom_to(self, 1);
}

static void fill_menu_for_nothing(Board *board, GtkWidget *menu)
{
    if (board->graph == GRAPH_OF_PUZZLE) {
        gtk_menu_item_set_submenu(GTK_MENU_ITEM(kit_menu_item(menu, "Add _Block", NULL, NULL)),
                                  fill_block_menu(board, gtk_menu_new()));
    }
    kit_menu_item(menu, "Add _Area", map_commands_add_area, board);
    kit_menu_item(menu, "_Paste", paste, board);
    kit_menu_item(menu, NULL, NULL, NULL);
    kit_menu_item(menu, "_Lay Out", lay_out, board);
    kit_menu_item(menu, "Zoom to _Fit", zoom_to_fit, board);
}

static void fill_menu_for_boxes(Board *board, GtkWidget *menu)
{
    const Box *only = board_only_box(board);
    PartKind kind = only ? only->part.kind : PART_NONE;
    if (kind == PART_AREA) {
        kit_menu_item(menu, "Make It the _Start", set_start, board);
    } else if (kind == PART_BLOCK && only->has_outlet) {
        kit_menu_item(menu, "Make It the _Output", set_output, board);
    }
    if (kind == PART_BLOCK && block_shape_of(board_document(board), only->caption).composite) {
        kit_menu_item(menu, "U_npack", unpack, board);
    } else if (kind != PART_AREA && board->graph == GRAPH_OF_PUZZLE) {
        kit_menu_item(menu, "Save as Custom _Block…", pack, board);
    }
    if (only) {
        kit_menu_item(menu, "_Rename…", map_commands_rename, board);
    }
    kit_menu_item(menu, "Cu_t", cut, board);
    kit_menu_item(menu, "_Copy", copy, board);
    kit_menu_item(menu, "D_uplicate", duplicate, board);
    kit_menu_item(menu, "_Delete", delete_selection, board);
}

void map_commands_show_menu(void *self)
{
    Board *board = self;
    GtkWidget *menu = kit_popup(board->canvas);
    const Box *only = board_only_box(board);
    if (board->selected_wire != NONE) {
        kit_menu_item(menu, "_Delete", delete_selection, board);
    } else if (selection_of(board).count == 0 || (only && only->part.kind == PART_OUTPUT)) {
        fill_menu_for_nothing(board, menu);
    } else {
        fill_menu_for_boxes(board, menu);
    }
    pop_up(board, menu);
}

#define SHARED_ACTIONS                                                                             \
    [VERB_CUT] = cut, [VERB_COPY] = copy, [VERB_PASTE] = paste, [VERB_SELECT_ALL] = select_all,    \
    [VERB_DUPLICATE] = duplicate, [VERB_RENAME] = map_commands_rename,                             \
    [VERB_DELETE] = delete_selection, [VERB_ADD_AREA] = map_commands_add_area,                     \
    [VERB_SET_START] = set_start, [VERB_LAY_OUT] = lay_out, [VERB_ZOOM_IN] = zoom_in,              \
    [VERB_ZOOM_OUT] = zoom_out, [VERB_ZOOM_RESET] = zoom_reset, [VERB_ZOOM_FIT] = zoom_to_fit

Action *const AREA_ACTIONS[VERB_COUNT] = {SHARED_ACTIONS};
Action *const PUZZLE_ACTIONS[VERB_COUNT] = {
    SHARED_ACTIONS,
    [VERB_ADD_BLOCK] = map_commands_choose_block,
    [VERB_SET_OUTPUT] = set_output,
    [VERB_PACK] = pack,
    [VERB_UNPACK] = unpack,
};
