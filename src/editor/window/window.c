#include "editor/window/window.h"

#include "editor/items/views.h"
#include "editor/map/map_view.h"
#include "editor/widgets/notices.h"
#include "editor/widgets/sprites.h"
#include "editor/widgets/ui.h"
#include "editor/window/checker.h"
#include "editor/window/commands.h"
#include "editor/window/files.h"
#include "editor/window/menus.h"
#include "editor/window/recovery.h"
#include "editor/window/results.h"

enum {
    WIDTH = 1360,
    HEIGHT = 860,
    RESULTS_HEIGHT = 175
};

static const char *const VIEW_TITLES[VIEW_COUNT] = {"Items", "Table", "Areas", "Puzzle"};

struct MainWindow {
    Editor *editor;
    GtkWidget *stack;
    LiveChecker *checker;
    Recovery *recovery;
};

static void show_title(const MainWindow *window)
{
    const Workspace *workspace = &window->editor->workspace;
    char *raw = g_strdup_printf("%s%s + %s%s", document_is_modified(workspace->database) ? "*" : "",
                                document_title(workspace->database),
                                document_is_modified(workspace->map) ? "*" : "",
                                document_title(workspace->map));
    char *files = g_utf8_make_valid(raw, -1);
    char *title = g_strconcat(files, " - Crumbwitch Editor", NULL);
    if (g_strcmp0(gtk_window_get_title(window->editor->window), title) != 0) {
        gtk_window_set_title(window->editor->window, title);
    }
    g_free(title);
    g_free(files);
    g_free(raw);
}

static void hear(void *self, unsigned changes)
{
    MainWindow *window = self;
    const View *view = &window->editor->views[window->editor->view];
    show_title(window);
    if (changes & CHANGED_VIEW) {
        gtk_stack_set_visible_child(GTK_STACK(window->stack), view->widget);
        /* A list that is given the focus would select its first row. */
        bool selects = GTK_IS_TREE_VIEW(view->focus) && !window->editor->item;
        gtk_window_set_focus(window->editor->window, selects ? NULL : view->focus);
    }
}

static void switched(MainWindow *window)
{
    for (ViewId view = VIEW_LIST; view < VIEW_COUNT; view++) {
        if (window->editor->views[view].widget ==
            gtk_stack_get_visible_child(GTK_STACK(window->stack))) {
            editor_show_view(window->editor, view);
        }
    }
}

/* Text that is being edited sees a key before the menus do, so that Delete deletes a letter. */
static gboolean key_pressed(GtkWindow *window, GdkEventKey *event)
{
    GtkWidget *focus = gtk_window_get_focus(window);
    return (GTK_IS_ENTRY(focus) || GTK_IS_TEXT_VIEW(focus)) &&
           gtk_window_propagate_key_event(window, event);
}

static gboolean closing(Editor *editor)
{
    commands_quit(editor);
    return TRUE;
}

static void files_dropped(Editor *editor, GdkDragContext *context, int x, int y,
                          GtkSelectionData *data)
{
    (void)context, (void)x, (void)y;
    Arena *scratch = arena_child(editor->arena);
    StringList paths = {0};
    char **addresses = gtk_selection_data_get_uris(data);
    for (int i = 0; addresses && addresses[i]; i++) {
        char *path = g_filename_from_uri(addresses[i], NULL, NULL);
        if (path) {
            LIST_PUSH(scratch, &paths, arena_strdup(scratch, path));
        }
        g_free(path);
    }
    g_strfreev(addresses);
    files_open(editor, paths);
    arena_destroy(scratch);
}

static GtkWidget *create_views(MainWindow *window)
{
    Editor *editor = window->editor;
    editor->views[VIEW_LIST] = list_view_create(editor);
    editor->views[VIEW_TABLE] = table_view_create(editor);
    editor->views[VIEW_AREAS] = map_view_create(editor, DIAGRAM_OF_AREAS);
    editor->views[VIEW_PUZZLE] = map_view_create(editor, DIAGRAM_OF_PUZZLE);
    window->stack = g_object_new(GTK_TYPE_STACK, "homogeneous", FALSE, NULL);
    for (ViewId view = VIEW_LIST; view < VIEW_COUNT; view++) {
        gtk_stack_add_titled(GTK_STACK(window->stack), editor->views[view].widget,
                             VIEW_TITLES[view], VIEW_TITLES[view]);
    }
    GtkWidget *overlay = gtk_overlay_new();
    gtk_container_add(GTK_CONTAINER(overlay), window->stack);
    editor->notices = notices_create(editor->arena, GTK_OVERLAY(overlay));
    return overlay;
}

static void create_frame(Editor *editor)
{
    GtkWidget *frame = gtk_window_new(GTK_WINDOW_TOPLEVEL);
    editor->window = GTK_WINDOW(frame);
    GdkRectangle room = {0, 0, WIDTH, HEIGHT};
    GdkMonitor *monitor = gdk_display_get_monitor(gdk_display_get_default(), 0);
    if (monitor) {
        gdk_monitor_get_workarea(monitor, &room);
    }
    gtk_window_set_default_size(editor->window, MIN(WIDTH, room.width), MIN(HEIGHT, room.height));
    gtk_window_set_icon(editor->window, sprites_named(editor->sprites, "sandwich", 4));
    gtk_drag_dest_set(frame, GTK_DEST_DEFAULT_ALL, NULL, 0, GDK_ACTION_COPY);
    gtk_drag_dest_add_uri_targets(frame);
    g_signal_connect(frame, "key-press-event", G_CALLBACK(key_pressed), NULL);
    g_signal_connect_swapped(frame, "delete-event", G_CALLBACK(closing), editor);
    g_signal_connect_swapped(frame, "drag-data-received", G_CALLBACK(files_dropped), editor);
}

MainWindow *window_create(Editor *editor)
{
    MainWindow *window = ARENA_NEW(editor->arena, MainWindow, 1);
    window->editor = editor;
    ui_start(editor->arena);
    editor->sprites = sprites_create(editor);
    window->checker = checker_create(editor);
    create_frame(editor);

    GtkWidget *paned = gtk_paned_new(GTK_ORIENTATION_VERTICAL);
    gtk_paned_pack1(GTK_PANED(paned), create_views(window), TRUE, FALSE);
    GtkWidget *results = results_create(editor);
    gtk_widget_set_size_request(results, -1, RESULTS_HEIGHT);
    gtk_paned_pack2(GTK_PANED(paned), results, FALSE, TRUE);

    GtkWidget *box = ui_column(0);
    menus_create(editor, box, g_object_new(GTK_TYPE_STACK_SWITCHER, "stack", window->stack, NULL),
                 results);
    ui_add(box, ui_separator(GTK_ORIENTATION_HORIZONTAL));
    window->recovery = recovery_create(editor, box);
    ui_fill(box, paned);
    gtk_container_add(GTK_CONTAINER(editor->window), box);
    gtk_widget_show_all(box);

    g_signal_connect_swapped(window->stack, "notify::visible-child", G_CALLBACK(switched), window);
    editor_listen(editor, hear, window);
    editor_changed(editor, CHANGED_DATABASE | CHANGED_MAP | CHANGED_VIEW);
    editor_tell(editor);
    gtk_widget_show(GTK_WIDGET(editor->window));
    gtk_window_set_focus(editor->window, NULL);
    return window;
}

void window_destroy(MainWindow *window)
{
    Editor *editor = window->editor;
    recovery_destroy(window->recovery);
    checker_destroy(window->checker);
    notices_destroy(editor->notices);
    g_signal_handlers_disconnect_by_data(window->stack, window);
    gtk_widget_destroy(GTK_WIDGET(editor->window));
    sprites_destroy(editor->sprites);
}
