/* A new game, a hint, a move and a save in the default world. */
#include "rules/solver.h"
#include "run/hint.h"
#include "save/save.h"
#include "session/bot.h"
#include "session/session.h"
#include "story/hint_text.h"
#include "support/measure.h"

enum {
    NEW_GAMES = 1000,
    COLD_STARTS = 300,
    PLAYED_GAMES = 200,
    RECKLESS = 20
};

typedef struct {
    Arena *arena;
    const Library *library;
    Samples hints;
    Samples deeds;
    Samples undos;
    Samples saves;
    Samples loads;
} Timings;

static void add_since(Arena *arena, Samples *samples, double start)
{
    LIST_PUSH(arena, samples, (measure_now() - start) * 1000);
}

static GameMaker open_maker(Arena *arena, const Library *library, bool no_spatial)
{
    Diagnostics diagnostics = {.arena = arena};
    RunOptions options = {.no_spatial = no_spatial};
    PuzzleMaker *puzzles = puzzle_maker_open(arena, library, &options, (Progress){0}, &diagnostics);
    if (!puzzles) {
        exit(EXIT_FAILURE);
    }
    return game_maker_open(arena, library, puzzles, &options, &diagnostics);
}

/* The puzzle, its rooms and clues, and the solver's proof that it can be won. */
static Run *new_game(Arena *arena, const GameMaker *maker, int seed)
{
    Diagnostics diagnostics = {.arena = arena};
    Outcome outcome;
    const Game *game =
        game_create(arena, maker, string_format(arena, "%d", seed), &outcome, &diagnostics);
    if (!game) {
        exit(EXIT_FAILURE);
    }
    Run *run = run_start(arena, game);
    Solver *solver = solver_create(arena, game->rules, 0);
    if (solver_judge(solver, run_state(run), AUXILIARY_SAFE) != VERDICT_WINNABLE) {
        exit(EXIT_FAILURE);
    }
    return run;
}

static void measure_new_games(Arena *arena, const Library *library, const char *work,
                              bool no_spatial, double target)
{
    GameMaker maker = open_maker(arena, library, no_spatial);
    Samples samples = {0};
    for (int seed = 0; seed < NEW_GAMES; seed++) {
        double start = measure_now();
        Arena *game = arena_child(arena);
        new_game(game, &maker, seed);
        add_since(arena, &samples, start);
        arena_destroy(game);
    }
    measure_report(string_format(arena, "%s, median", work), measure_percentile(&samples, 50), "ms",
                   target);
    measure_report(string_format(arena, "%s, 99th percentile", work),
                   measure_percentile(&samples, 99), "ms", target);
}

/* As in the window, where every game reads its files afresh so that edits are picked up. */
static void measure_cold_starts(Arena *arena, const Library *library)
{
    Samples samples = {0};
    for (int seed = 0; seed < COLD_STARTS; seed++) {
        double start = measure_now();
        Arena *game = arena_child(arena);
        GameMaker maker = open_maker(game, library, false);
        session_narration(session_watch(game, library, new_game(game, &maker, seed),
                                        &(Diagnostics){.arena = game}),
                          game);
        add_since(arena, &samples, start);
        arena_destroy(game);
    }
    measure_report("new game with all its files read, median", measure_percentile(&samples, 50),
                   "ms", 16);
    measure_report("new game with all its files read, 99th percentile",
                   measure_percentile(&samples, 99), "ms", 16);
}

static void tell_hint(Story story, Hint hint)
{
    for (HintGrade grade = HINT_PROBLEM; grade <= HINT_EXACT; grade++) {
        Event event = hint_event(&hint, grade);
        story_hint(story, &event);
    }
}

static void time_game(Timings *timings, Arena *game, Run *run)
{
    const Session *session =
        session_watch(game, timings->library, run, &(Diagnostics){.arena = game});
    Pilot pilot = bot_pilot(bot_create(game, run, RECKLESS));
    Command command;
    while (pilot.next(pilot.context, run, &command)) {
        double start = measure_now();
        Events events = run_apply(run, command);
        if (events.worth_saving || events_find(events, EVENT_DECLINED)) {
            session_narration(session, game);
            add_since(timings->arena, &timings->deeds, start);
            start = measure_now();
            tell_hint(session_story(session, game), hint_find(run));
            add_since(timings->arena, &timings->hints, start);
        }
    }
    double start = measure_now();
    run_apply(run, command_plain(COMMAND_UNDO));
    add_since(timings->arena, &timings->undos, start);

    Text text = {.arena = game};
    start = measure_now();
    save_write(&text, run);
    add_since(timings->arena, &timings->saves, start);

    Diagnostics diagnostics = {.arena = game};
    start = measure_now();
    if (!save_read(game, bytes_of_text(&text), "save", &diagnostics)) {
        exit(EXIT_FAILURE);
    }
    add_since(timings->arena, &timings->loads, start);
}

int main(void)
{
    Arena *arena = arena_create();
    const Library *library = library_open(arena, &(Diagnostics){.arena = arena});
    measure_new_games(arena, library, "new game without spatial rooms", true, 2);
    measure_new_games(arena, library, "new game with spatial rooms", false, 16);
    measure_cold_starts(arena, library);

    GameMaker maker = open_maker(arena, library, false);
    Timings timings = {.arena = arena, .library = library};
    for (int seed = 0; seed < PLAYED_GAMES; seed++) {
        Arena *game = arena_child(arena);
        time_game(&timings, game, new_game(game, &maker, seed));
        arena_destroy(game);
    }
    measure_report("hint, 99th percentile", measure_percentile(&timings.hints, 99), "ms", 2);
    measure_report("action with its safety check, 99th percentile",
                   measure_percentile(&timings.deeds, 99), "ms", 2);
    measure_report("undo at the end of a game, median", measure_percentile(&timings.undos, 50),
                   "ms", 0);
    measure_report("encode a finished game, median", measure_percentile(&timings.saves, 50), "ms",
                   0);
    measure_report("open a finished game, median", measure_percentile(&timings.loads, 50), "ms", 0);
    arena_destroy(arena);
    return 0;
}
