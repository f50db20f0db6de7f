#include "editor/document/columns.h"
#include "editor/items/item_commands.h"
#include "editor/items/property_dialog.h"
#include "editor/items/sheet.h"
#include "editor/items/table_cells.h"
#include "editor/items/value_editor.h"
#include "editor/items/views.h"
#include "editor/widgets/dialogs.h"
#include "editor/widgets/ui.h"

typedef struct {
    Editor *editor;
    ItemRows *rows;
    GtkTreeViewColumn *name_column; /* In a view of its own, which does not scroll sideways. */
    GtkTreeView *grid;
    int grid_height;
    uint64_t columns_shown;
    const char *subject; /* The property that a menu or a dialog is about. */
    GtkWidget *detail_pane;
    GtkWidget *detail;
    GtkWidget *detail_title;
    GtkWidget *detail_editor; /* Or NULL. */
    uint64_t detail_shown;
} TableView;

static Document *document_of(const TableView *view)
{
    return view->editor->workspace.database;
}

static const char *sort_key_of(GtkTreeViewColumn *column)
{
    const Property *property = table_cells_property(column);
    return property ? property->name : "name";
}

static void show_sorting(const TableView *view)
{
    GList *columns = g_list_prepend(gtk_tree_view_get_columns(view->grid), view->name_column);
    for (GList *link = columns; link; link = link->next) {
        g_object_set(link->data, "sort-indicator",
                     g_strcmp0(sort_key_of(link->data), view->rows->sort_by) == 0, "sort-order",
                     view->rows->descending ? GTK_SORT_DESCENDING : GTK_SORT_ASCENDING, NULL);
    }
    g_list_free(columns);
}

/* Upwards, downwards, and then as in the file again. */
static void sort_by_column(GtkTreeViewColumn *column, TableView *view)
{
    const char *key = sort_key_of(column);
    bool again = g_strcmp0(key, view->rows->sort_by) == 0;
    bool finished = again && view->rows->descending;
    item_rows_sort(view->rows, finished ? NULL : key, again && !finished);
    show_sorting(view);
}

static bool take_new_name(void *self, const char *name)
{
    TableView *view = self;
    return workspace_rename_property(&view->editor->workspace, view->subject, name);
}

static bool take_copy_name(void *self, const char *name)
{
    TableView *view = self;
    return columns_copy(document_of(view), view->subject, name);
}

static void rename_column(void *self)
{
    TableView *view = self;
    NameQuestion question = {"Rename Property", "The new name, for every item", "_Rename",
                             view->subject};
    dialogs_ask_name(view->editor, question, document_of(view), take_new_name, view);
}

static void copy_column(void *self)
{
    TableView *view = self;
    NameQuestion question = {"Duplicate Property", "The name of the copy", "_Duplicate",
                             view->subject};
    dialogs_ask_name(view->editor, question, document_of(view), take_copy_name, view);
}

static void delete_column(void *self)
{
    TableView *view = self;
    const Database *database = document_of(view)->database;
    int holders = 0;
    for (ItemId item = 0; item < database->items.count; item++) {
        holders += item_property(database, item, view->subject) != NULL;
    }
    Arena *scratch = arena_child(view->editor->arena);
    DialogQuestion question = {
        .title = "Delete Property",
        .question = string_format(scratch, "Delete “%s” from every item?", view->subject),
        .detail = string_format(scratch, "%d %s a value for it.", holders,
                                holders == 1 ? "item has" : "items have"),
        .answers = {"_Delete"},
        .destructive = "_Delete"};
    if (holders == 0 || dialogs_ask(view->editor, question) == 0) {
        columns_delete(document_of(view), view->subject);
        editor_edited(view->editor, document_of(view), true);
    }
    arena_destroy(scratch);
}

static GtkWidget *create_column_menu(TableView *view, GtkTreeViewColumn *column)
{
    const Property *property = table_cells_property(column);
    GtkWidget *menu = ui_popup(GTK_WIDGET(view->grid));
    if (!property) {
        gtk_widget_set_sensitive(ui_menu_item(menu, "Click a cell of the column first", NULL, NULL),
                                 FALSE);
        return menu;
    }
    view->subject = arena_strdup(document_of(view)->arena, property->name);
    ui_menu_item(menu, "_Rename Property…", rename_column, view);
    ui_menu_item(menu, "D_uplicate Property…", copy_column, view);
    ui_menu_item(menu, "_Delete Property", delete_column, view);
    return menu;
}

static gboolean heading_pressed(GtkWidget *button, const GdkEvent *event, TableView *view)
{
    if (!gdk_event_triggers_context_menu(event)) {
        return FALSE;
    }
    GtkTreeViewColumn *column = g_object_get_data(G_OBJECT(button), "column");
    gtk_menu_popup_at_pointer(GTK_MENU(create_column_menu(view, column)), event);
    return TRUE;
}

static GtkTreeViewColumn *cursor_column(const TableView *view)
{
    GtkTreeViewColumn *column;
    gtk_tree_view_get_cursor(view->grid, NULL, &column);
    return column;
}

static void show_column_menu(void *self)
{
    gtk_menu_popup_at_pointer(GTK_MENU(create_column_menu(self, cursor_column(self))), NULL);
}

static void show_columns(TableView *view)
{
    Arena *scratch = arena_child(view->editor->arena);
    PropertyList columns = columns_list(scratch, document_of(view)->database);
    uint64_t showing = 1;
    for (int i = 0; i < columns.count; i++) {
        showing =
            hash_mix(hash_mix(showing, hash_string(columns.at[i].name)), columns.at[i].value.type);
    }
    if (showing != view->columns_shown) {
        view->columns_shown = showing;
        while (gtk_tree_view_get_n_columns(view->grid) > 0) {
            gtk_tree_view_remove_column(view->grid, gtk_tree_view_get_column(view->grid, 0));
        }
        for (int i = 0; i < columns.count; i++) {
            GtkTreeViewColumn *column = table_cells_create_column(view->rows, &columns.at[i]);
            gtk_tree_view_append_column(view->grid, column);
            GtkWidget *button = gtk_tree_view_column_get_button(column);
            g_object_set_data(G_OBJECT(button), "column", column);
            g_signal_connect(button, "button-press-event", G_CALLBACK(heading_pressed), view);
            g_signal_connect(column, "clicked", G_CALLBACK(sort_by_column), view);
        }
        show_sorting(view);
    }
    arena_destroy(scratch);
}

/* The fitting editor for the cell at the cursor, below the table (thesis 4.2.2). */
static void show_detail(TableView *view)
{
    const Property *column = table_cells_property(cursor_column(view));
    Address address = {view->editor->item, column ? column->name : NULL, NULL};
    const Property *own =
        column && address.item ? property_edit_find(document_of(view), address) : NULL;
    ValueType type = own ? own->value.type : column ? column->value.type : VALUE_BOOLEAN;
    bool wanted = column && address.item && type != VALUE_BOOLEAN && type != VALUE_INTEGER;
    uint64_t showing =
        wanted ? hash_mix(hash_mix(hash_string(address.item), hash_string(column->name)), type) : 0;
    if (showing != view->detail_shown) {
        view->detail_shown = showing;
        g_clear_pointer(&view->detail_editor, gtk_widget_destroy);
        gtk_widget_set_visible(view->detail_pane, wanted);
        if (wanted) {
            char *title = g_strdup_printf("%s of %s", column->name, address.item);
            gtk_label_set_text(GTK_LABEL(view->detail_title), title);
            g_free(title);
            view->detail_editor = ui_fill(
                view->detail, value_editor_create(view->editor, address, type, sheet_build_custom));
        }
    } else if (view->detail_editor) {
        value_editor_refresh(view->detail_editor);
    }
}

static void hear(void *self, unsigned changes)
{
    TableView *view = self;
    if (view->editor->view != VIEW_TABLE && !(changes & CHANGED_DATABASE_FILE)) {
        return;
    }
    if (view->editor->view == VIEW_TABLE && (changes & (CHANGED_DATABASE | CHANGED_VIEW))) {
        show_columns(view);
    }
    item_rows_hear(view->rows, changes);
    show_detail(view);
}

static void cursor_moved(TableView *view)
{
    if (!view->rows->quiet) {
        editor_changed(view->editor, CHANGED_SELECTION);
    }
}

/* The editor below the table takes room from it, and must not cover the row that it is for. */
static void keep_cursor_in_sight(TableView *view, const GdkRectangle *room)
{
    GtkTreePath *path;
    gtk_tree_view_get_cursor(view->grid, &path, NULL);
    if (path && room->height < view->grid_height) {
        gtk_tree_view_scroll_to_cell(view->grid, path, NULL, FALSE, 0, 0);
    }
    view->grid_height = room->height;
    gtk_tree_path_free(path);
}

static void edit_detail(TableView *view)
{
    editor_tell(view->editor);
    if (view->detail_editor) {
        value_editor_focus(view->detail_editor);
    }
}

static void add_item(void *self)
{
    TableView *view = self;
    if (item_commands_add(view->editor)) {
        ui_set_text(view->rows->search, "");
    }
}

static bool take_column(void *self, const char *name, Value blank)
{
    TableView *view = self;
    view->subject = arena_strdup(document_of(view)->arena, name);
    return columns_add(document_of(view), name, blank.type);
}

static void add_column(void *self)
{
    TableView *view = self;
    Arena *scratch = arena_child(view->editor->arena);
    PropertyList present = columns_list(scratch, document_of(view)->database);
    bool added = property_dialog_run(view->editor, ITEM_PROPERTIES, &present, take_column, view);
    arena_destroy(scratch);
    editor_tell(view->editor);
    for (guint i = 0; added && i < gtk_tree_view_get_n_columns(view->grid); i++) {
        GtkTreeViewColumn *column = gtk_tree_view_get_column(view->grid, (int)i);
        if (string_equal_folded(sort_key_of(column), view->subject)) {
            gtk_tree_view_scroll_to_cell(view->grid, NULL, column, FALSE, 0, 0);
        }
    }
}

static void rename_item(void *self)
{
    item_commands_rename(((TableView *)self)->editor);
}

static void duplicate_item(void *self)
{
    item_commands_duplicate(((TableView *)self)->editor);
}

static void delete_item(void *self)
{
    item_commands_delete(((TableView *)self)->editor);
}

static void find(void *self)
{
    gtk_widget_grab_focus(((TableView *)self)->rows->search);
}

static GtkWidget *create_bar(TableView *view)
{
    GtkWidget *bar = ui_style(ui_row(8), "bar");
    gtk_widget_set_size_request(ui_add(bar, view->rows->search), 190, -1);
    ui_add(bar, ui_button("list-add-symbolic", "Item", "Add an item (Ctrl+I)", add_item, view));
    GtkWidget *linked = ui_add(bar, ui_style(ui_row(0), "linked"));
    ui_add(linked,
           ui_button("list-add-symbolic", "Property", "Add a column (Ctrl+P)", add_column, view));
    ui_add(linked, ui_button("pan-down-symbolic", NULL, "Rename, duplicate or delete this column",
                             show_column_menu, view));
    ui_fill(bar, view->rows->tally);
    ui_add(bar, ui_label("Shaded cells are inherited. Click a heading to sort.", "inherited"));
    return bar;
}

static GtkWidget *create_table(TableView *view)
{
    GtkWidget *names = item_rows_create_view(view->rows);
    view->name_column = item_rows_add_name_column(view->rows, names, 1);
    gtk_tree_view_column_set_clickable(view->name_column, TRUE);
    g_signal_connect(view->name_column, "clicked", G_CALLBACK(sort_by_column), view);
    g_signal_connect_swapped(names, "row-activated", G_CALLBACK(rename_item), view);
    GtkWidget *grid = item_rows_create_view(view->rows);
    view->grid = GTK_TREE_VIEW(grid);
    g_signal_connect_swapped(grid, "cursor-changed", G_CALLBACK(cursor_moved), view);
    g_signal_connect_swapped(grid, "row-activated", G_CALLBACK(edit_detail), view);
    g_signal_connect_data(grid, "size-allocate", G_CALLBACK(keep_cursor_in_sight), view, NULL,
                          G_CONNECT_SWAPPED | G_CONNECT_AFTER);
    gtk_tree_view_set_grid_lines(view->grid, GTK_TREE_VIEW_GRID_LINES_BOTH);
    gtk_tree_view_set_grid_lines(GTK_TREE_VIEW(names), GTK_TREE_VIEW_GRID_LINES_HORIZONTAL);

    GtkWidget *left = ui_scrolled(names, false);
    GtkWidget *right = ui_scrolled(grid, true);
    g_object_set(left, "vscrollbar-policy", GTK_POLICY_EXTERNAL, "width-request", 205,
                 "vadjustment", gtk_scrolled_window_get_vadjustment(GTK_SCROLLED_WINDOW(right)),
                 NULL);
    /* Only a bar that stays shows that there are more columns. Two keep the rows level. */
    GtkWidget *halves[] = {left, right};
    for (int i = 0; i < COUNT_OF(halves); i++) {
        g_object_set(halves[i], "hscrollbar-policy", GTK_POLICY_ALWAYS, "overlay-scrolling", FALSE,
                     NULL);
    }
    GtkWidget *table = ui_row(0);
    ui_add(table, left);
    ui_add(table, ui_separator(GTK_ORIENTATION_VERTICAL));
    ui_fill(table, right);
    return table;
}

View table_view_create(Editor *editor)
{
    static EditorAction *const ACTIONS[VERB_COUNT] = {
        [VERB_DUPLICATE] = duplicate_item, [VERB_RENAME] = rename_item,
        [VERB_DELETE] = delete_item,       [VERB_FIND] = find,
        [VERB_ADD_ITEM] = add_item,        [VERB_ADD_PROPERTY] = add_column,
    };
    TableView *view = ARENA_NEW(editor->arena, TableView, 1);
    *view = (TableView){.editor = editor, .rows = item_rows_create(editor), .detail_shown = 1};
    GtkWidget *widget = ui_column(0);
    ui_add(widget, create_bar(view));
    ui_add(widget, ui_separator(GTK_ORIENTATION_HORIZONTAL));
    ui_fill(widget, create_table(view));
    ui_add(widget, ui_separator(GTK_ORIENTATION_HORIZONTAL));

    view->detail = ui_margin(ui_row(12), 8);
    view->detail_title = ui_add(view->detail, ui_paragraph("", "section"));
    g_object_set(view->detail_title, "width-request", 190, "valign", GTK_ALIGN_START, "margin-top",
                 6, NULL);
    view->detail_pane = ui_add(widget, ui_scrolled(view->detail, false));
    g_object_set(view->detail_pane, "propagate-natural-height", TRUE, "max-content-height", 190,
                 NULL);
    editor_listen(editor, hear, view);
    return (View){widget, view, ACTIONS, NULL, GTK_WIDGET(view->grid)};
}
