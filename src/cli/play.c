/* The title screen and `play`: in a window where there can be one, and otherwise in text. */
#include <stdio.h>

#include "cli/cli.h"
#include "sdl/window.h"
#include "terminal/terminal.h"

static ExitCode play_in_terminal(const Invocation *invocation)
{
    RunOptions options;
    Scenario *scenario = cli_open_scenario(invocation, &options);
    if (!scenario) {
        return EXIT_BAD_FILE;
    }
    Arena *arena = invocation->arena;
    Diagnostics diagnostics = {.arena = arena};
    Stage stage = stage_open(arena, invocation->library, scenario, &options, &diagnostics);
    Outcome outcome = OUTCOME_PUZZLE;
    const Adventure *adventure =
        adventure_create(arena, &stage, options.seed, &outcome, &diagnostics);
    cli_report(&diagnostics);
    if (adventure) {
        terminal_play(arena, invocation->library, adventure);
    }
    return cli_exit_code(outcome);
}

static bool has_display(void)
{
    bool available = window_available();
    if (!available) {
        (void)fputs(
            "crumbwitch: there is no display to open a window on, so this game is in text\n",
            stderr);
    }
    return available;
}

ExitCode command_title(const Invocation *invocation)
{
    if (!has_display()) {
        return play_in_terminal(invocation);
    }
    Diagnostics diagnostics = {.arena = invocation->arena};
    bool opened = window_open_title(invocation->library, &diagnostics);
    cli_report(&diagnostics);
    return opened ? EXIT_DONE : EXIT_BAD_FILE;
}

ExitCode command_play(const Invocation *invocation)
{
    if (invocation->terminal || !has_display()) {
        return play_in_terminal(invocation);
    }
    Diagnostics diagnostics = {.arena = invocation->arena};
    Outcome outcome =
        window_play(invocation->library, &invocation->run, invocation->code, &diagnostics);
    cli_report(&diagnostics);
    return cli_exit_code(outcome);
}
