/* `crumbwitch autoplay`: builds whole worlds, and has the bot play them. */
#include <inttypes.h>
#include <limits.h>

#include "cli/cli.h"
#include "save/save.h"
#include "sdl/window.h"
#include "session/bot.h"
#include "session/transcript.h"
#include "words/language.h"

/* What the runs of one command share. */
typedef struct {
    const Invocation *invocation;
    GameMaker maker;
    const Words *words; /* NULL unless there is to be a transcript. */
    Text transcript;
    uint64_t wins;
} Autoplay;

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

static Pilot make_pilot(Autoplay *autoplay, Arena *arena, const Run *run)
{
    uint64_t reckless = autoplay->invocation->reckless;
    Bot *bot = bot_create(arena, run, reckless < INT_MAX ? (int)reckless : INT_MAX);
    if (!autoplay->words) {
        return bot_pilot(bot);
    }
    bot_read_everything(bot, run);
    return transcript_pilot(arena, bot_pilot(bot), autoplay->words, &autoplay->transcript);
}

/* EXIT_DONE if the game was played, whether or not it was won. */
static ExitCode play_one(Autoplay *autoplay, Arena *arena, uint64_t index)
{
    const Invocation *invocation = autoplay->invocation;
    const GameMaker *maker = &autoplay->maker;
    Diagnostics diagnostics = {.arena = arena};
    Outcome outcome;
    const Game *game = game_create(arena, maker, seed_after(arena, maker->options.seed, index),
                                   &outcome, &diagnostics);
    if (!game) {
        cli_report(&diagnostics);
        return cli_exit_code(outcome);
    }
    Run *run = run_start(arena, game);
    Pilot pilot = make_pilot(autoplay, arena, run);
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
    if (invocation->record && autoplay->wins == index && (!won || index + 1 == invocation->count)) {
        save_write_file(invocation->record, run, &diagnostics);
    }
    autoplay->wins += won;
    cli_report(&diagnostics);
    return diagnostics.errors > 0 ? EXIT_BAD_FILE : EXIT_DONE;
}

static const Words *load_words(const Invocation *invocation, const Database *database,
                               Diagnostics *diagnostics)
{
    Diagnostics faults = {.arena = invocation->arena};
    SearchPath path = search_path_create(invocation->arena, invocation->library, database->file);
    const Words *words = words_load_for(invocation->arena, &path, database, &faults);
    diagnostics_append(diagnostics, &faults, true);
    return words;
}

ExitCode command_autoplay(const Invocation *invocation)
{
    RunOptions options;
    PuzzleMaker *puzzles = cli_open_content(invocation, &options);
    if (!puzzles) {
        return EXIT_BAD_FILE;
    }
    Diagnostics diagnostics = {.arena = invocation->arena};
    Autoplay autoplay = {
        invocation,
        game_maker_open(invocation->arena, invocation->library, puzzles, &options, &diagnostics),
        .transcript = {.arena = invocation->arena}};
    if (invocation->transcript) {
        autoplay.words = load_words(invocation, puzzle_maker_database(puzzles), &diagnostics);
    }
    cli_report(&diagnostics);

    Arena *arena = arena_child(invocation->arena);
    ExitCode code = EXIT_DONE;
    for (uint64_t i = 0; i < invocation->count && code == EXIT_DONE; i++) {
        code = play_one(&autoplay, arena, i);
        arena_reset(arena);
    }
    if (autoplay.transcript.length > 0 &&
        !file_write(invocation->transcript, bytes_of_text(&autoplay.transcript), BACKUP_NONE,
                    &diagnostics)) {
        code = EXIT_BAD_FILE;
    }
    cli_report(&diagnostics);
    Text total = {.arena = arena};
    text_addf(&total, "won %" PRIu64 " of %" PRIu64 "\n", autoplay.wins, invocation->count);
    cli_print(&total);
    arena_destroy(arena);
    return code == EXIT_DONE && autoplay.wins < invocation->count ? EXIT_BAD_FILE : code;
}
