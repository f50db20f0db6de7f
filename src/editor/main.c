/* crumbwitch-editor: the database editor and the puzzle map editor, in one window. */
#include <stdio.h>

#include "base/version.h"
#include "editor/widgets/any_layout.h"
#include "editor/window/files.h"
#include "editor/window/window.h"

enum {
    EXIT_CANNOT_START = 1,
    EXIT_BAD_USAGE = 2,
    RESERVE_BYTES = 16 * 1024 * 1024,
};

typedef struct {
    Arena *arena;
    Arena *reserve; /* Given up when memory runs out, to keep the work with. */
    char **files;
    Editor editor;
    bool kept;
} EditorProgram;

static void run(void *context)
{
    EditorProgram *program = context;
    Arena *arena = program->arena;
    Editor *editor = &program->editor;
    program->reserve = arena_child(arena);
    arena_copy(program->reserve, NULL, 0, RESERVE_BYTES, 1);
    Diagnostics diagnostics = {.arena = arena};
    editor_start(editor, arena, library_open(arena, &diagnostics));
    fputs(diagnostics_string(arena, &diagnostics), stderr);

    MainWindow *window = window_create(editor);
    StringList paths = {0};
    for (int i = 0; program->files && program->files[i]; i++) {
        LIST_PUSH(arena, &paths, program->files[i]);
    }
    files_open(editor, paths);
    gtk_main();
    window_destroy(window);
    editor_finish(editor);
}

static void keep_work(void *context)
{
    EditorProgram *program = context;
    Editor *editor = &program->editor;
    Diagnostics diagnostics = {.arena = program->arena};
    Document *documents[] = {editor->workspace.database, editor->workspace.map};
    for (int i = 0; editor->work_folder && i < COUNT_OF(documents); i++) {
        document_drop_open_step(documents[i]);
        work_folder_keep(editor->work_folder, documents[i], &diagnostics);
    }
    program->kept = editor->work_folder && diagnostics.errors == 0;
}

/* The guard has jumped out of some callback, past GTK's own frames, and the checker's thread may
 * still be reading. So GTK is not called again, and nothing that the thread reads is freed. */
static _Noreturn void end_without_memory(EditorProgram *program)
{
    arena_destroy(program->reserve);
    arena_guard(program->arena, keep_work, program);
    fprintf(stderr,
            "crumbwitch-editor: error: out of memory; close other programs and start it again, "
            "and it will offer %s\n",
            program->kept ? "your unsaved work" : "any copy that it kept of your unsaved work");
    _Exit(EXIT_FAILURE);
}

/* Returns the exit code. */
static int print(const char *text)
{
    if (fputs(text, stdout) == EOF || fflush(stdout) != 0) {
        perror("crumbwitch-editor: error: cannot write the output");
        return EXIT_FAILURE;
    }
    return EXIT_SUCCESS;
}

int main(int argc, char **argv)
{
    gboolean help = FALSE;
    gboolean version = FALSE;
    char **files = NULL;
    const GOptionEntry options[] = {
        {"help", 'h', 0, G_OPTION_ARG_NONE, &help, "Print this help", NULL},
        {"version", 0, 0, G_OPTION_ARG_NONE, &version, "Print the version", NULL},
        {G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &files, NULL, "[DATABASE] [MAP]"},
        {0},
    };
    GOptionContext *context = g_option_context_new("- edit item databases and puzzle maps");
    g_option_context_add_main_entries(context, options, NULL);
    g_option_context_set_help_enabled(context, FALSE); /* Its own ignores a failed write. */
    GError *error = NULL;
    bool parsed = g_option_context_parse(context, &argc, &argv, &error);
    g_autofree char *usage = g_option_context_get_help(context, TRUE, NULL);
    g_option_context_free(context);
    if (!parsed) {
        fprintf(stderr, "crumbwitch-editor: error: %s; see --help\n", error->message);
        g_error_free(error);
        return EXIT_BAD_USAGE;
    }
    if (help || version) {
        return print(help ? usage : "crumbwitch-editor " CRUMBWITCH_VERSION "\n");
    }
    if (!gtk_init_check(NULL, NULL)) {
        fputs("crumbwitch-editor: error: there is no display to open a window on; run it on a "
              "desktop, or edit the files as text and use 'crumbwitch check'\n",
              stderr);
        return EXIT_CANNOT_START;
    }
    any_layout_start();
    EditorProgram program = {.arena = arena_create(), .files = files};
    if (!program.arena) {
        return EXIT_CANNOT_START;
    }
    if (!arena_guard(program.arena, run, &program)) {
        end_without_memory(&program);
    }
    arena_destroy(program.arena);
    g_strfreev(files);
    return 0;
}
