/* `crumbwitch replay`: plays a save or a recording again, and says whether it still holds. */
#include "cli/cli.h"
#include "save/save.h"
#include "sdl/window.h"
#include "story/story.h"

static void print_result(Voice voice, const Run *run)
{
    const Game *game = run_game(run);
    RunStatus status = run_status(run);
    Text text = {.arena = voice.arena};
    text_add_printable(&text, story_title(voice, game));
    text_add(&text, ", seed ");
    text_add_printable(&text, game->options.seed);
    text_addf(&text, ": steps %d, hints %d%s\n%s\n", status.steps, status.hints,
              status.lost ? ", at a dead end" : "", status.won ? "won" : "playing");
    cli_print(&text);
}

ExitCode command_replay(const Invocation *invocation)
{
    Arena *arena = invocation->arena;
    Diagnostics diagnostics = {.arena = arena};
    Recording *recording = recording_read_file(arena, invocation->files.at[0], &diagnostics);
    if (recording) {
        Run *run = recording_run(recording);
        if (invocation->watch) {
            window_watch(invocation->library, run, recording_pilot(recording), &diagnostics);
        } else {
            pilot_play(recording_pilot(recording), run);
        }
        if (invocation->screenshot) {
            window_screenshot(invocation->library, run, invocation->screenshot, &diagnostics);
        }
        if (recording_agrees(recording, &diagnostics)) {
            print_result(cli_voice(invocation), run);
        }
    }
    cli_report(&diagnostics);
    return diagnostics.errors > 0 ? EXIT_BAD_FILE : EXIT_DONE;
}
