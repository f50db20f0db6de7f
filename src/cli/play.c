/* The title screen and `play`: in a window where there can be one, and otherwise in text. */
#include <stdio.h>

#include "cli/cli.h"
#include "sdl/window.h"
#include "terminal/play.h"

static GameRequest request_of(const Invocation *invocation)
{
    return (GameRequest){invocation->run, invocation->code, .any_seed = !invocation->run.seed};
}

static ExitCode play_in_terminal(const Invocation *invocation)
{
    Arena *arena = invocation->arena;
    const Library *library = invocation->library;
    Diagnostics diagnostics = {.arena = arena};
    Outcome outcome = OUTCOME_PUZZLE;
    Session *session = session_start(arena, library, request_of(invocation), (Progress){0},
                                     &outcome, &diagnostics);
    cli_report(&diagnostics);
    if (session) {
        terminal_play(arena, session);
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

/* The save is opened first, so that a bad one is refused with no window flashing up. */
static ExitCode continue_game(const Invocation *invocation)
{
    Diagnostics opening = {.arena = invocation->arena};
    const char *file = invocation->files.count > 0 ? invocation->files.at[0] : NULL;
    Session *session = session_continue(invocation->arena, invocation->library, file, &opening);
    Diagnostics diagnostics = {.arena = invocation->arena};
    diagnostics_append(&diagnostics, &opening, false);
    cli_report(&diagnostics);
    if (!session) {
        return EXIT_BAD_FILE;
    }
    if (invocation->terminal || !has_display()) {
        terminal_play(invocation->arena, session);
        return EXIT_DONE;
    }
    bool opened = window_continue(session, &opening, &diagnostics);
    cli_report(&diagnostics);
    return opened ? EXIT_DONE : EXIT_BAD_FILE;
}

ExitCode command_play(const Invocation *invocation)
{
    if (invocation->continuing) {
        return continue_game(invocation);
    }
    if (invocation->terminal || !has_display()) {
        return play_in_terminal(invocation);
    }
    Diagnostics diagnostics = {.arena = invocation->arena};
    Outcome outcome = window_play(invocation->library, request_of(invocation), &diagnostics);
    cli_report(&diagnostics);
    return cli_exit_code(outcome);
}
