/* `crumbwitch convert IN OUT`: a database or a map, from any format to any other. */
#include "cli/cli.h"
#include "content/database_file.h"
#include "content/map_file.h"

static ExitCode refuse_output(const char *path, const char *problem, Diagnostics *diagnostics)
{
    diagnose_error(diagnostics, (Location){.file = path}, "%s", problem);
    return EXIT_BAD_USAGE;
}

static ExitCode convert(Arena *arena, const char *in, const char *out, Diagnostics *diagnostics)
{
    FileFormat format = file_format_of_path(out);
    if (format == FORMAT_UNKNOWN) {
        return refuse_output(out,
                             "the name does not say which format to write; end it with .json, "
                             ".xml, .csv or .tsv",
                             diagnostics);
    }
    bool converted = false;
    if (content_kind_of_file(arena, in) == CONTENT_MAP) {
        const MapSource *map = map_read_file(arena, in, diagnostics);
        converted = map && map_write_file(out, map, diagnostics);
    } else {
        const Database *database = database_read_file(arena, in, diagnostics);
        converted = database && database_write_file(out, database, diagnostics);
    }
    return converted ? EXIT_DONE : EXIT_BAD_FILE;
}

ExitCode command_convert(const Invocation *invocation)
{
    Diagnostics diagnostics = {.arena = invocation->arena};
    ExitCode code =
        convert(invocation->arena, invocation->files.at[0], invocation->files.at[1], &diagnostics);
    cli_report(&diagnostics);
    return code;
}
