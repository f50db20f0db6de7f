#include "editor/window/guardian.h"

#include <glib-unix.h>
#include <signal.h>

#include "editor/widgets/dialogs.h"
#include "editor/widgets/kit.h"
#include "editor/widgets/notices.h"
#include "editor/window/files.h"

enum {
    ROUND_MILLISECONDS = 1000,
    RESPONSE_ACT = 1,
    RESPONSE_DECLINE
};

static const int ENDING_SIGNALS[] = {SIGTERM, SIGINT, SIGHUP};

struct Guardian {
    Editor *editor;
    const char *folder;
    guint timer;
    guint signals[COUNT_OF(ENDING_SIGNALS)];
    unsigned unkept; /* CHANGED_DATABASE and CHANGED_MAP. */
    bool complained;

    Desk *abandoned;
    GtkWidget *recovery_bar;

    GtkWidget *change_bar;
    GtkWidget *change_label;
    uint64_t ignored_stamps[2]; /* Of the database's file and the map's. */
};

static void keep_copies(Guardian *guardian)
{
    Editor *editor = guardian->editor;
    Arena *scratch = arena_child(editor->arena);
    Diagnostics diagnostics = {.arena = scratch};
    if (editor->desk && (guardian->unkept & CHANGED_DATABASE)) {
        desk_keep(editor->desk, editor->workspace.database, &diagnostics);
    }
    if (editor->desk && (guardian->unkept & CHANGED_MAP)) {
        desk_keep(editor->desk, editor->workspace.map, &diagnostics);
    }
    guardian->unkept = 0;
    if (diagnostics.errors > 0 && !guardian->complained) {
        guardian->complained = true;
        notices_toast(editor->notices,
                      string_format(scratch, "No recovery copy could be kept, so save often. %s",
                                    kit_describe_diagnostics(&diagnostics)));
    }
    arena_destroy(scratch);
}

static Document *changed_document(const Guardian *guardian)
{
    Document *documents[] = {guardian->editor->workspace.database, guardian->editor->workspace.map};
    for (int i = 0; i < COUNT_OF(documents); i++) {
        if (documents[i]->path && file_stamp(documents[i]->path) != guardian->ignored_stamps[i] &&
            document_changed_on_disk(documents[i])) {
            return documents[i];
        }
    }
    return NULL;
}

static void watch_files(Guardian *guardian)
{
    const Document *changed = changed_document(guardian);
    if (changed) {
        char *name = g_filename_display_basename(changed->path);
        char *message = g_strdup_printf("Another program has changed “%s”.", name);
        gtk_label_set_text(GTK_LABEL(guardian->change_label), message);
        g_free(message);
        g_free(name);
    }
    gtk_widget_set_visible(guardian->change_bar, changed != NULL);
}

static gboolean do_round(gpointer self)
{
    keep_copies(self);
    watch_files(self);
    return G_SOURCE_CONTINUE;
}

static void answer_change(Guardian *guardian, int response)
{
    const Document *changed = changed_document(guardian);
    if (changed && response == RESPONSE_ACT) {
        files_revert(guardian->editor, changed, true);
    } else if (changed) {
        guardian->ignored_stamps[changed->map != NULL] = file_stamp(changed->path);
    }
    watch_files(guardian);
}

/* False if some of it is still only on the abandoned desk. */
static bool recover(Guardian *guardian, Diagnostics *diagnostics)
{
    static const ContentKind KINDS[] = {CONTENT_MAP, CONTENT_DATABASE};
    Editor *editor = guardian->editor;
    bool whole = true;
    for (int i = 0; i < COUNT_OF(KINDS); i++) {
        Document *document =
            desk_recover(editor->arena, guardian->abandoned, KINDS[i], diagnostics);
        whole &= !document || files_start(editor, document);
    }
    keep_copies(guardian);
    return whole && diagnostics->errors == 0;
}

static void offer_recovery(Guardian *guardian)
{
    guardian->abandoned = desk_find_abandoned(guardian->editor->arena, guardian->folder);
    gtk_widget_set_visible(guardian->recovery_bar, guardian->abandoned != NULL);
}

static void answer_recovery(Guardian *guardian, int response)
{
    Arena *scratch = arena_child(guardian->editor->arena);
    Diagnostics diagnostics = {.arena = scratch};
    if (response != RESPONSE_ACT || recover(guardian, &diagnostics)) {
        desk_destroy(guardian->abandoned);
        offer_recovery(guardian);
    } else if (diagnostics.errors > 0) {
        dialogs_report(guardian->editor, "Not everything could be recovered.", &diagnostics);
    }
    arena_destroy(scratch);
}

/* Nobody may be there to ask, so unsaved work is left to be recovered. */
static gboolean end_at_signal(gpointer self)
{
    Guardian *guardian = self;
    editor_tell(guardian->editor);
    keep_copies(guardian);
    _Exit(EXIT_FAILURE);
}

static void hear(void *self, unsigned changes)
{
    Guardian *guardian = self;
    guardian->unkept |= changes & (CHANGED_DATABASE | CHANGED_MAP);
    if (changes & CHANGED_SAVED) {
        guardian->unkept = CHANGED_DATABASE | CHANGED_MAP;
        do_round(guardian);
    }
}

static GtkWidget *add_bar(GtkWidget *box, GtkWidget *label, const char *act, const char *decline)
{
    GtkWidget *bar =
        gtk_info_bar_new_with_buttons(decline, RESPONSE_DECLINE, act, RESPONSE_ACT, NULL);
    gtk_info_bar_set_message_type(GTK_INFO_BAR(bar), GTK_MESSAGE_WARNING);
    kit_fill(gtk_info_bar_get_content_area(GTK_INFO_BAR(bar)), label);
    gtk_widget_show(label);
    gtk_widget_set_no_show_all(bar, TRUE);
    return kit_add(box, bar);
}

Guardian *guardian_create(Editor *editor, GtkWidget *box)
{
    Guardian *guardian = ARENA_NEW(editor->arena, Guardian, 1);
    *guardian = (Guardian){
        .editor = editor,
        .folder = path_join(editor->arena, library_folder(editor->library, FOLDER_SAVES), "editor"),
        .change_label = kit_label("", NULL),
        .timer = g_timeout_add(ROUND_MILLISECONDS, do_round, guardian),
    };
    guardian->recovery_bar =
        add_bar(box, kit_label("The editor last closed with unsaved work, which was kept.", NULL),
                "_Recover It", "Discard It");
    guardian->change_bar = add_bar(box, guardian->change_label, "Re_load", "Keep Mine");
    g_signal_connect_swapped(guardian->recovery_bar, "response", G_CALLBACK(answer_recovery),
                             guardian);
    g_signal_connect_swapped(guardian->change_bar, "response", G_CALLBACK(answer_change), guardian);
    for (int i = 0; i < COUNT_OF(ENDING_SIGNALS); i++) {
        guardian->signals[i] = g_unix_signal_add(ENDING_SIGNALS[i], end_at_signal, guardian);
    }
    offer_recovery(guardian);
    Diagnostics diagnostics = {.arena = editor->arena};
    editor->desk = desk_create(editor->arena, guardian->folder, &diagnostics);
    if (!editor->desk) {
        notices_toast(editor->notices, kit_describe_diagnostics(&diagnostics));
    }
    editor_listen(editor, hear, guardian);
    return guardian;
}

void guardian_destroy(Guardian *guardian)
{
    g_source_remove(guardian->timer);
    for (int i = 0; i < COUNT_OF(ENDING_SIGNALS); i++) {
        g_source_remove(guardian->signals[i]);
    }
    desk_abandon(guardian->abandoned);
}
