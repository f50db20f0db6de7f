#include "editor/map/map_view.h"

#include "editor/map/canvas.h"
#include "editor/map/inspector.h"
#include "editor/map/map_commands.h"
#include "editor/map/palette.h"
#include "editor/widgets/kit.h"

static void go_to(void *self, Part part)
{
    Board *board = self;
    int box = diagram_find(&board->diagram, part);
    board_select_part(board, part);
    if (box != NONE && !board->wants_fit) {
        board_reveal(board, &board->diagram.boxes.at[box]);
    }
    gtk_widget_grab_focus(board->canvas);
}

static void add_area(void *self)
{
    Board *board = self;
    board->pointer_inside = false;
    map_commands_add_area(board);
}

static GtkWidget *create_controls(Board *board, Action *const *actions)
{
    static const struct {
        Verb verb;
        const char *icon;
        const char *tooltip;
    } ZOOMS[] = {{VERB_ZOOM_OUT, "zoom-out-symbolic", "Zoom out (Ctrl+−)"},
                 {VERB_ZOOM_FIT, "zoom-fit-best-symbolic", "Zoom to fit (Ctrl+9)"},
                 {VERB_ZOOM_IN, "zoom-in-symbolic", "Zoom in (Ctrl++)"}};
    GtkWidget *controls = kit_margin(kit_row(6), 8);
    g_object_set(controls, "halign", GTK_ALIGN_END, "valign", GTK_ALIGN_END, NULL);
    if (board->graph == GRAPH_OF_AREAS) {
        kit_add(controls, kit_button("list-add-symbolic", "Area", NULL, add_area, board));
    }
    kit_add(controls, kit_button(NULL, "Lay Out", "Arrange everything (Ctrl+L)",
                                 actions[VERB_LAY_OUT], board));
    GtkWidget *zooms = kit_add(controls, kit_style(kit_row(0), "linked"));
    for (int i = 0; i < COUNT_OF(ZOOMS); i++) {
        kit_add(zooms,
                kit_button(ZOOMS[i].icon, NULL, ZOOMS[i].tooltip, actions[ZOOMS[i].verb], board));
    }
    return controls;
}

View map_view_create(Editor *editor, Graph graph)
{
    Action *const *actions = graph == GRAPH_OF_AREAS ? AREA_ACTIONS : PUZZLE_ACTIONS;
    Board *board = board_create(editor, graph);
    canvas_connect(board);
    GtkWidget *work = kit_row(0);
    if (graph == GRAPH_OF_PUZZLE) {
        kit_add(work, palette_create(board));
        kit_add(work, kit_separator(GTK_ORIENTATION_VERTICAL));
    }
    GtkWidget *overlay = kit_fill(work, gtk_overlay_new());
    gtk_container_add(GTK_CONTAINER(overlay), board->canvas);
    gtk_overlay_add_overlay(GTK_OVERLAY(overlay), create_controls(board, actions));

    GtkWidget *paned = gtk_paned_new(GTK_ORIENTATION_HORIZONTAL);
    gtk_paned_pack1(GTK_PANED(paned), work, TRUE, FALSE);
    gtk_paned_pack2(GTK_PANED(paned), inspector_create(board), FALSE, FALSE);
    return (View){paned, board, actions, go_to, board->canvas};
}
