/* `crumbwitch convert IN OUT`: a database or a map, from any format to any other. */
#include "cli/cli.h"
#include "content/database_file.h"
#include "content/map_file.h"
#include "content/pack.h"
#include "content/table.h"

static ExitCode convert(Arena *arena, const char *in, const char *out, Diagnostics *diagnostics)
{
    if (!content_check_extension(out, diagnostics)) {
        return EXIT_BAD_USAGE;
    }
    if (file_same(in, out) && file_format_is_workbook(file_format_of_path(in)) &&
        database_file_holds_more(arena, in)) {
        diagnose_error(
            diagnostics, (Location){.file = out},
            "the workbook would lose its formulas and formatting; write to another name");
        return EXIT_BAD_FILE;
    }
    int comment = content_first_comment(arena, in);
    bool converted = false;
    if (content_kind_of_file(arena, in) == CONTENT_MAP) {
        const MapSource *map = map_read_file(arena, in, diagnostics);
        converted = map && map_write_file(out, map, diagnostics);
    } else {
        const Database *database = database_read_file(arena, in, diagnostics);
        converted = database && database_write_file(out, database, diagnostics);
    }
    if (converted && comment > 0) {
        diagnose_warning(diagnostics, (Location){.file = in, .line = comment},
                         "comments are not converted; copy over any that matter");
    }
    if (converted && table_has_words_sheet(arena, in)) {
        diagnose_warning(diagnostics, (Location){.file = in},
                         "the sheet of words is not converted; save it as " PACK_WORDS_FILE
                         " beside the new file");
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
