#include "editor/window/commands.h"

#include "base/version.h"
#include "editor/document/item_edits.h"
#include "editor/widgets/dialogs.h"
#include "editor/widgets/sprites.h"
#include "editor/widgets/ui.h"
#include "editor/window/file_menus.h"
#include "editor/window/files.h"
#include "editor/window/playtest.h"

static void start_empty(Editor *editor)
{
    files_start(editor, document_create(editor->arena, editor_document(editor)->kind));
}

static void save(Editor *editor)
{
    files_save_all(editor);
}

static void save_as(Editor *editor)
{
    files_save_as(editor, editor_document(editor));
}

static void revert(Editor *editor)
{
    files_revert(editor, editor_document(editor), true);
}

void commands_quit(Editor *editor)
{
    if (files_may_close(editor, editor->workspace.database) &&
        files_may_close(editor, editor->workspace.map)) {
        gtk_main_quit();
    }
}

/* Shows the item that the step is about, so that nothing changes unseen. */
static void travel(Editor *editor, HistoryStep *(*next)(const History *history),
                   bool (*take)(Workspace *workspace, Document *document))
{
    Document *document = editor_document(editor);
    const HistoryStep *step = next(&document->history);
    ItemId item = step ? item_edit_place_of(document, step) : NONE;
    take(&editor->workspace, document);
    if (item != NONE && document->database->items.count > 0) {
        item = MIN(item, document->database->items.count - 1);
        editor_select_item(editor, database_name(document->database, item));
    }
    editor_edited(editor, document, true);
}

static void undo(Editor *editor)
{
    travel(editor, history_next_undo, workspace_undo);
}

static void redo(Editor *editor)
{
    travel(editor, history_next_redo, workspace_redo);
}

static void show_database_settings(Editor *editor)
{
    editor_go_to_item(editor, NULL);
}

static void reroll(Editor *editor)
{
    editor_set_seed(editor, NULL);
}

static void show_gestures(Editor *editor)
{
    static const char *const GESTURES[][2] = {
        {"Add a block", "Drag it from the palette, or double-click the paper"},
        {"Link", "Drag from an output, on the right, to an input"},
        {"Unlink", "Pull the link off its input, or click it and press Delete"},
        {"Open a passage", "In Areas, drag from an area's square to another area"},
        {"Select several", "Drag round them, or Shift-click"},
        {"Pan", "Scroll, drag with the middle button, or hold Space and drag"},
        {"Zoom", "Ctrl and scroll"},
        {"Rename", "Double-click"},
    };
    GtkWidget *dialog = gtk_dialog_new_with_buttons(
        "Drawing a Map", editor->window, GTK_DIALOG_MODAL, "_Close", GTK_RESPONSE_CLOSE, NULL);
    GtkWidget *grid =
        g_object_new(GTK_TYPE_GRID, "row-spacing", 8, "column-spacing", 16, "margin", 18, NULL);
    for (int i = 0; i < COUNT_OF(GESTURES); i++) {
        gtk_grid_attach(GTK_GRID(grid), ui_label(GESTURES[i][0], "section"), 0, i, 1, 1);
        gtk_grid_attach(GTK_GRID(grid), ui_label(GESTURES[i][1], NULL), 1, i, 1, 1);
    }
    ui_add(gtk_dialog_get_content_area(GTK_DIALOG(dialog)), grid);
    gtk_widget_show_all(dialog);
    gtk_dialog_run(GTK_DIALOG(dialog));
    gtk_widget_destroy(dialog);
}

static void show_about(Editor *editor)
{
    gtk_show_about_dialog(editor->window, "program-name", "Crumbwitch Editor", "version",
                          CRUMBWITCH_VERSION, "comments",
                          "Item databases and puzzle maps for Crumbwitch.\nThe manual is "
                          "docs/editor.md.",
                          "logo", sprites_named(editor->sprites, "sandwich", 6), NULL);
}

const MenuCommand MENU_COMMANDS[] = {
    {COMMAND_MENU, .label = "_File"},
    {COMMAND_RUN, "_New", "<Control>n", .run = start_empty},
    {COMMAND_SUBMENU, "New _Database", .fill = file_menus_new_database},
    {COMMAND_SUBMENU, "New _Map", .fill = file_menus_new_map},
    {.kind = COMMAND_SEPARATOR},
    {COMMAND_RUN, "_Open…", "<Control>o", files_choose_and_open, .icon = "document-open-symbolic"},
    {COMMAND_SUBMENU, "Open _Recent", .fill = file_menus_recent},
    {COMMAND_SUBMENU, "Open a _World", .fill = file_menus_worlds},
    {COMMAND_SUBMENU, "Open a Map of _This World", .fill = file_menus_maps},
    {.kind = COMMAND_SEPARATOR},
    {COMMAND_RUN, "_Save", "<Control>s", save, .icon = "document-save-symbolic"},
    {COMMAND_RUN, "Save _As…", "<Control><Shift>s", .run = save_as},
    {COMMAND_RUN, "Re_vert", .run = revert},
    {.kind = COMMAND_SEPARATOR},
    {COMMAND_RUN, "_Quit", "<Control>q", .run = commands_quit},

    {COMMAND_MENU, .label = "_Edit"},
    {COMMAND_RUN, "_Undo", "<Control>z", undo, .icon = "edit-undo-symbolic",
     .step = history_next_undo},
    {COMMAND_RUN, "_Redo", "<Control><Shift>z", redo, .icon = "edit-redo-symbolic",
     .step = history_next_redo},
    {.kind = COMMAND_SEPARATOR},
    {COMMAND_VERB, "Cu_t", "<Control>x", .verb = VERB_CUT},
    {COMMAND_VERB, "_Copy", "<Control>c", .verb = VERB_COPY},
    {COMMAND_VERB, "_Paste", "<Control>v", .verb = VERB_PASTE},
    {COMMAND_VERB, "Select _All", "<Control>a", .verb = VERB_SELECT_ALL},
    {.kind = COMMAND_SEPARATOR},
    {COMMAND_VERB, "Re_name…", "F2", .verb = VERB_RENAME},
    {COMMAND_VERB, "Dup_licate", "<Control>d", .verb = VERB_DUPLICATE},
    {COMMAND_VERB, "_Delete", "Delete", .verb = VERB_DELETE},
    {.kind = COMMAND_SEPARATOR},
    {COMMAND_VERB, "_Find", "<Control>f", .verb = VERB_FIND},

    {COMMAND_MENU, .label = "_View"},
    {COMMAND_VIEW, "_Items", "<Control>1", .view = VIEW_LIST},
    {COMMAND_VIEW, "_Table", "<Control>2", .view = VIEW_TABLE},
    {COMMAND_VIEW, "_Areas", "<Control>3", .view = VIEW_AREAS},
    {COMMAND_VIEW, "_Puzzle", "<Control>4", .view = VIEW_PUZZLE},
    {.kind = COMMAND_SEPARATOR},
    {COMMAND_RESULTS, "_Results", .shortcut = "F9"},
    {.kind = COMMAND_SEPARATOR},
    {COMMAND_VERB, "Zoom I_n", "<Control>plus", .verb = VERB_ZOOM_IN},
    {COMMAND_VERB, "Zoom _Out", "<Control>minus", .verb = VERB_ZOOM_OUT},
    {COMMAND_VERB, "Normal _Size", "<Control>0", .verb = VERB_ZOOM_RESET},
    {COMMAND_VERB, "Zoom to _Fit", "<Control>9", .verb = VERB_ZOOM_FIT},

    {COMMAND_MENU, .label = "_Database"},
    {COMMAND_VERB, "Add _Item…", "<Control>i", .verb = VERB_ADD_ITEM},
    {COMMAND_VERB, "Add _Property…", "<Control>p", .verb = VERB_ADD_PROPERTY},
    {COMMAND_RUN, "_Title, Goal and Opening", "<Control>t", .run = show_database_settings},

    {COMMAND_MENU, .label = "_Map"},
    {COMMAND_VERB, "Add _Area", "<Control>e", .verb = VERB_ADD_AREA},
    {COMMAND_VERB, "Add _Block…", "<Control>b", .verb = VERB_ADD_BLOCK},
    {.kind = COMMAND_SEPARATOR},
    {COMMAND_VERB, "Make This Area the _Start", .verb = VERB_SET_START},
    {COMMAND_VERB, "Make This Block the _Output", "<Control>Return", .verb = VERB_SET_OUTPUT},
    {.kind = COMMAND_SEPARATOR},
    {COMMAND_VERB, "Save as _Custom Block…", "<Control>g", .verb = VERB_PACK},
    {COMMAND_VERB, "_Unpack Custom Block", "<Control><Shift>g", .verb = VERB_UNPACK},
    {.kind = COMMAND_SEPARATOR},
    {COMMAND_VERB, "_Lay Out", "<Control>l", .verb = VERB_LAY_OUT},

    {COMMAND_MENU, .label = "_Game"},
    {COMMAND_RUN, "_Play", "F5", playtest_start, .icon = "media-playback-start-symbolic"},
    {COMMAND_RUN, "_Reroll the Seed", "<Control>r", .run = reroll},

    {COMMAND_MENU, .label = "_Help"},
    {COMMAND_RUN, "_Drawing a Map", "F1", .run = show_gestures},
    {COMMAND_RUN, "_About", .run = show_about},
    {.kind = COMMAND_MENU},
};

/* The signal by which the text that has the focus carries out this verb itself, or NULL. */
static const char *text_signal_for(const Editor *editor, Verb verb)
{
    static const char *const SIGNALS[VERB_COUNT] = {[VERB_CUT] = "cut-clipboard",
                                                    [VERB_COPY] = "copy-clipboard",
                                                    [VERB_PASTE] = "paste-clipboard"};
    GtkWidget *focus = gtk_window_get_focus(editor->window);
    return GTK_IS_ENTRY(focus) || GTK_IS_TEXT_VIEW(focus) ? SIGNALS[verb] : NULL;
}

/* The view that carries out the verb: this one or, for the adding of things, one that can. */
static int view_for(const Editor *editor, Verb verb)
{
    if (editor->views[editor->view].actions[verb]) {
        return (int)editor->view;
    }
    if (verb == VERB_ADD_ITEM || verb == VERB_FIND) {
        return VIEW_LIST;
    }
    return verb == VERB_ADD_AREA ? VIEW_AREAS : NONE;
}

bool commands_is_possible(const Editor *editor, const MenuCommand *command)
{
    if (command->kind == COMMAND_VERB) {
        return text_signal_for(editor, command->verb) || view_for(editor, command->verb) != NONE;
    }
    if (command->step) {
        return command->step(&editor_document(editor)->history) != NULL;
    }
    return command->run != revert || editor_document(editor)->path;
}

void commands_run(Editor *editor, const MenuCommand *command)
{
    const char *signal =
        command->kind == COMMAND_VERB ? text_signal_for(editor, command->verb) : NULL;
    if (signal) {
        g_signal_emit_by_name(gtk_window_get_focus(editor->window), signal);
        return;
    }
    editor_finish_typing(editor);
    editor_tell(editor);
    if (command->kind == COMMAND_RUN) {
        command->run(editor);
    } else if (command->kind == COMMAND_VIEW) {
        editor_show_view(editor, command->view);
    } else if (view_for(editor, command->verb) != NONE) {
        editor_show_view(editor, (ViewId)view_for(editor, command->verb));
        editor_tell(editor);
        const View *view = &editor->views[editor->view];
        view->actions[command->verb](view->self);
    }
}
