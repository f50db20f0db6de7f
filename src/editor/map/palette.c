#include "editor/map/palette.h"

#include <string.h>

#include "editor/document/block_shape.h"
#include "editor/document/custom_blocks.h"
#include "editor/map/canvas.h"
#include "editor/map/map_commands.h"
#include "editor/map/pen.h"
#include "editor/widgets/ui.h"

enum {
    AREA_SWATCH = 0xBFE3A0,
    SWATCH_SIZE = 12
};

typedef struct {
    MapPane *pane;
    GtkWidget *column;
    uint64_t shown;
} Palette;

typedef struct {
    MapPane *pane;
    const char *type; /* "" for an area. */
} PaletteTool;

static gboolean draw_swatch(GtkWidget *widget, cairo_t *cairo, const PaletteTool *tool)
{
    MapPen pen = {.cairo = cairo};
    pen_rounded(&pen, 0, (gtk_widget_get_allocated_height(widget) - SWATCH_SIZE) / 2.0, SWATCH_SIZE,
                SWATCH_SIZE, 3);
    pen_ink(&pen, *tool->type ? pen_colour_of_type(tool->type) : AREA_SWATCH, 1);
    cairo_fill(cairo);
    return TRUE;
}

static void clicked(const PaletteTool *tool)
{
    tool->pane->pointer_inside = false;
    map_commands_add(tool->pane, tool->type, pane_new_spot(tool->pane));
}

static void hand_over(const PaletteTool *tool, GdkDragContext *context, GtkSelectionData *data)
{
    (void)context;
    gtk_selection_data_set(data, gtk_selection_data_get_target(data), CHAR_BIT,
                           (const guchar *)tool->type, (int)strlen(tool->type) + 1);
}

static void delete_type(void *self)
{
    const PaletteTool *tool = self;
    pane_edited(tool->pane, custom_block_delete(pane_document(tool->pane), tool->type));
}

static gboolean offer_deletion(GtkWidget *button, const GdkEvent *event, PaletteTool *tool)
{
    if (!gdk_event_triggers_context_menu(event)) {
        return FALSE;
    }
    GtkWidget *menu = ui_popup(button);
    ui_menu_item(menu, "_Delete Custom Block", delete_type, tool);
    gtk_menu_popup_at_pointer(GTK_MENU(menu), event);
    return TRUE;
}

static void add_tool(Palette *palette, const char *type, const char *help, bool custom)
{
    GtkWidget *button = ui_add(palette->column, ui_style(gtk_button_new(), "flat"));
    PaletteTool *tool = ARENA_NEW(ui_arena(button), PaletteTool, 1);
    *tool = (PaletteTool){palette->pane, arena_strdup(ui_arena(button), type)};
    GtkWidget *row = ui_row(8);
    GtkWidget *swatch = ui_add(row, gtk_drawing_area_new());
    gtk_widget_set_has_window(swatch, FALSE);
    gtk_widget_set_size_request(swatch, SWATCH_SIZE, SWATCH_SIZE);
    g_signal_connect(swatch, "draw", G_CALLBACK(draw_swatch), tool);
    ui_fill(row, ui_label(*type ? type : "area", NULL));
    gtk_container_add(GTK_CONTAINER(button), row);
    gtk_widget_set_tooltip_text(button, help);

    char target[] = CANVAS_DROP_TYPE;
    gtk_drag_source_set(button, GDK_BUTTON1_MASK, &(GtkTargetEntry){target, GTK_TARGET_SAME_APP, 0},
                        1, GDK_ACTION_COPY);
    gtk_drag_source_set_icon_name(button, "list-add-symbolic");
    g_signal_connect_swapped(button, "drag-data-get", G_CALLBACK(hand_over), tool);
    g_signal_connect_swapped(button, "clicked", G_CALLBACK(clicked), tool);
    if (custom) {
        g_signal_connect(button, "button-press-event", G_CALLBACK(offer_deletion), tool);
    }
}

static void add_heading(Palette *palette, const char *text)
{
    gtk_widget_set_margin_start(
        ui_add(palette->column, ui_style(ui_heading(text), "small dim-label")), 9);
}

static void hear(void *self, unsigned changes)
{
    Palette *palette = self;
    if (!(changes & CHANGED_MAP)) {
        return;
    }
    const Document *document = pane_document(palette->pane);
    Arena *scratch = arena_child(palette->pane->editor->arena);
    StringList types = block_shape_types(scratch, document);
    uint64_t showing = value_hash((Value){VALUE_STRING_LIST, types.count, .strings = types.at});
    if (showing != palette->shown) {
        palette->shown = showing;
        ui_clear(palette->column);
        add_heading(palette, "Place");
        add_tool(palette, "", "Somewhere for items to lie.", false);
        add_heading(palette, "Blocks");
        int first_custom = types.count - document->map->composites.count;
        for (int i = 0; i < types.count; i++) {
            if (i == first_custom) {
                add_heading(palette, "Custom");
            }
            add_tool(palette, types.at[i],
                     block_shape_help(scratch, block_shape_of(document, types.at[i])),
                     i >= first_custom);
        }
        gtk_widget_show_all(palette->column);
    }
    arena_destroy(scratch);
}

GtkWidget *palette_create(MapPane *pane)
{
    Palette *palette = ARENA_NEW(pane->editor->arena, Palette, 1);
    *palette = (Palette){pane, ui_margin(ui_style(ui_column(0), "palette"), 4), 0};
    editor_listen(pane->editor, hear, palette);
    hear(palette, CHANGED_MAP);
    GtkWidget *scrolled = ui_scrolled(palette->column, false);
    gtk_widget_set_size_request(scrolled, 172, -1);
    return scrolled;
}
