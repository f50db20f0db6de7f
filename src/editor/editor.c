#include "editor/editor.h"

#include "content/theme_table.h"

static void read_themes(Editor *editor)
{
    Arena *arena = editor->arena;
    SearchPath path = search_path_create(arena, editor->library, editor->workspace.database->path);
    editor->themes = themes_read(arena, &path, &(Diagnostics){.arena = arena});
}

void editor_start(Editor *editor, Arena *arena, const Library *library)
{
    *editor = (Editor){
        .arena = arena,
        .library = library,
        .workspace = {.database = document_create(arena, CONTENT_DATABASE),
                      .map = document_create(arena, CONTENT_MAP)},
        .seed = g_strdup("1"),
    };
    read_themes(editor);
}

void editor_finish(Editor *editor)
{
    g_clear_handle_id(&editor->telling, g_source_remove);
    analysis_destroy_puzzle(editor->puzzle_report);
    analysis_destroy_database(editor->database_report);
    workspace_close(&editor->workspace);
    work_folder_destroy(editor->work_folder);
    g_free(editor->seed);
}

void editor_listen(Editor *editor, Listener *hear, void *self)
{
    LIST_PUSH(editor->arena, &editor->subscriptions, (Subscription){hear, self});
}

void editor_tell(Editor *editor)
{
    g_clear_handle_id(&editor->telling, g_source_remove);
    unsigned changes = editor->pending;
    editor->pending = 0;
    if (changes & (CHANGED_DATABASE_FILE | CHANGED_SAVED)) {
        read_themes(editor);
    }
    for (int i = 0; changes && i < editor->subscriptions.count; i++) {
        editor->subscriptions.at[i].hear(editor->subscriptions.at[i].self, changes);
    }
}

static gboolean tell_now(gpointer data)
{
    Editor *editor = data;
    editor->telling = 0;
    editor_tell(editor);
    return G_SOURCE_REMOVE;
}

void editor_changed(Editor *editor, unsigned changes)
{
    editor->pending |= changes;
    if (!editor->telling) {
        editor->telling = g_idle_add_full(G_PRIORITY_HIGH, tell_now, editor, NULL);
    }
}

bool editor_edited(Editor *editor, const Document *document, bool done)
{
    const Document *documents[] = {editor->workspace.database, editor->workspace.map};
    for (int i = 0; i < COUNT_OF(documents); i++) {
        if (editor->told[i] != documents[i]->history.revision) {
            editor->told[i] = documents[i]->history.revision;
            editor_changed(editor, documents[i]->map ? CHANGED_MAP : CHANGED_DATABASE);
            notices_dismiss(editor->notices); /* An earlier refusal would seem to be of this. */
        }
    }
    if (editor->item && document_find_item(editor->workspace.database, editor->item) == NONE) {
        editor_select_item(editor, NULL);
    }
    if (!done) {
        notices_toast(editor->notices, document->refusal);
    }
    return done;
}

static const char *first_real_item(const Database *database)
{
    for (ItemId item = 0; item < database->items.count; item++) {
        if (!item_passes_filter(database, item, "abstract", "true")) {
            return database_name(database, item);
        }
    }
    return NULL;
}

void editor_replace(Editor *editor, Document *document)
{
    bool is_map = document->map != NULL;
    editor_finish_typing(editor);
    workspace_replace(&editor->workspace, document);
    editor->told[is_map] = document->history.revision;
    if (!is_map) {
        editor->item = first_real_item(document->database);
    }
    editor_changed(editor, is_map ? CHANGED_MAP | CHANGED_MAP_FILE
                                  : CHANGED_DATABASE | CHANGED_DATABASE_FILE | CHANGED_SELECTION);
    editor_tell(editor);
}

Document *editor_document(const Editor *editor)
{
    return editor->view >= VIEW_AREAS ? editor->workspace.map : editor->workspace.database;
}

void editor_show_view(Editor *editor, ViewId view)
{
    if (editor->view != view) {
        editor->view = view;
        editor_changed(editor, CHANGED_VIEW);
    }
}

void editor_select_item(Editor *editor, const char *name)
{
    const Document *document = editor->workspace.database;
    ItemId item = document_find_item(document, name);
    name = item == NONE ? NULL : database_name(document->database, item);
    if (editor->item != name) {
        editor->item = name;
        editor_changed(editor, CHANGED_SELECTION);
    }
}

void editor_go_to_item(Editor *editor, const char *name)
{
    editor_select_item(editor, name);
    if (editor->view != VIEW_TABLE || !editor->item) {
        editor_show_view(editor, VIEW_LIST);
    }
}

void editor_go_to_part(Editor *editor, Part part)
{
    editor_show_view(editor, part.kind == PART_AREA ? VIEW_AREAS : VIEW_PUZZLE);
    editor_tell(editor);
    editor->views[editor->view].go_to(editor->views[editor->view].self, part);
}

static gboolean follow_link(Editor *editor, const char *name)
{
    editor_go_to_item(editor, name);
    return TRUE;
}

void editor_show_item_links(Editor *editor, GtkWidget *label, const Text *markup)
{
    gtk_label_set_markup(GTK_LABEL(label), text_string(markup));
    g_signal_connect_swapped(label, "activate-link", G_CALLBACK(follow_link), editor);
}

void editor_set_seed(Editor *editor, const char *seed)
{
    char *chosen = seed ? g_strdup(seed) : g_strdup_printf("%d", g_random_int_range(1, 100000));
    if (!string_equal(chosen, editor->seed)) {
        editor_changed(editor, CHANGED_SEED);
    }
    g_free(editor->seed);
    editor->seed = chosen;
}

ItemId editor_reported_item(const Editor *editor, const char *name)
{
    const DatabaseReport *report = editor->database_report;
    return report && name ? database_find_in_master_list(report->database, name) : NONE;
}

void editor_finish_typing(Editor *editor)
{
    GtkWidget *focus = gtk_window_get_focus(editor->window);
    if (GTK_IS_SPIN_BUTTON(focus)) {
        gtk_spin_button_update(GTK_SPIN_BUTTON(focus));
    } else if (GTK_IS_CELL_EDITABLE(focus) && GTK_IS_TREE_VIEW(gtk_widget_get_parent(focus))) {
        gtk_widget_grab_focus(gtk_widget_get_parent(focus));
    }
}

void editor_typed(Editor *editor, Document *document, int64_t revision_before, int64_t *typed_at)
{
    if (document->history.revision != revision_before) {
        if (*typed_at == revision_before && revision_before > 0) {
            history_join(&document->history);
        }
        *typed_at = document->history.revision;
    }
    editor_edited(editor, document, true);
}
