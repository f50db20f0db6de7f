#include "editor/items/item_rows.h"

#include "editor/items/item_commands.h"
#include "editor/widgets/sprites.h"
#include "editor/widgets/ui.h"

/* With more rows to add or drop than this, a view is quicker to rebuild than to tell. */
enum {
    MOST_ROWS_TOLD = 100
};

static const Database *database_of(const ItemRows *rows)
{
    return rows->editor->workspace.database->database;
}

static ItemId item_at(const ItemRows *rows, int position)
{
    bool valid = position >= 0 && position < rows->items.count &&
                 rows->items.at[position] < database_of(rows)->items.count;
    return valid ? rows->items.at[position] : NONE;
}

ItemId item_rows_at(const ItemRows *rows, GtkTreeIter *row)
{
    int position;
    gtk_tree_model_get(GTK_TREE_MODEL(rows->store), row, 0, &position, -1);
    return item_at(rows, position);
}

ItemId item_rows_at_path(const ItemRows *rows, const char *path)
{
    return item_at(rows, (int)g_ascii_strtoll(path, NULL, 10));
}

static void resize_store(ItemRows *rows)
{
    GtkTreeModel *model = GTK_TREE_MODEL(rows->store);
    int count = gtk_tree_model_iter_n_children(model, NULL);
    bool detach = abs(count - rows->items.count) > MOST_ROWS_TOLD;
    for (int i = 0; detach && i < rows->view_count; i++) {
        gtk_tree_view_set_model(rows->views[i], NULL);
    }
    for (; count < rows->items.count; count++) {
        gtk_list_store_insert_with_values(rows->store, NULL, count, 0, count, -1);
    }
    GtkTreeIter surplus;
    bool more = gtk_tree_model_iter_nth_child(model, &surplus, NULL, rows->items.count);
    while (more) {
        more = gtk_list_store_remove(rows->store, &surplus);
    }
    for (int i = 0; detach && i < rows->view_count; i++) {
        gtk_tree_view_set_model(rows->views[i], model);
    }
}

static void run_query(ItemRows *rows)
{
    arena_reset(rows->arena);
    const DatabaseReport *report = rows->editor->database_report;
    ItemQuery query = {gtk_entry_get_text(GTK_ENTRY(rows->search)), rows->sort_by, rows->descending,
                       report ? report->database : NULL};
    rows->items = item_query_run(rows->arena, database_of(rows), query);
    resize_store(rows);
    int total = database_of(rows)->items.count;
    const char *tally = rows->items.count < total
                            ? string_format(rows->arena, "%d of %d", rows->items.count, total)
                            : string_format(rows->arena, "%d item%s", total, total == 1 ? "" : "s");
    gtk_label_set_text(GTK_LABEL(rows->tally), tally);
}

static void show_selection(const ItemRows *rows, GtkTreeView *view)
{
    ItemId item = document_find_item(rows->editor->workspace.database, rows->editor->item);
    int position = indices_find(rows->items.at, rows->items.count, item);
    GtkTreeSelection *selection = gtk_tree_view_get_selection(view);
    if (position == NONE) {
        gtk_tree_selection_unselect_all(selection);
        return;
    }
    GtkTreePath *path = gtk_tree_path_new_from_indices(position, -1);
    if (!gtk_tree_selection_path_is_selected(selection, path)) {
        GtkTreeViewColumn *column;
        gtk_tree_view_get_cursor(view, NULL, &column);
        gtk_tree_view_set_cursor(view, path, column, FALSE);
        gtk_tree_view_scroll_to_cell(view, path, NULL, FALSE, 0, 0);
    }
    gtk_tree_path_free(path);
}

static bool is_cell_being_edited(const ItemRows *rows)
{
    for (int i = 0; i < rows->view_count; i++) {
        if (GTK_IS_CELL_EDITABLE(gtk_container_get_focus_child(GTK_CONTAINER(rows->views[i])))) {
            return true;
        }
    }
    return false;
}

void item_rows_hear(ItemRows *rows, unsigned changes)
{
    rows->quiet = true;
    if (changes & CHANGED_DATABASE_FILE) {
        ui_set_text(rows->search, "");
    }
    /* Inherited values come with the results, but rows must not move under a cell being edited. */
    if ((changes & (CHANGED_DATABASE | CHANGED_VIEW)) ||
        ((changes & CHANGED_RESULTS) && !is_cell_being_edited(rows))) {
        run_query(rows);
    }
    for (int i = 0; i < rows->view_count; i++) {
        show_selection(rows, rows->views[i]);
        gtk_widget_queue_draw(GTK_WIDGET(rows->views[i]));
    }
    rows->quiet = false;
}

void item_rows_sort(ItemRows *rows, const char *sort_by, bool descending)
{
    char *copy = g_strdup(sort_by);
    g_free(rows->sort_by);
    rows->sort_by = copy;
    rows->descending = descending;
    item_rows_hear(rows, CHANGED_DATABASE);
}

static void search_changed(ItemRows *rows)
{
    if (rows->quiet) {
        return;
    }
    item_rows_hear(rows, CHANGED_DATABASE);
    if (rows->items.count > 0 && *gtk_entry_get_text(GTK_ENTRY(rows->search))) {
        GtkTreePath *best = gtk_tree_path_new_first();
        for (int i = 0; i < rows->view_count; i++) {
            gtk_tree_view_scroll_to_cell(rows->views[i], best, NULL, FALSE, 0, 0);
        }
        gtk_tree_path_free(best);
    }
}

/* Enter goes to the best match. */
static void search_activated(ItemRows *rows)
{
    search_changed(rows);
    if (rows->items.count > 0) {
        editor_select_item(rows->editor, database_name(database_of(rows), rows->items.at[0]));
        editor_tell(rows->editor);
        gtk_widget_grab_focus(GTK_WIDGET(rows->views[rows->view_count - 1]));
    }
}

static void search_stopped(ItemRows *rows)
{
    ui_set_text(rows->search, "");
}

static void release(ItemRows *rows)
{
    rows->quiet = true;
    g_clear_pointer(&rows->sort_by, g_free);
}

ItemRows *item_rows_create(Editor *editor)
{
    ItemRows *rows = ARENA_NEW(editor->arena, ItemRows, 1);
    *rows = (ItemRows){
        .editor = editor,
        .arena = arena_child(editor->arena),
        .store = gtk_list_store_new(1, G_TYPE_INT),
        .search = g_object_new(GTK_TYPE_SEARCH_ENTRY, "placeholder-text", "Search", "width-chars",
                               10, NULL),
        .tally = ui_label("", "dim-label"),
    };
    g_object_set_data_full(G_OBJECT(rows->search), "store", rows->store, g_object_unref);
    g_signal_connect_swapped(rows->search, "search-changed", G_CALLBACK(search_changed), rows);
    g_signal_connect_swapped(rows->search, "activate", G_CALLBACK(search_activated), rows);
    g_signal_connect_swapped(rows->search, "stop-search", G_CALLBACK(search_stopped), rows);
    g_signal_connect_swapped(rows->search, "destroy", G_CALLBACK(release), rows);
    return rows;
}

static void selection_changed(GtkTreeSelection *selection, ItemRows *rows)
{
    GtkTreeIter row;
    if (!rows->quiet && gtk_tree_selection_get_selected(selection, NULL, &row)) {
        ItemId item = item_rows_at(rows, &row);
        editor_select_item(rows->editor,
                           item == NONE ? NULL : database_name(database_of(rows), item));
    }
}

/* After the tree view has moved the selection to the row that was pressed. */
static void pressed(GtkWidget *view, const GdkEvent *event, ItemRows *rows)
{
    if (gdk_event_triggers_context_menu(event) && rows->editor->item &&
        event->button.window == gtk_tree_view_get_bin_window(GTK_TREE_VIEW(view))) {
        GtkWidget *menu = ui_popup(view);
        ui_menu_item(menu, "_Rename…", item_commands_rename, rows->editor);
        ui_menu_item(menu, "D_uplicate", item_commands_duplicate, rows->editor);
        ui_menu_item(menu, "_Delete", item_commands_delete, rows->editor);
        gtk_menu_popup_at_pointer(GTK_MENU(menu), event);
    }
}

GtkWidget *item_rows_create_view(ItemRows *rows)
{
    GtkWidget *view = g_object_new(GTK_TYPE_TREE_VIEW, "model", rows->store, "fixed-height-mode",
                                   TRUE, "enable-search", FALSE, NULL);
    rows->views[rows->view_count++] = GTK_TREE_VIEW(view);
    g_signal_connect(gtk_tree_view_get_selection(GTK_TREE_VIEW(view)), "changed",
                     G_CALLBACK(selection_changed), rows);
    g_signal_connect(view, "event-after", G_CALLBACK(pressed), rows);
    return view;
}

static const Item *item_of_row(const ItemRows *rows, GtkTreeIter *row)
{
    ItemId item = item_rows_at(rows, row);
    return item == NONE ? NULL : &database_of(rows)->items.at[item];
}

static void show_picture(GtkTreeViewColumn *column, GtkCellRenderer *cell, GtkTreeModel *model,
                         GtkTreeIter *row, gpointer self)
{
    (void)column, (void)model;
    const ItemRows *rows = self;
    const Item *item = item_of_row(rows, row);
    int height;
    gtk_cell_renderer_get_fixed_size(cell, NULL, &height);
    g_object_set(cell, "pixbuf",
                 item ? sprites_of_item(rows->editor->sprites, item->name, height / SPRITE_SIZE)
                      : NULL,
                 NULL);
}

static void show_name(GtkTreeViewColumn *column, GtkCellRenderer *cell, GtkTreeModel *model,
                      GtkTreeIter *row, gpointer self)
{
    (void)column, (void)model;
    const Item *item = item_of_row(self, row);
    const Property *flag = item ? properties_find(&item->properties, "abstract") : NULL;
    bool abstract = flag && flag->value.type == VALUE_BOOLEAN && flag->value.boolean;
    g_object_set(cell, "text", item ? item->name : "", "style",
                 abstract ? PANGO_STYLE_ITALIC : PANGO_STYLE_NORMAL, NULL);
}

static void show_problem(GtkTreeViewColumn *column, GtkCellRenderer *cell, GtkTreeModel *model,
                         GtkTreeIter *row, gpointer self)
{
    (void)column, (void)model;
    const ItemRows *rows = self;
    const Item *item = item_of_row(rows, row);
    const DatabaseReport *report = rows->editor->database_report;
    const Diagnostic *problem =
        item && report ? analysis_problem_of(&report->problems, item->name) : NULL;
    g_object_set(cell, "icon-name", problem ? ui_severity_icon(problem->severity) : NULL, NULL);
}

GtkTreeViewColumn *item_rows_add_name_column(ItemRows *rows, GtkWidget *view, int scale)
{
    GtkTreeViewColumn *column = g_object_new(GTK_TYPE_TREE_VIEW_COLUMN, "title", "name", "sizing",
                                             GTK_TREE_VIEW_COLUMN_FIXED, "expand", TRUE, NULL);
    GtkCellRenderer *cells[] = {gtk_cell_renderer_pixbuf_new(),
                                g_object_new(GTK_TYPE_CELL_RENDERER_TEXT, "ellipsize",
                                             PANGO_ELLIPSIZE_END, "single-paragraph-mode", TRUE,
                                             NULL),
                                gtk_cell_renderer_pixbuf_new()};
    const GtkTreeCellDataFunc shows[] = {show_picture, show_name, show_problem};
    gtk_cell_renderer_set_fixed_size(cells[0], SPRITE_SIZE * scale + 12,
                                     MAX(SPRITE_SIZE * scale + 2, ITEM_ROW_HEIGHT));
    gtk_cell_renderer_set_fixed_size(cells[2], 26, -1);
    for (int i = 0; i < COUNT_OF(cells); i++) {
        gtk_tree_view_column_pack_start(column, cells[i], shows[i] == show_name);
        gtk_tree_view_column_set_cell_data_func(column, cells[i], shows[i], rows, NULL);
    }
    gtk_tree_view_append_column(GTK_TREE_VIEW(view), column);
    return column;
}
