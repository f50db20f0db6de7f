#include "cli/cli.h"

#include <stdio.h>

#include "words/language.h"

PuzzleMaker *cli_open_content(const Invocation *invocation, RunOptions *options)
{
    Diagnostics diagnostics = {.arena = invocation->arena};
    GameRequest request = {.options = invocation->run, .code = invocation->code};
    PuzzleMaker *puzzles =
        request_open(invocation->arena, invocation->library, &request, (Progress){0}, &diagnostics);
    cli_report(&diagnostics);
    *options = request.options;
    return puzzles;
}

Voice cli_voice(const Invocation *invocation)
{
    Arena *arena = invocation->arena;
    SearchPath path = search_path_create(arena, invocation->library, NULL);
    path = search_path_own(&path);
    return (Voice){arena, words_load(arena, &path, NULL, &(Diagnostics){.arena = arena})};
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
