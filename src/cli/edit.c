/* `crumbwitch edit`: hands over to the editor, a program apart so that the game needs no GTK. */
#include <errno.h>
#include <string.h>

#include "cli/cli.h"
#include "platform/process.h"

#define EDITOR_PROGRAM "crumbwitch-editor"

ExitCode command_edit(const Invocation *invocation)
{
    Arena *arena = invocation->arena;
    char *editor = arena_strdup(arena, path_beside_program(arena, EDITOR_PROGRAM));

    LIST(char *) words = {0};
    LIST_PUSH(arena, &words, editor);
    LIST_PUSH(arena, &words, arena_strdup(arena, "--"));
    for (int i = 0; i < invocation->files.count; i++) {
        LIST_PUSH(arena, &words, arena_strdup(arena, invocation->files.at[i]));
    }
    LIST_PUSH(arena, &words, NULL);
    int cause = process_hand_over(words.at);

    Diagnostics diagnostics = {.arena = arena};
    diagnose_error(&diagnostics, (Location){.file = editor},
                   "%s; run 'make edit' in the source folder, which installs GTK 3 and builds it",
                   cause == ENOENT ? "the editor has not been built" : strerror(cause));
    cli_report(&diagnostics);
    return EXIT_BAD_FILE;
}
