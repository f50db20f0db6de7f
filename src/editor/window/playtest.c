#include "editor/window/playtest.h"

#include "editor/widgets/dialogs.h"
#include "editor/widgets/notices.h"
#include "editor/widgets/ui.h"

#define GAME_PROGRAM "crumbwitch"

static void game_ended(GObject *source, GAsyncResult *result, gpointer self)
{
    Editor *editor = self;
    GSubprocess *game = G_SUBPROCESS(source);
    GBytes *said = NULL;
    if (g_subprocess_communicate_finish(game, result, NULL, &said, NULL) &&
        !g_subprocess_get_successful(game)) {
        gsize length = 0;
        const char *bytes = said ? g_bytes_get_data(said, &length) : NULL;
        char *words = g_strndup(length > 0 ? bytes : "", length);
        char *error = strstr(words, "error: ");
        char *line = error ? g_strndup(error, strcspn(error, "\n")) : g_strdup("no reason given");
        char *message = g_strdup_printf("The game stopped (%s).", line);
        notices_toast(editor->notices, message);
        g_free(message);
        g_free(line);
        g_free(words);
    }
    g_clear_pointer(&said, g_bytes_unref);
    g_object_unref(game);
}

static void launch(Editor *editor, StringList arguments, Diagnostics *diagnostics)
{
    Arena *arena = diagnostics->arena;
    StringList words = {0};
    LIST_PUSH(arena, &words, path_beside_program(arena, GAME_PROGRAM));
    for (int i = 0; i < arguments.count; i++) {
        LIST_PUSH(arena, &words, arguments.at[i]);
    }
    LIST_PUSH(arena, &words, NULL);

    GError *error = NULL;
    GSubprocessLauncher *launcher = g_subprocess_launcher_new(G_SUBPROCESS_FLAGS_STDERR_PIPE);
    const char *settings = library_folder(editor->library, FOLDER_SETTINGS);
    g_subprocess_launcher_setenv(
        launcher, "CRUMBWITCH_HOME",
        work_folder_prepare_home(editor->work_folder, settings, diagnostics), TRUE);
    GSubprocess *game = g_subprocess_launcher_spawnv(launcher, words.at, &error);
    g_object_unref(launcher);
    if (game) {
        g_subprocess_communicate_async(game, NULL, NULL, game_ended, editor);
        notices_toast(editor->notices, string_format(arena, "Playing seed %s.", editor->seed));
    } else {
        diagnose_error(diagnostics, (Location){0}, "%s; run 'make' to build the game",
                       error->message);
        g_error_free(error);
    }
}

void playtest_start(Editor *editor)
{
    const PuzzleReport *report = editor->checking ? NULL : editor->puzzle_report;
    if (document_is_blank(editor->workspace.database) || (report && !report->walkthrough)) {
        notices_toast(editor->notices,
                      document_is_blank(editor->workspace.database)
                          ? "There is nothing to play yet; add some items."
                          : "No puzzle fits yet; mend the errors under Problems first.");
        return;
    }
    Arena *scratch = arena_child(editor->arena);
    Diagnostics diagnostics = {.arena = scratch};
    if (editor->work_folder) {
        StringList arguments = work_folder_prepare_play(
            editor->work_folder, editor->library, &editor->workspace, editor->seed, &diagnostics);
        if (arguments.count > 0) {
            launch(editor, arguments, &diagnostics);
        }
    } else {
        diagnose_error(&diagnostics, (Location){0},
                       "the folder for saves cannot be written to; check its permissions");
    }
    if (diagnostics.errors > 0) {
        dialogs_report(editor, "The game could not be started.", &diagnostics);
    }
    arena_destroy(scratch);
}
