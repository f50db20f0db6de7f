/* `crumbwitch autoplay`: builds whole worlds, and has the bot play them. */
#include <inttypes.h>
#include <limits.h>

#include "cli/cli.h"
#include "save/save.h"
#include "sdl/window.h"
#include "session/bot.h"

static void print_result(Arena *arena, const Run *run)
{
    RunStatus status = run_status(run);
    Text line = {.arena = arena};
    text_add(&line, "seed ");
    text_add_printable(&line, run_game(run)->options.seed);
    if (status.won) {
        text_addf(&line, ": won in %d steps (%s)\n", status.steps, run_game(run)->share_code);
    } else {
        text_addf(&line, ": %s after %d steps\n",
                  status.lost ? "lost, and noticed at once," : "not won", status.steps);
    }
    cli_print(&line);
}

/* EXIT_DONE if the game was played, whether or not it was won. */
static ExitCode play_one(const Invocation *invocation, Arena *arena, const GameMaker *maker,
                         uint64_t index, uint64_t *wins)
{
    Diagnostics diagnostics = {.arena = arena};
    Outcome outcome;
    const Game *game = game_create(arena, maker, seed_after(arena, maker->options.seed, index),
                                   &outcome, &diagnostics);
    if (!game) {
        cli_report(&diagnostics);
        return cli_exit_code(outcome);
    }
    Run *run = run_start(arena, game);
    int reckless = invocation->reckless < INT_MAX ? (int)invocation->reckless : INT_MAX;
    Pilot pilot = bot_pilot(bot_create(arena, run, reckless));
    if (invocation->watch) {
        window_watch(invocation->library, run, pilot, &diagnostics);
    } else {
        pilot_play(pilot, run);
    }
    bool won = run_status(run).won;
    if (!won || invocation->count == 1) {
        print_result(arena, run);
    }
    /* Of many runs, the one worth keeping is the first that is not won, or else the last. */
    if (invocation->record && *wins == index && (!won || index + 1 == invocation->count)) {
        save_write_file(invocation->record, run, &diagnostics);
    }
    *wins += won;
    cli_report(&diagnostics);
    return diagnostics.errors > 0 ? EXIT_BAD_FILE : EXIT_DONE;
}

ExitCode command_autoplay(const Invocation *invocation)
{
    RunOptions options;
    PuzzleMaker *puzzles = cli_open_scenario(invocation, &options);
    if (!puzzles) {
        return EXIT_BAD_FILE;
    }
    Diagnostics diagnostics = {.arena = invocation->arena};
    GameMaker maker =
        game_maker_open(invocation->arena, invocation->library, puzzles, &options, &diagnostics);
    cli_report(&diagnostics);

    Arena *arena = arena_child(invocation->arena);
    ExitCode code = EXIT_DONE;
    uint64_t wins = 0;
    for (uint64_t i = 0; i < invocation->count && code == EXIT_DONE; i++) {
        code = play_one(invocation, arena, &maker, i, &wins);
        arena_reset(arena);
    }
    Text total = {.arena = arena};
    text_addf(&total, "won %" PRIu64 " of %" PRIu64 "\n", wins, invocation->count);
    cli_print(&total);
    arena_destroy(arena);
    return code == EXIT_DONE && wins < invocation->count ? EXIT_BAD_FILE : code;
}
