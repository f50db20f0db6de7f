/* `crumbwitch export --db NAME|FILE OUT.zip`: a game as one file, to give to someone else. */
#include "cli/cli.h"
#include "content/pack_export.h"

static ExitCode write_game(const Invocation *invocation, const char *out, Diagnostics *diagnostics)
{
    if (!path_has_extension(out, ".zip")) {
        bool is_page = path_has_extension(out, ".html") || path_has_extension(out, ".htm");
        diagnose_error(diagnostics, (Location){.file = out},
                       "%s; end the name with .zip for a pack",
                       is_page ? "this version cannot export a web page"
                               : "a game cannot be exported as this kind of file");
        return EXIT_BAD_USAGE;
    }
    if (!invocation->run.database) {
        diagnose_error(diagnostics, (Location){0}, "export needs a game; give --db NAME|FILE");
        return EXIT_BAD_USAGE;
    }
    const char *database = library_find_database(invocation->arena, invocation->library,
                                                 invocation->run.database, diagnostics);
    return database && pack_export(invocation->library, database, out, diagnostics) ? EXIT_DONE
                                                                                    : EXIT_BAD_FILE;
}

ExitCode command_export(const Invocation *invocation)
{
    Diagnostics diagnostics = {.arena = invocation->arena};
    ExitCode code = write_game(invocation, invocation->files.at[0], &diagnostics);
    cli_report(&diagnostics);
    return code;
}
