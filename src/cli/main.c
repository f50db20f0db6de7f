#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "cli/arguments.h"
#include "platform/process.h"

typedef struct {
    Arena *arena;
    int count;
    char **words;
    ExitCode exit_code;
} Program;

static void run(void *context)
{
    Program *program = context;
    Invocation invocation = {.arena = program->arena};
    Parsed parsed = arguments_parse(&invocation, program->count, program->words);
    if (!parsed.subcommand) {
        fputs(parsed.message, parsed.exit_code == EXIT_DONE ? stdout : stderr);
        program->exit_code = parsed.exit_code;
        return;
    }
    Diagnostics diagnostics = {.arena = program->arena};
    invocation.library = library_open(program->arena, &diagnostics);
    cli_report(&diagnostics);
    program->exit_code = parsed.subcommand->run(&invocation);
}

int main(int argc, char **argv)
{
    Program program = {arena_create(), argc, process_start(argc, argv), EXIT_DONE};
    if (!program.arena || !arena_guard(program.arena, run, &program)) {
        fputs("crumbwitch: error: out of memory; close other programs, or use smaller content\n",
              stderr);
        program.exit_code = EXIT_BAD_FILE;
    }
    arena_destroy(program.arena);
    if (fflush(stdout) != 0 || ferror(stdout)) {
        fprintf(stderr, "crumbwitch: error: cannot write the output: %s\n", strerror(errno));
        program.exit_code = EXIT_BAD_FILE;
    }
    return (int)program.exit_code;
}
