/* How long a safety check and a hint take, during reckless play that then follows the hints. */
#include <stdio.h>

#include "base/random.h"
#include "rules/solver.h"
#include "rules/uses.h"
#include "session/puzzle_maker.h"
#include "support/invented_database.h"
#include "support/measure.h"

enum {
    PATIENT_BUDGET = 200000000
};

typedef struct {
    Arena *arena;
    AuxiliaryMode mode;
    Samples checks;
    Samples hints;
    int allowed;
    int undecided;  /* Declined without a proof. */
    int maybe_safe; /* Of those, the ones that a far longer search does not prove to lose. */
    int lost;
} Timings;

typedef struct {
    Timings *timings;
    State *state;
    Solver *solver;
    Random random;
} Player;

/* Something to do with a random thing, or an action on nothing if there is none. */
static Action random_use(Player *player)
{
    const State *state = player->state;
    InstanceId thing = random_below(&player->random, state->things.count);
    Place place = state->things.at[thing].place;
    Action chosen = action_on(place == PLACE_LOCK ? ACTION_TAKE_BACK : ACTION_TAKE_OUT, thing);
    int seen = executor_check(state, player->timings->mode, chosen).type == REFUSAL_NONE;
    chosen.thing = seen ? thing : NONE;
    for (InstanceId other = NONE; other < state->things.count && state_at_hand(state, thing);
         other++) {
        Uses uses = uses_between(state, player->timings->mode, thing, other);
        for (int i = 0; i < uses.count; i++) {
            chosen = random_below(&player->random, ++seen) == 0 ? uses.at[i] : chosen;
        }
    }
    return chosen;
}

static void try_use(Player *player, Action action)
{
    Timings *timings = player->timings;
    double start = measure_now();
    Refusal refusal = solver_vet(player->solver, player->state, timings->mode, action, NONE);
    LIST_PUSH(timings->arena, &timings->checks, (measure_now() - start) * 1000);
    if (refusal.type == REFUSAL_NONE) {
        executor_apply(player->state, player->timings->mode, action, NONE, NULL);
        timings->allowed++;
        return;
    }
    Arena *scratch = arena_child(timings->arena);
    State *after = state_copy(scratch, player->state);
    executor_apply(after, timings->mode, action, NONE, NULL);
    if (solver_judge(player->solver, after, timings->mode) == VERDICT_UNDECIDED) {
        Solver *patient = solver_create(scratch, after->rules, PATIENT_BUDGET);
        timings->undecided++;
        timings->maybe_safe += solver_judge(patient, after, timings->mode) != VERDICT_LOST;
    }
    arena_destroy(scratch);
}

static bool follow_hint(Player *player)
{
    Timings *timings = player->timings;
    double start = measure_now();
    Plan plan = solver_plan(player->solver, player->state, player->timings->mode);
    AreaId where =
        solver_where(player->solver, player->state, player->timings->mode, plan.next, NONE);
    LIST_PUSH(timings->arena, &timings->hints, (measure_now() - start) * 1000);
    if (plan.count > 0) {
        executor_apply(player->state, player->timings->mode, plan.next, where, NULL);
    }
    return plan.count > 0;
}

static void play(Timings *timings, Arena *arena, const Puzzle *puzzle)
{
    enum {
        TRIES_A_HINT = 3,
        MOST_RECKLESS = 200
    };
    const Rules *rules = rules_create(arena, puzzle);
    Player player = {timings, state_create(arena, rules), solver_create(arena, rules, 0),
                     random_from_seed(puzzle->seed, STREAM_BOT)};
    int reckless = 0;
    do {
        for (int i = 0; i < TRIES_A_HINT && reckless < MOST_RECKLESS; i++) {
            Action action = random_use(&player);
            if (action.thing != NONE && !state_won(player.state)) {
                try_use(&player, action);
                reckless++;
            }
        }
    } while (!state_won(player.state) && follow_hint(&player));
    timings->lost += !state_won(player.state);
}

static void play_seeds(Timings *timings, const Library *library, RunOptions options, int seeds)
{
    Arena *arena = arena_child(timings->arena);
    Arena *run = arena_child(arena);
    Diagnostics diagnostics = {.arena = arena};
    PuzzleMaker *puzzles = puzzle_maker_open(arena, library, &options, (Progress){0}, &diagnostics);
    for (int seed = 0; puzzles && seed < seeds; seed++) {
        MadePuzzle made =
            puzzle_maker_generate(puzzles, run, string_format(run, "%d", seed), &diagnostics);
        if (made.puzzle) {
            play(timings, run, made.puzzle);
        }
        arena_reset(run);
    }
    if (diagnostics.errors > 0) {
        fputs(diagnostics_string(arena, &diagnostics), stderr);
        timings->lost++;
    }
    arena_destroy(arena);
}

static bool report(Timings *timings, const char *name, double target)
{
    Arena *arena = timings->arena;
    if (timings->lost > 0) {
        fprintf(stderr, "%s could not be generated or won\n", name);
        return false;
    }
    measure_report(string_format(arena, "safety check, p99, %s", name),
                   measure_percentile(&timings->checks, 99), "ms", target);
    measure_report(string_format(arena, "safety check, slowest of %d (%d undecided)",
                                 timings->checks.count, timings->undecided),
                   measure_percentile(&timings->checks, 100), "ms", 0);
    measure_report(string_format(arena, "next step, p99, %s", name),
                   measure_percentile(&timings->hints, 99), "ms", target);
    return true;
}

static bool measure_world(Arena *arena, const Library *library, const char *database)
{
    Timings timings = {.arena = arena};
    play_seeds(&timings, library, (RunOptions){.database = database}, 500);
    return report(&timings, database, 2);
}

static bool measure_planted(Arena *arena, const Library *library, const char *folder)
{
    Timings timings = {.arena = arena};
    StringList cases = folder_list(arena, folder);
    for (int i = 0; i < cases.count; i++) {
        RunOptions options = {.database = path_join(arena, cases.at[i], "database.xml"),
                              .map = path_join(arena, cases.at[i], "map.xml")};
        play_seeds(&timings, library, options, 10);
    }
    if (cases.count == 0) {
        puts("The planted cases need ../shared/tools, and are left out.");
    }
    return cases.count == 0 || report(&timings, "planted 301", 16);
}

/* The databases and maps that `make soak` plays on, with fewer games on each. */
static void play_invented(Timings *timings, Arena *arena, int index)
{
    enum {
        GAMES = 5
    };
    Diagnostics diagnostics = {.arena = arena};
    Database *written = invented_database(arena, index, invented_large_size(index), &diagnostics);
    for (int game = 0; game < GAMES; game++) {
        RunOptions options = {.auto_map = invented_map_options(game + index)};
        PuzzleMaker *puzzles = puzzle_maker_from_content(arena, written, NULL, 0, &options,
                                                         (Progress){0}, &diagnostics);
        const char *seed = string_format(arena, "%d", game);
        play(timings, arena, puzzle_maker_generate(puzzles, arena, seed, &diagnostics).puzzle);
    }
}

static bool measure_invented(Arena *arena, AuxiliaryMode mode)
{
    enum {
        DATABASES = 2000
    };
    Timings timings = {.arena = arena, .mode = mode};
    Arena *scratch = arena_child(arena);
    for (int index = 0; index < DATABASES; index++) {
        play_invented(&timings, scratch, index);
        arena_reset(scratch);
    }
    const struct {
        const char *name;
        Samples *samples;
    } rows[] = {{"safety checks", &timings.checks}, {"hints", &timings.hints}};
    for (int i = 0; i < COUNT_OF(rows); i++) {
        const char *name =
            string_format(arena, "of %d %s, invented databases, %s", rows[i].samples->count,
                          rows[i].name, AUXILIARY_NAMES[mode]);
        measure_report(string_format(arena, "p99.9 %s", name),
                       measure_percentile(rows[i].samples, 99.9), "ms", 16);
        measure_report(string_format(arena, "slowest %s", name),
                       measure_percentile(rows[i].samples, 100), "ms", 100);
    }
    printf("%d moves allowed; %d declined without a proof, of which %d may be safe\n",
           timings.allowed, timings.undecided, timings.maybe_safe);
    measure_report("safe moves declined, at most",
                   100.0 * timings.maybe_safe / (timings.maybe_safe + timings.allowed), "%", 0.04);
    if (timings.lost > 0) {
        fprintf(stderr, "%d games on invented databases were not won\n", timings.lost);
    }
    return timings.lost == 0;
}

int main(int argc, char **argv)
{
    static const char *const WORLDS[] = {"fairytale", "dream", "city"};
    Arena *arena = arena_create();
    Diagnostics diagnostics = {.arena = arena};
    const Library *library = library_open(arena, &diagnostics);
    bool measured = true;
    for (int i = 0; i < COUNT_OF(WORLDS); i++) {
        measured &= measure_world(arena, library, WORLDS[i]);
    }
    const char *folder = path_folder(arena, argc > 0 ? argv[0] : ".");
    measured &= measure_planted(arena, library, path_join(arena, folder, "planted-301"));
    measured &= measure_invented(arena, AUXILIARY_SAFE);
    measured &= measure_invented(arena, AUXILIARY_OFF);
    arena_destroy(arena);
    return measured ? 0 : 1;
}
