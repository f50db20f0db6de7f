#include "editor/map/map_view.h"

#include "editor/map/canvas.h"
#include "editor/map/inspector.h"
#include "editor/map/map_commands.h"
#include "editor/map/palette.h"
#include "editor/widgets/ui.h"

static void go_to(void *self, Part part)
{
    MapPane *pane = self;
    int box = diagram_find(&pane->diagram, part);
    pane_select_part(pane, part);
    if (box != NONE && !pane->wants_fit) {
        pane_reveal(pane, &pane->diagram.boxes.at[box]);
    }
    gtk_widget_grab_focus(pane->canvas);
}

static void add_area(void *self)
{
    MapPane *pane = self;
    pane->pointer_inside = false;
    map_commands_add_area(pane);
}

static GtkWidget *create_controls(MapPane *pane, EditorAction *const *actions)
{
    static const struct {
        Verb verb;
        const char *icon;
        const char *tooltip;
    } ZOOMS[] = {{VERB_ZOOM_OUT, "zoom-out-symbolic", "Zoom out (Ctrl+−)"},
                 {VERB_ZOOM_FIT, "zoom-fit-best-symbolic", "Zoom to fit (Ctrl+9)"},
                 {VERB_ZOOM_IN, "zoom-in-symbolic", "Zoom in (Ctrl++)"}};
    GtkWidget *controls = ui_margin(ui_row(6), 8);
    g_object_set(controls, "halign", GTK_ALIGN_END, "valign", GTK_ALIGN_END, NULL);
    if (pane->diagram_kind == DIAGRAM_OF_AREAS) {
        ui_add(controls, ui_button("list-add-symbolic", "Area", NULL, add_area, pane));
    }
    ui_add(controls,
           ui_button(NULL, "Lay Out", "Arrange everything (Ctrl+L)", actions[VERB_LAY_OUT], pane));
    GtkWidget *zooms = ui_add(controls, ui_style(ui_row(0), "linked"));
    for (int i = 0; i < COUNT_OF(ZOOMS); i++) {
        ui_add(zooms,
               ui_button(ZOOMS[i].icon, NULL, ZOOMS[i].tooltip, actions[ZOOMS[i].verb], pane));
    }
    return controls;
}

View map_view_create(Editor *editor, DiagramKind diagram_kind)
{
    EditorAction *const *actions = diagram_kind == DIAGRAM_OF_AREAS ? AREA_ACTIONS : PUZZLE_ACTIONS;
    MapPane *pane = pane_create(editor, diagram_kind);
    canvas_connect(pane);
    GtkWidget *work = ui_row(0);
    if (diagram_kind == DIAGRAM_OF_PUZZLE) {
        ui_add(work, palette_create(pane));
        ui_add(work, ui_separator(GTK_ORIENTATION_VERTICAL));
    }
    GtkWidget *overlay = ui_fill(work, gtk_overlay_new());
    gtk_container_add(GTK_CONTAINER(overlay), pane->canvas);
    gtk_overlay_add_overlay(GTK_OVERLAY(overlay), create_controls(pane, actions));

    GtkWidget *paned = gtk_paned_new(GTK_ORIENTATION_HORIZONTAL);
    gtk_paned_pack1(GTK_PANED(paned), work, TRUE, FALSE);
    gtk_paned_pack2(GTK_PANED(paned), inspector_create(pane), FALSE, FALSE);
    return (View){paned, pane, actions, go_to, pane->canvas};
}
