#include "editor/window/recovery.h"

#include <glib-unix.h>
#include <signal.h>

#include "editor/widgets/dialogs.h"
#include "editor/widgets/notices.h"
#include "editor/widgets/ui.h"
#include "editor/window/files.h"

enum {
    ROUND_MILLISECONDS = 1000,
    RESPONSE_ACT = 1,
    RESPONSE_DECLINE
};

static const int ENDING_SIGNALS[] = {SIGTERM, SIGINT, SIGHUP};

struct Recovery {
    Editor *editor;
    const char *folder;
    guint timer;
    guint signals[COUNT_OF(ENDING_SIGNALS)];
    unsigned unkept; /* CHANGED_DATABASE and CHANGED_MAP. */
    bool complained;

    WorkFolder *abandoned;
    GtkWidget *recovery_bar;

    GtkWidget *change_bar;
    GtkWidget *change_label;
    uint64_t ignored_stamps[2]; /* Of the database's file and the map's. */
};

static void keep_copies(Recovery *recovery)
{
    Editor *editor = recovery->editor;
    Arena *scratch = arena_child(editor->arena);
    Diagnostics diagnostics = {.arena = scratch};
    if (editor->work_folder && (recovery->unkept & CHANGED_DATABASE)) {
        work_folder_keep(editor->work_folder, editor->workspace.database, &diagnostics);
    }
    if (editor->work_folder && (recovery->unkept & CHANGED_MAP)) {
        work_folder_keep(editor->work_folder, editor->workspace.map, &diagnostics);
    }
    recovery->unkept = 0;
    if (diagnostics.errors > 0 && !recovery->complained) {
        recovery->complained = true;
        notices_toast(editor->notices,
                      string_format(scratch, "No recovery copy could be kept, so save often. %s",
                                    ui_describe_diagnostics(&diagnostics)));
    }
    arena_destroy(scratch);
}

static Document *changed_document(const Recovery *recovery)
{
    Document *documents[] = {recovery->editor->workspace.database, recovery->editor->workspace.map};
    for (int i = 0; i < COUNT_OF(documents); i++) {
        if (documents[i]->path && file_stamp(documents[i]->path) != recovery->ignored_stamps[i] &&
            document_changed_on_disk(documents[i])) {
            return documents[i];
        }
    }
    return NULL;
}

static void watch_files(Recovery *recovery)
{
    const Document *changed = changed_document(recovery);
    if (changed) {
        char *name = g_filename_display_basename(changed->path);
        char *message = g_strdup_printf("Another program has changed “%s”.", name);
        gtk_label_set_text(GTK_LABEL(recovery->change_label), message);
        g_free(message);
        g_free(name);
    }
    gtk_widget_set_visible(recovery->change_bar, changed != NULL);
}

static gboolean do_round(gpointer self)
{
    keep_copies(self);
    watch_files(self);
    return G_SOURCE_CONTINUE;
}

static void answer_change(Recovery *recovery, int response)
{
    const Document *changed = changed_document(recovery);
    if (changed && response == RESPONSE_ACT) {
        files_revert(recovery->editor, changed, true);
    } else if (changed) {
        recovery->ignored_stamps[changed->map != NULL] = file_stamp(changed->path);
    }
    watch_files(recovery);
}

/* False if some of it is still only in the abandoned work folder. */
static bool recover(Recovery *recovery, Diagnostics *diagnostics)
{
    static const ContentKind KINDS[] = {CONTENT_MAP, CONTENT_DATABASE};
    Editor *editor = recovery->editor;
    bool whole = true;
    for (int i = 0; i < COUNT_OF(KINDS); i++) {
        Document *document =
            work_folder_recover(editor->arena, recovery->abandoned, KINDS[i], diagnostics);
        whole &= !document || files_start(editor, document);
    }
    keep_copies(recovery);
    return whole && diagnostics->errors == 0;
}

static void offer_recovery(Recovery *recovery)
{
    recovery->abandoned = work_folder_find_abandoned(recovery->editor->arena, recovery->folder);
    gtk_widget_set_visible(recovery->recovery_bar, recovery->abandoned != NULL);
}

static void answer_recovery(Recovery *recovery, int response)
{
    Arena *scratch = arena_child(recovery->editor->arena);
    Diagnostics diagnostics = {.arena = scratch};
    if (response != RESPONSE_ACT || recover(recovery, &diagnostics)) {
        work_folder_destroy(recovery->abandoned);
        offer_recovery(recovery);
    } else if (diagnostics.errors > 0) {
        dialogs_report(recovery->editor, "Not everything could be recovered.", &diagnostics);
    }
    arena_destroy(scratch);
}

/* Nobody may be there to ask, so unsaved work is left to be recovered. */
static gboolean end_at_signal(gpointer self)
{
    Recovery *recovery = self;
    editor_tell(recovery->editor);
    keep_copies(recovery);
    _Exit(EXIT_FAILURE);
}

static void hear(void *self, unsigned changes)
{
    Recovery *recovery = self;
    recovery->unkept |= changes & (CHANGED_DATABASE | CHANGED_MAP);
    if (changes & CHANGED_SAVED) {
        recovery->unkept = CHANGED_DATABASE | CHANGED_MAP;
        do_round(recovery);
    }
}

static GtkWidget *add_bar(GtkWidget *box, GtkWidget *label, const char *act, const char *decline)
{
    GtkWidget *bar =
        gtk_info_bar_new_with_buttons(decline, RESPONSE_DECLINE, act, RESPONSE_ACT, NULL);
    gtk_info_bar_set_message_type(GTK_INFO_BAR(bar), GTK_MESSAGE_WARNING);
    ui_fill(gtk_info_bar_get_content_area(GTK_INFO_BAR(bar)), label);
    gtk_widget_show(label);
    gtk_widget_set_no_show_all(bar, TRUE);
    return ui_add(box, bar);
}

Recovery *recovery_create(Editor *editor, GtkWidget *box)
{
    Recovery *recovery = ARENA_NEW(editor->arena, Recovery, 1);
    *recovery = (Recovery){
        .editor = editor,
        .folder = path_join(editor->arena, library_folder(editor->library, FOLDER_SAVES), "editor"),
        .change_label = ui_label("", NULL),
        .timer = g_timeout_add(ROUND_MILLISECONDS, do_round, recovery),
    };
    recovery->recovery_bar =
        add_bar(box, ui_label("The editor last closed with unsaved work, which was kept.", NULL),
                "_Recover It", "Discard It");
    recovery->change_bar = add_bar(box, recovery->change_label, "Re_load", "Keep Mine");
    g_signal_connect_swapped(recovery->recovery_bar, "response", G_CALLBACK(answer_recovery),
                             recovery);
    g_signal_connect_swapped(recovery->change_bar, "response", G_CALLBACK(answer_change), recovery);
    for (int i = 0; i < COUNT_OF(ENDING_SIGNALS); i++) {
        recovery->signals[i] = g_unix_signal_add(ENDING_SIGNALS[i], end_at_signal, recovery);
    }
    offer_recovery(recovery);
    Diagnostics diagnostics = {.arena = editor->arena};
    editor->work_folder = work_folder_create(editor->arena, recovery->folder, &diagnostics);
    if (!editor->work_folder) {
        notices_toast(editor->notices, ui_describe_diagnostics(&diagnostics));
    }
    editor_listen(editor, hear, recovery);
    return recovery;
}

void recovery_destroy(Recovery *recovery)
{
    g_source_remove(recovery->timer);
    for (int i = 0; i < COUNT_OF(ENDING_SIGNALS); i++) {
        g_source_remove(recovery->signals[i]);
    }
    work_folder_abandon(recovery->abandoned);
}
