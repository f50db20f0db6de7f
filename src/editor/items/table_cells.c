#include "editor/items/table_cells.h"

#include <string.h>

#include "editor/document/columns.h"
#include "editor/document/property_edits.h"
#include "editor/widgets/ui.h"

static const GdkRGBA INHERITED_TINT = {0.5, 0.5, 0.5, 0.13};

typedef struct {
    ItemRows *rows;
    Property property;
} Cells;

/* Its own, or else the one that it inherits. NULL if it has neither. */
static const Property *property_of(const Cells *cells, ItemId item)
{
    const Editor *editor = cells->rows->editor;
    if (item == NONE) {
        return NULL;
    }
    const Item *written = &editor->workspace.database->database->items.at[item];
    const Property *own = properties_find(&written->properties, cells->property.name);
    ItemId reported = own ? NONE : editor_reported_item(editor, written->name);
    if (reported == NONE) {
        return own;
    }
    const Property *found = properties_find(
        &editor->database_report->database->items.at[reported].properties, cells->property.name);
    return found && found->inherited ? found : NULL;
}

static bool flag_of(const Cells *cells, const Property *property)
{
    return property && property->value.type == VALUE_BOOLEAN
               ? property->value.boolean
               : columns_flag_when_absent(cells->property.name);
}

static void show_cell(GtkTreeViewColumn *column, GtkCellRenderer *cell, GtkTreeModel *model,
                      GtkTreeIter *row, gpointer self)
{
    (void)column, (void)model;
    const Cells *cells = self;
    const Property *property = property_of(cells, item_rows_at(cells->rows, row));
    bool inherited = property && property->inherited;
    g_object_set(cell, "cell-background-rgba", inherited ? &INHERITED_TINT : NULL, NULL);
    if (GTK_IS_CELL_RENDERER_TOGGLE(cell)) {
        g_object_set(cell, "active", flag_of(cells, property), NULL);
        return;
    }
    /* One line cannot hold a line break, so such a text is edited below the table. */
    ValueType type = property ? property->value.type : cells->property.value.type;
    bool fits = type == cells->property.value.type &&
                (type == VALUE_INTEGER ||
                 (type == VALUE_TEXT && !(property && strchr(property->value.text, '\n'))));
    Arena *scratch = arena_child(cells->rows->editor->arena);
    g_object_set(cell, "text", property ? item_query_summary(scratch, property) : "", "style",
                 inherited ? PANGO_STYLE_ITALIC : PANGO_STYLE_NORMAL, "editable", fits, NULL);
    arena_destroy(scratch);
}

static const char *name_at(const Cells *cells, const char *path)
{
    ItemId item = item_rows_at_path(cells->rows, path);
    return item == NONE ? NULL
                        : database_name(cells->rows->editor->workspace.database->database, item);
}

static void toggled(Cells *cells, const char *path)
{
    Editor *editor = cells->rows->editor;
    Document *document = editor->workspace.database;
    Address address = {name_at(cells, path), cells->property.name, NULL};
    if (address.item) {
        bool flag = flag_of(cells, property_of(cells, item_rows_at_path(cells->rows, path)));
        editor_edited(editor, document, property_edit_set(document, address, value_boolean(!flag)));
    }
}

static bool enter_text(Document *document, Address address, ValueType type, const char *text)
{
    gint64 integer;
    if (!*text) {
        property_edit_remove(document, address);
        return true;
    }
    if (type == VALUE_TEXT) {
        return property_edit_set(document, address, value_text(text));
    }
    if (!g_ascii_string_to_signed(text, 10, G_MININT64, G_MAXINT64, &integer, NULL)) {
        return document_refuse(document, "'%s' is a whole number; type digits only.",
                               address.property);
    }
    return property_edit_set(document, address, value_integer(integer));
}

static void edited(GtkCellRenderer *cell, const char *path, const char *text, Cells *cells)
{
    (void)cell;
    Editor *editor = cells->rows->editor;
    Document *document = editor->workspace.database;
    Address address = {name_at(cells, path), cells->property.name, NULL};
    const Property *old = property_of(cells, item_rows_at_path(cells->rows, path));
    Arena *scratch = arena_child(editor->arena);
    if (address.item && !string_equal(old ? item_query_summary(scratch, old) : "", text)) {
        editor_edited(editor, document,
                      enter_text(document, address, cells->property.value.type, text));
    }
    arena_destroy(scratch);
}

/* GTK drops what was typed when the focus leaves, which no spreadsheet does. */
static gboolean keep_typing(GtkCellEditable *entry)
{
    gboolean cancelled;
    g_object_get(entry, "editing-canceled", &cancelled, NULL);
    if (!cancelled) {
        gtk_cell_editable_editing_done(entry);
    }
    return FALSE;
}

static void editing_started(GtkCellRenderer *cell, GtkCellEditable *entry)
{
    (void)cell;
    g_signal_connect(entry, "focus-out-event", G_CALLBACK(keep_typing), NULL);
}

static int width_for(const Property *property)
{
    static const int WIDTHS[] = {
        [VALUE_TEXT] = 130,      [VALUE_INTEGER] = 50,      [VALUE_BOOLEAN] = 50,
        [VALUE_ITEM_LIST] = 120, [VALUE_STRING_LIST] = 110, [VALUE_PAIR_LIST] = 180,
        [VALUE_CUSTOM] = 180,
    };
    int width =
        string_equal_folded(property->name, "description") ? 260 : WIDTHS[property->value.type];
    return MAX(width, MIN(26 + 8 * (int)strlen(property->name), 200));
}

GtkTreeViewColumn *table_cells_create_column(ItemRows *rows, const Property *property)
{
    GtkTreeViewColumn *column =
        g_object_new(GTK_TYPE_TREE_VIEW_COLUMN, "sizing", GTK_TREE_VIEW_COLUMN_FIXED, "fixed-width",
                     width_for(property), "resizable", TRUE, "clickable", TRUE, NULL);
    GtkWidget *heading = ui_label(property->name, NULL);
    gtk_label_set_ellipsize(GTK_LABEL(heading), PANGO_ELLIPSIZE_NONE);
    gtk_widget_show(heading);
    gtk_tree_view_column_set_widget(column, heading);
    const PropertySpec *spec = property_spec(ITEM_PROPERTIES, property->name);
    gtk_widget_set_tooltip_text(gtk_tree_view_column_get_button(column),
                                spec ? spec->help : value_type_name(property->value.type));

    Cells *cells = g_new0(Cells, 1);
    char *name = g_strdup(property->name);
    *cells = (Cells){rows, {.name = name, .value = {.type = property->value.type}}};
    g_object_set_data_full(G_OBJECT(column), "name", name, g_free);
    g_object_set_data_full(G_OBJECT(column), "cells", cells, g_free);

    GtkCellRenderer *cell;
    if (property->value.type == VALUE_BOOLEAN) {
        cell = gtk_cell_renderer_toggle_new();
        g_signal_connect_swapped(cell, "toggled", G_CALLBACK(toggled), cells);
    } else {
        cell = g_object_new(GTK_TYPE_CELL_RENDERER_TEXT, "ellipsize", PANGO_ELLIPSIZE_END, "xpad",
                            6, NULL);
        g_signal_connect(cell, "editing-started", G_CALLBACK(editing_started), NULL);
        g_signal_connect(cell, "edited", G_CALLBACK(edited), cells);
    }
    gtk_cell_renderer_set_fixed_size(cell, -1, ITEM_ROW_HEIGHT);
    gtk_tree_view_column_pack_start(column, cell, TRUE);
    gtk_tree_view_column_set_cell_data_func(column, cell, show_cell, cells, NULL);
    return column;
}

const Property *table_cells_property(GtkTreeViewColumn *column)
{
    const Cells *cells = column ? g_object_get_data(G_OBJECT(column), "cells") : NULL;
    return cells ? &cells->property : NULL;
}
