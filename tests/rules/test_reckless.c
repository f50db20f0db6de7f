/* Reckless play on invented databases that are too large for trying everything. */
#include "rules/atlas.h"
#include "rules/random_puzzle.h"
#include "rules/relaxed/search.h"
#include "rules/solver.h"
#include "session/bot.h"
#include "session/start.h"
#include "support/invented_database.h"
#include "support/test.h"

enum {
    RANDOM_USES = 30,
    GAMES_A_STAGE = 10,
    STAGES_A_DATABASE = 5
};

typedef struct {
    int played;
    int won;
    int with_kept_keys;
} Score;

/* The bot makes random uses, and then follows the hints. */
static void play(Arena *arena, const GameMaker *maker, int seed, Score *score)
{
    Diagnostics diagnostics = {.arena = arena};
    Outcome outcome;
    const Game *game =
        game_create(arena, maker, string_format(arena, "%d", seed), &outcome, &diagnostics);
    assert_no_errors(&diagnostics);
    assert_non_null(game);
    Run *run = run_start(arena, game);
    pilot_play(bot_pilot(bot_create(arena, run, RANDOM_USES)), run);
    score->played++;
    score->won += run_status(run).won;
    score->with_kept_keys += game->rules->has_kept_keys;
    if (!run_status(run).won) {
        print_message("%s, seed %d: not won\n", game->written->file, seed);
    }
}

static void play_database(Arena *arena, int index, AuxiliaryMode mode, Score *score)
{
    Diagnostics diagnostics = {.arena = arena};
    Database *written = invented_database(arena, index, invented_large_size(index), &diagnostics);
    Arena *game = arena_child(arena);
    for (int i = 0; i < STAGES_A_DATABASE; i++) {
        RunOptions options = {.auxiliary = mode,
                              .auto_map = invented_map_options(index + i),
                              .best_of = 1,
                              .no_spatial = true,
                              .peaceful = true};
        PuzzleMaker *puzzles = puzzle_maker_from_content(arena, written, NULL, 0, &options,
                                                         (Progress){0}, &diagnostics);
        assert_no_errors(&diagnostics);
        GameMaker maker = {.puzzles = puzzles, .options = options};
        for (int j = 0; j < GAMES_A_STAGE; j++) {
            play(game, &maker, i + j * STAGES_A_DATABASE, score);
            arena_reset(game);
        }
    }
}

static void assert_every_game_is_won(Arena *arena, AuxiliaryMode mode)
{
    Score score = {0};
    int databases = random_puzzle_seed_count(20);
    for (int index = 0; index < databases; index++) {
        arena_reset(arena);
        play_database(arena, index, mode, &score);
    }
    print_message("%s: won %d of %d on %d databases; %d had locks that keep their keys\n",
                  AUXILIARY_NAMES[mode], score.won, score.played, databases, score.with_kept_keys);
    assert_int_equal(score.won, score.played);
    assert_true(score.with_kept_keys > score.played / 2);
}

static void every_reckless_game_is_won_in_safe_mode(void **state)
{
    assert_every_game_is_won(*state, AUXILIARY_SAFE);
}

static void every_reckless_game_is_won_with_auxiliary_uses_off(void **state)
{
    assert_every_game_is_won(*state, AUXILIARY_OFF);
}

static const Puzzle *invented_puzzle(Arena *arena, int index, int seed)
{
    Diagnostics diagnostics = {.arena = arena};
    Database *database = invented_database(arena, index, invented_large_size(index), &diagnostics);
    RunOptions options = {.auto_map = invented_map_options(index + seed % STAGES_A_DATABASE)};
    PuzzleMaker *puzzles =
        puzzle_maker_from_content(arena, database, NULL, 0, &options, (Progress){0}, &diagnostics);
    return puzzle_maker_generate(puzzles, arena, string_format(arena, "%d", seed), &diagnostics)
        .puzzle;
}

static void assert_won_without_searching(Arena *arena, const Puzzle *puzzle)
{
    const Rules *rules = rules_create(arena, puzzle);
    for (AuxiliaryMode mode = AUXILIARY_SAFE; mode <= AUXILIARY_OFF; mode++) {
        assert_int_equal(
            solver_judge(solver_create(arena, rules, 1), state_create(arena, rules), mode),
            VERDICT_WINNABLE);
    }
}

/* In the first, a heavy key's only container fits another lock as a spare key. In the second, a
 * container that is wanted with its contents could carry something else on the way. */
static void a_new_game_is_won_by_the_generated_order_alone(void **state)
{
    assert_won_without_searching(*state, invented_puzzle(*state, 1399, 24));
    assert_won_without_searching(*state, invented_puzzle(*state, 14332, 14332));
    for (int index = 0; index < random_puzzle_seed_count(200); index++) {
        arena_reset(*state);
        assert_won_without_searching(*state, invented_puzzle(*state, index, index));
        const Puzzle *puzzle = random_puzzle_create(*state, index);
        if (puzzle) {
            assert_won_without_searching(*state, puzzle);
        }
    }
}

/* Uses are preferred, since most of what can be done at any time is mere packing. */
static bool blunder(Arena *arena, State *state, Random *random)
{
    ActionList actions = {0};
    atlas_list_actions(arena, state, AUXILIARY_ALL, &actions);
    Action action = action_on(ACTION_TAKE, NONE);
    for (int tries = 0; tries < 4 && actions.count > 0 && action.type <= ACTION_PUT_IN; tries++) {
        action = actions.at[random_below(random, actions.count)];
    }
    return executor_apply(state, AUXILIARY_ALL, action, NONE, NULL).type == REFUSAL_NONE;
}

/* Returns whether the game was lost on the way. */
static bool check_verdicts_along_a_walk(Arena *arena, const Puzzle *puzzle, Random *random)
{
    const Rules *rules = rules_create(arena, puzzle);
    State *state = state_create(arena, rules);
    Solver *solver = solver_create(arena, rules, 0);
    int64_t work = 0;
    RelaxedSearch *search =
        relaxed_search_create(arena, keyring_create(arena, rules, &work), AUXILIARY_ALL);
    bool lost = false;
    for (int i = 0; i < RANDOM_USES && !state_won(state) && blunder(arena, state, random); i++) {
        Verdict verdict = solver_judge(solver, state, AUXILIARY_ALL);
        if (verdict == VERDICT_WINNABLE) {
            SearchEffort effort = {work + 1000000, random_chance(random, 50) ? 0 : INT64_MAX};
            assert_false(lost);
            assert_int_not_equal(relaxed_search_run(search, state, effort), VERDICT_LOST);
        }
        lost |= verdict == VERDICT_LOST;
    }
    return lost;
}

static void a_game_that_is_called_lost_is_never_won(void **state)
{
    Random random = random_from_seed("verdicts", STREAM_BOT);
    int games = random_puzzle_seed_count(60);
    int lost = 0;
    for (int index = 0; index < games; index++) {
        arena_reset(*state);
        lost += check_verdicts_along_a_walk(*state, invented_puzzle(*state, index, 0), &random);
    }
    assert_in_range(lost, games / 10, games - games / 10);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(every_reckless_game_is_won_in_safe_mode),
        ARENA_TEST(every_reckless_game_is_won_with_auxiliary_uses_off),
        ARENA_TEST(a_new_game_is_won_by_the_generated_order_alone),
        ARENA_TEST(a_game_that_is_called_lost_is_never_won),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
