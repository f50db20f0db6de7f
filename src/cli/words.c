/* `crumbwitch words`: prints the catalogue of words, for a designer to rewrite. */
#include "cli/cli.h"
#include "words/language.h"
#include "words/words_file.h"

ExitCode command_words(const Invocation *invocation)
{
    Arena *arena = invocation->arena;
    Diagnostics diagnostics = {.arena = arena};
    SearchPath path = search_path_create(arena, invocation->library, NULL);
    if (invocation->language && !language_find(arena, &path, invocation->language)) {
        diagnose_error(&diagnostics, (Location){0},
                       "there are no words in the language '%s'; give %s", invocation->language,
                       languages_named(arena, &path));
        cli_report(&diagnostics);
        return EXIT_BAD_USAGE;
    }
    Text text = {.arena = arena};
    words_write(&text, words_load(arena, &path, invocation->language, &diagnostics));
    cli_print(&text);
    cli_report(&diagnostics);
    return diagnostics.errors > 0 ? EXIT_BAD_FILE : EXIT_DONE;
}
