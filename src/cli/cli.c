#include "cli/cli.h"

#include <stdio.h>

#include "session/share_code.h"

PuzzleMaker *cli_open_scenario(const Invocation *invocation, RunOptions *options)
{
    Arena *arena = invocation->arena;
    Diagnostics diagnostics = {.arena = arena};
    *options = invocation->run;
    PuzzleMaker *puzzles =
        invocation->code
            ? share_code_open(arena, invocation->library, invocation->code, options, (Progress){0},
                              &diagnostics)
            : puzzle_maker_open(arena, invocation->library, options, (Progress){0}, &diagnostics);
    cli_report(&diagnostics);
    return puzzles;
}

void cli_report(Diagnostics *diagnostics)
{
    if (diagnostics->list.count > 0) {
        fflush(stdout); /* So that the two streams stay in order on a terminal. */
        fputs(diagnostics_string(diagnostics->arena, diagnostics), stderr);
        diagnostics->list.count = 0;
    }
}

void cli_print(const Text *text)
{
    fwrite(text_string(text), 1, text->length, stdout);
}

ExitCode cli_exit_code(Outcome outcome)
{
    static const ExitCode CODES[] = {
        [OUTCOME_PUZZLE] = EXIT_DONE,          [OUTCOME_IMPOSSIBLE] = EXIT_IMPOSSIBLE,
        [OUTCOME_UNDECIDED] = EXIT_UNDECIDED,  [OUTCOME_CANCELLED] = EXIT_UNDECIDED,
        [OUTCOME_BAD_CONTENT] = EXIT_BAD_FILE,
    };
    return CODES[outcome];
}
