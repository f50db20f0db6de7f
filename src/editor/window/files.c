#include "editor/window/files.h"

#include "content/database_file.h"
#include "editor/document/recent.h"
#include "editor/widgets/dialogs.h"
#include "editor/widgets/notices.h"
#include "editor/widgets/ui.h"

static Document *present_of_kind(const Editor *editor, ContentKind kind)
{
    return kind == CONTENT_MAP ? editor->workspace.map : editor->workspace.database;
}

static void note_recent(Editor *editor, Arena *scratch, const char *path)
{
    recent_add(scratch, library_folder(editor->library, FOLDER_SETTINGS), path);
}

static bool agrees(Editor *editor, const char *title, const char *question, const char *detail,
                   const char *answer)
{
    return dialogs_ask(editor, (DialogQuestion){title, question, detail, {answer}, answer}) == 0;
}

static bool may_overwrite(Editor *editor, Arena *scratch, Document *document, const char *path)
{
    if (!document->path || !file_same(path, document->path) ||
        !document_changed_on_disk(document)) {
        return true;
    }
    return agrees(editor, "File Changed",
                  string_format(scratch, "Another program has changed “%s”.", path_name(path)),
                  "If you save now, its changes will be lost. Save As keeps both.", "_Overwrite");
}

static bool may_lose_detail(Editor *editor, Arena *scratch, const Document *document,
                            const char *path)
{
    Diagnostics losses = {.arena = scratch};
    if (file_format_of_path(path) == FORMAT_XML ||
        (document->database && file_format_of_path(path) > FORMAT_XML)) {
        Text unused = {.arena = scratch};
        document_write(&unused, document, file_format_of_path(path), &losses);
    }
    return losses.warnings == 0 ||
           agrees(editor, "Format Too Narrow", "This format cannot hold everything.",
                  ui_describe_diagnostics(&losses), "_Save Anyway");
}

static bool save_to(Editor *editor, Document *document, const char *path)
{
    Arena *scratch = arena_child(editor->arena);
    Diagnostics diagnostics = {.arena = scratch};
    bool saved = document_may_save(document, path, &diagnostics) &&
                 may_overwrite(editor, scratch, document, path) &&
                 may_lose_detail(editor, scratch, document, path) &&
                 document_save(document, path, &diagnostics);
    if (saved) {
        note_recent(editor, scratch, document->path);
        editor_changed(editor, CHANGED_SAVED);
    } else if (diagnostics.errors > 0) {
        dialogs_report(editor, string_format(scratch, "“%s” was not saved.", path_name(path)),
                       &diagnostics);
    }
    arena_destroy(scratch);
    return saved;
}

static void add_filter(GtkFileChooser *chooser, const char *name, const char *extensions)
{
    GtkFileFilter *filter = gtk_file_filter_new();
    gtk_file_filter_set_name(filter, name);
    char **patterns = g_strsplit(extensions, " ", -1);
    for (char **pattern = patterns; *pattern; pattern++) {
        gtk_file_filter_add_pattern(filter, *pattern);
    }
    g_strfreev(patterns);
    gtk_file_chooser_add_filter(chooser, filter);
}

static GtkFileChooser *create_chooser(Editor *editor, const char *title, bool saving,
                                      const char *folder)
{
    GtkWidget *dialog = gtk_file_chooser_dialog_new(
        title, editor->window, saving ? GTK_FILE_CHOOSER_ACTION_SAVE : GTK_FILE_CHOOSER_ACTION_OPEN,
        "_Cancel", GTK_RESPONSE_CANCEL, saving ? "_Save" : "_Open", GTK_RESPONSE_ACCEPT, NULL);
    gtk_dialog_set_default_response(GTK_DIALOG(dialog), GTK_RESPONSE_ACCEPT);
    GtkFileChooser *chooser = GTK_FILE_CHOOSER(dialog);
    gtk_file_chooser_set_do_overwrite_confirmation(chooser, TRUE);
    gtk_file_chooser_set_current_folder(chooser, folder);
    add_filter(chooser, "JSON, Puzzledice XML, CSV and workbooks",
               "*.json *.xml *.csv *.tsv *.xlsx *.ods *.JSON *.XML *.CSV *.XLSX *.ODS");
    if (!saving) {
        add_filter(chooser, "Packs", "*.zip *.ZIP");
    }
    add_filter(chooser, "All files", "*");
    return chooser;
}

/* Beside the document, its database or their archive, or else where the game will find it. */
static const char *folder_for(Editor *editor, Arena *scratch, const Document *document)
{
    const char *near = document->path ? document->path : editor->workspace.database->path;
    if (near) {
        const char *archive = path_archive(scratch, near);
        return path_folder(scratch, archive ? archive : near);
    }
    const char *content = library_folder(editor->library, FOLDER_CONTENT);
    Diagnostics ignored = {.arena = scratch};
    return folder_make(content, &ignored) ? content : g_get_home_dir();
}

static bool is_not_ours(Arena *scratch, const Document *document)
{
    return document->path && database_file_holds_more(scratch, document->path);
}

static const char *suggest_name(Arena *scratch, const Document *document)
{
    if (is_not_ours(scratch, document)) {
        return string_format(scratch, "%s-edited.xlsx", path_stem(scratch, document->path));
    }
    const char *fresh = document->map ? "map.json" : "my-world.json";
    return document->path ? path_name(document->path) : fresh;
}

/* NULL if the designer cancels. */
static const char *choose_save_path(Editor *editor, Arena *scratch, const Document *document)
{
    GtkFileChooser *chooser = create_chooser(editor, document->map ? "Save Map" : "Save Database",
                                             true, folder_for(editor, scratch, document));
    gtk_file_chooser_set_current_name(chooser, suggest_name(scratch, document));
    gtk_file_chooser_set_extra_widget(
        chooser,
        gtk_label_new(document->map ? "The ending picks the format: .json or .xml"
                                    : "The ending picks the format: .json, .xml, .csv or .xlsx"));
    char *chosen = gtk_dialog_run(GTK_DIALOG(chooser)) == GTK_RESPONSE_ACCEPT
                       ? gtk_file_chooser_get_filename(chooser)
                       : NULL;
    gtk_widget_destroy(GTK_WIDGET(chooser));
    const char *path = chosen ? arena_strdup(scratch, chosen) : NULL;
    g_free(chosen);
    if (!path || *path_extension(path)) {
        return path;
    }
    path = string_format(scratch, "%s.json", path);
    bool may = file_kind(path) == FILE_MISSING ||
               agrees(editor, "Replace File",
                      string_format(scratch, "“%s” exists already.", path_name(path)),
                      "Saving will replace what is in it.", "_Replace");
    return may ? path : NULL;
}

bool files_save_as(Editor *editor, Document *document)
{
    Arena *scratch = arena_child(editor->arena);
    const char *path = choose_save_path(editor, scratch, document);
    const Document *other = document->map ? editor->workspace.database : editor->workspace.map;
    if (path && other->path && file_same(path, other->path)) {
        notices_toast(editor->notices, "The database and the map need a file each.");
        path = NULL;
    }
    bool saved = path && save_to(editor, document, path);
    arena_destroy(scratch);
    return saved;
}

static bool save(Editor *editor, Document *document)
{
    Arena *scratch = arena_child(editor->arena);
    bool needs_copy = is_not_ours(scratch, document);
    arena_destroy(scratch);
    if (needs_copy) {
        return agrees(editor, "Save a Copy", "The editor does not save over this file.",
                      "That would lose its layout, and any formulas and formatting. A copy holds "
                      "the items and their recipes, but no words or other sheets.",
                      "_Save a Copy") &&
               files_save_as(editor, document);
    }
    bool has_format = document->path && file_format_of_path(document->path) != FORMAT_UNKNOWN;
    return has_format ? save_to(editor, document, document->path) : files_save_as(editor, document);
}

bool files_save_all(Editor *editor)
{
    Document *documents[] = {editor->workspace.database, editor->workspace.map};
    for (int i = 0; i < COUNT_OF(documents); i++) {
        Document *document = documents[i];
        bool filed = document->path && file_kind(document->path) != FILE_MISSING;
        bool wanted = document_is_modified(document) || (!filed && !document_is_blank(document));
        if (wanted && !save(editor, document)) {
            return false;
        }
    }
    return true;
}

bool files_may_close(Editor *editor, Document *document)
{
    editor_finish_typing(editor);
    if (!document_is_modified(document)) {
        return true;
    }
    char *question = g_strdup_printf("Save the changes to “%s”?", document_title(document));
    int answer = dialogs_ask(editor, (DialogQuestion){"Unsaved Work",
                                                      question,
                                                      "If you do not, they will be lost.",
                                                      {"_Don't Save", "_Save"},
                                                      "_Don't Save"});
    g_free(question);
    return answer == 0 || (answer == 1 && save(editor, document));
}

static bool take_in(Editor *editor, Document *document)
{
    if (!document || !files_may_close(editor, present_of_kind(editor, document->kind))) {
        document_destroy(document);
        return false;
    }
    editor_replace(editor, document);
    return true;
}

static void show_kind(Editor *editor, ContentKind kind)
{
    if (editor_document(editor)->kind != kind) {
        editor_show_view(editor, kind == CONTENT_MAP ? VIEW_PUZZLE : VIEW_LIST);
    }
}

bool files_start(Editor *editor, Document *document)
{
    bool taken = take_in(editor, document);
    if (taken) {
        show_kind(editor, document->kind);
    }
    return taken;
}

void files_grow_map(Editor *editor, Length length)
{
    Arena *scratch = arena_child(editor->arena);
    Diagnostics diagnostics = {.arena = scratch};
    Document *grown = analysis_grow_map(editor->arena, editor->workspace.database, editor->seed,
                                        length, &diagnostics);
    if (!grown) {
        dialogs_report(editor, "No map can be grown for this database yet.", &diagnostics);
    }
    files_start(editor, grown);
    arena_destroy(scratch);
}

/* NULL, having said why, if it does not read. */
static Document *read_or_report(Editor *editor, Arena *scratch, const char *path)
{
    Diagnostics diagnostics = {.arena = scratch};
    Document *document = document_open(editor->arena, path, &diagnostics);
    if (!document) {
        dialogs_report(editor, string_format(scratch, "“%s” cannot be opened.", path_name(path)),
                       &diagnostics);
    } else if (diagnostics.warnings > 0) {
        notices_toast(editor->notices, ui_describe_diagnostics(&diagnostics));
    }
    return document;
}

void files_revert(Editor *editor, const Document *document, bool ask)
{
    Arena *scratch = arena_child(editor->arena);
    bool may =
        document->path &&
        (!ask || !document_is_modified(document) ||
         agrees(editor, "Revert",
                string_format(scratch, "Go back to the saved “%s”?", document_title(document)),
                "Your unsaved changes will be lost.", "_Revert"));
    Document *fresh = may ? read_or_report(editor, scratch, document->path) : NULL;
    if (fresh) {
        const char *item = editor->item ? arena_strdup(scratch, editor->item) : NULL;
        editor_replace(editor, fresh);
        editor_select_item(editor, item);
    }
    arena_destroy(scratch);
}

/* The database whose own maps include this one: by its folder's name, or beside it. */
static const char *database_of_map(const Editor *editor, Arena *scratch, const char *map)
{
    Diagnostics ignored = {.arena = scratch};
    const char *folder = path_folder(scratch, map);
    StringList candidates = folder_list(scratch, folder);
    const char *named =
        library_find_database(scratch, editor->library, path_name(folder), &ignored);
    for (int i = named ? NONE : 0; i < candidates.count; i++) {
        const char *candidate = i == NONE ? named : candidates.at[i];
        if (file_format_of_path(candidate) == FORMAT_UNKNOWN ||
            content_kind_of_file(scratch, candidate) != CONTENT_DATABASE) {
            continue;
        }
        StringList maps = library_list_maps(scratch, editor->library, candidate);
        for (int j = 0; j < maps.count; j++) {
            if (file_same(maps.at[j], map)) {
                return candidate;
            }
        }
    }
    return NULL;
}

/* Only in the place of a document that would not be missed. */
static void open_companion(Editor *editor, Arena *scratch, ContentKind opened)
{
    const Workspace *workspace = &editor->workspace;
    const char *path = NULL;
    if (opened == CONTENT_MAP && document_is_blank(workspace->database) &&
        !document_is_modified(workspace->database)) {
        path = database_of_map(editor, scratch, workspace->map->path);
    } else if (opened == CONTENT_DATABASE && !document_is_modified(workspace->map)) {
        StringList maps = library_list_maps(scratch, editor->library, workspace->database->path);
        path = maps.count > 0 ? maps.at[0] : NULL;
        for (int i = 0; workspace->map->path && i < maps.count; i++) {
            path = file_same(maps.at[i], workspace->map->path) ? NULL : path;
        }
    }
    Diagnostics ignored = {.arena = scratch};
    take_in(editor, path ? document_open(editor->arena, path, &ignored) : NULL);
}

void files_open(Editor *editor, StringList paths)
{
    Arena *scratch = arena_child(editor->arena);
    ContentKind last = CONTENT_UNKNOWN;
    int opened = 0;
    for (int i = 0; i < paths.count; i++) {
        Diagnostics ignored = {.arena = scratch};
        const char *path = arena_strdup(scratch, paths.at[i]);
        const char *named = file_kind(path) == FILE_REGULAR
                                ? NULL
                                : library_find_database(scratch, editor->library, path, &ignored);
        Document *document = read_or_report(editor, scratch, named ? named : path);
        if (take_in(editor, document)) {
            note_recent(editor, scratch, document->path);
            last = document->kind;
            opened++;
        }
    }
    if (opened == 1) {
        open_companion(editor, scratch, last);
    }
    if (opened > 0) {
        show_kind(editor, last);
    }
    arena_destroy(scratch);
}

void files_choose_and_open(Editor *editor)
{
    Arena *scratch = arena_child(editor->arena);
    GtkFileChooser *chooser = create_chooser(editor, "Open Database or Map", false,
                                             folder_for(editor, scratch, editor_document(editor)));
    gtk_file_chooser_set_select_multiple(chooser, TRUE);
    StringList paths = {0};
    if (gtk_dialog_run(GTK_DIALOG(chooser)) == GTK_RESPONSE_ACCEPT) {
        GSList *chosen = gtk_file_chooser_get_filenames(chooser);
        for (GSList *link = chosen; link; link = link->next) {
            LIST_PUSH(scratch, &paths, arena_strdup(scratch, link->data));
        }
        g_slist_free_full(chosen, g_free);
    }
    gtk_widget_destroy(GTK_WIDGET(chooser));
    files_open(editor, paths);
    arena_destroy(scratch);
}
