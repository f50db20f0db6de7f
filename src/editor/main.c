/* crumbwitch-editor: the database editor and the puzzle map editor, in one window. */
#include <stdio.h>

#include "base/version.h"
#include "editor/window/files.h"
#include "editor/window/window.h"

enum {
    EXIT_CANNOT_START = 1,
    EXIT_BAD_USAGE = 2
};

static int run(Arena *arena, char **files)
{
    Diagnostics diagnostics = {.arena = arena};
    Editor editor;
    editor_start(&editor, arena, library_open(arena, &diagnostics));
    fputs(diagnostics_string(arena, &diagnostics), stderr);

    MainWindow *window = window_create(&editor);
    StringList paths = {0};
    for (int i = 0; files && files[i]; i++) {
        LIST_PUSH(arena, &paths, files[i]);
    }
    files_open(&editor, paths);
    gtk_main();
    window_destroy(window);
    editor_finish(&editor);
    return 0;
}

int main(int argc, char **argv)
{
    gboolean version = FALSE;
    char **files = NULL;
    const GOptionEntry options[] = {
        {"version", 0, 0, G_OPTION_ARG_NONE, &version, "Print the version", NULL},
        {G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &files, NULL, "[DATABASE] [MAP]"},
        {0},
    };
    GOptionContext *context = g_option_context_new("- edit item databases and puzzle maps");
    g_option_context_add_main_entries(context, options, NULL);
    GError *error = NULL;
    bool parsed = g_option_context_parse(context, &argc, &argv, &error);
    g_option_context_free(context);
    if (!parsed) {
        fprintf(stderr, "crumbwitch-editor: error: %s; see --help\n", error->message);
        g_error_free(error);
        return EXIT_BAD_USAGE;
    }
    if (version) {
        puts("crumbwitch-editor " CRUMBWITCH_VERSION);
        return 0;
    }
    if (!gtk_init_check(NULL, NULL)) {
        fputs("crumbwitch-editor: error: there is no display to open a window on; run it on a "
              "desktop, or edit the files as text and use 'crumbwitch check'\n",
              stderr);
        return EXIT_CANNOT_START;
    }
    Arena *arena = arena_create();
    int status = arena ? run(arena, files) : EXIT_CANNOT_START;
    arena_destroy(arena);
    g_strfreev(files);
    return status;
}
