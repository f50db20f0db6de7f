/* The solver against plain exhaustive search, on small random puzzles. */
#include <stdio.h>

#include "generate/puzzle_output.h"
#include "rules/atlas.h"
#include "rules/solver.h"
#include "rules/tangle.h"
#include "support/test.h"

enum {
    MOST_STATES = 600
};

typedef struct {
    int puzzles;
    int safe;
    int safe_but_declined;
    int losing;
    int losing_but_undecided;
} Tally;

static void show(const Atlas *atlas, int index, const char *fault)
{
    static const char *const PLACES[] = {"unmade", "area", "bag", "inside", "lock", "gone"};
    const State *state = atlas->states.at[index];
    const Puzzle *puzzle = state->rules->puzzle;
    Text text = {.arena = state->arena};
    puzzle_write_json(&text, puzzle);
    for (InstanceId id = 0; id < state->things.count; id++) {
        const Thing *thing = &state->things.at[id];
        text_addf(&text, "%d: %s%s, %s %d\n", id, database_name(puzzle->database, thing->item),
                  state_carryable(state, id) ? "" : " (fixed)", PLACES[thing->place],
                  thing->holder);
    }
    for (; atlas->way_on[index] != NONE; index = atlas->moves.at[atlas->way_on[index]].to) {
        const AtlasMove *move = &atlas->moves.at[atlas->way_on[index]];
        text_addf(&text, "then action %d with %d and %d in area %d\n", move->action.type,
                  move->action.thing, move->action.target, move->where);
    }
    fprintf(stderr, "%s\n%s", fault, text_string(&text));
}

static void compare_moves(const Atlas *atlas, Solver *solver, Tally *tally)
{
    for (int i = 0; i < atlas->moves.count; i++) {
        const AtlasMove *move = &atlas->moves.at[i];
        const State *after = atlas->states.at[move->to];
        if (!atlas->winnable[move->from]) {
            continue;
        }
        Refusal refusal = solver_vet(solver, atlas->states.at[move->from], AUXILIARY_SAFE,
                                     move->action, move->where);
        if (atlas->winnable[move->to]) {
            tally->safe++;
            if (refusal.type != REFUSAL_NONE && tally->safe_but_declined++ == 0) {
                show(atlas, move->to, "This state is winnable, but was declined:");
            }
            continue;
        }
        assert_int_equal(refusal.type, REFUSAL_NOT_NOW);
        tally->losing++;
        tally->losing_but_undecided += solver_judge(solver, after, AUXILIARY_ALL) != VERDICT_LOST;
    }
}

static void compare_with_exhaustive_search(void **state, bool by_sat)
{
    Tally tally = {0};
    for (int seed = 0; seed < tangle_seed_count(500); seed++) {
        arena_reset(*state);
        const Puzzle *puzzle = tangle_create(*state, seed);
        const Rules *rules = puzzle ? rules_create(*state, puzzle) : NULL;
        const Atlas *atlas = rules ? atlas_create(*state, rules, AUXILIARY_ALL, MOST_STATES) : NULL;
        if (atlas) {
            tally.puzzles++;
            Solver *solver = solver_create(*state, rules, 0);
            if (by_sat) {
                solver_set_patience(solver, 0);
            }
            compare_moves(atlas, solver, &tally);
        }
    }
    print_message("%d puzzles: %d of %d safe uses declined, %d of %d losses unnoticed\n",
                  tally.puzzles, tally.safe_but_declined, tally.safe, tally.losing_but_undecided,
                  tally.losing);
    assert_true(tally.puzzles >= 50 && tally.losing >= 1000);
    assert_true(tally.safe_but_declined <= tally.safe / 1000);
    assert_int_equal(tally.losing_but_undecided, 0);
}

static void safe_mode_allows_the_safe_uses_and_no_others(void **state)
{
    compare_with_exhaustive_search(state, false);
}

static void shortlists_from_the_sat_library_give_the_same_verdicts(void **state)
{
    compare_with_exhaustive_search(state, true);
}

static void no_order_of_play_loses_with_auxiliary_uses_off(void **state)
{
    int states = 0;
    for (int seed = 0; seed < tangle_seed_count(1000); seed++) {
        arena_reset(*state);
        const Puzzle *puzzle = tangle_create(*state, seed);
        if (!puzzle) {
            continue;
        }
        const Rules *rules = rules_create(*state, puzzle);
        const Atlas *atlas = atlas_create(*state, rules, AUXILIARY_OFF, 100 * MOST_STATES);
        Solver *solver = solver_create(*state, rules, 0);
        assert_non_null(atlas);
        for (int i = 0; i < atlas->states.count; i++, states++) {
            const State *here = atlas->states.at[i];
            if (!atlas->winnable[i] ||
                solver_judge(solver, here, AUXILIARY_OFF) != VERDICT_WINNABLE) {
                show(atlas, i, atlas->winnable[i] ? "No plan from:" : "A dead end:");
                fail();
            }
        }
    }
    assert_true(states >= 1000);
}

static void wander(Arena *arena, State *state, Solver *solver, Random *random)
{
    ActionList actions = {0};
    for (int left = random_below(random, 12); left > 0 && !state_won(state); left--) {
        atlas_list_actions(arena, state, AUXILIARY_SAFE, &actions);
        Action action = actions.at[random_below(random, actions.count)];
        if (solver_vet(solver, state, AUXILIARY_SAFE, action, NONE).type == REFUSAL_NONE) {
            executor_apply(state, AUXILIARY_SAFE, action, NONE, NULL);
        }
    }
}

static void assert_offered_and_held(const State *state, Action action)
{
    if (action_is_use(action)) {
        Uses uses = uses_between(state, AUXILIARY_SAFE, action.thing, action.target);
        assert_int_not_equal(uses_find(&uses, action), NONE);
        assert_true(action.target == NONE || state_held(state, action.thing) ||
                    state_held(state, action.target));
    }
}

static void following_the_first_action_of_each_plan_wins_after_a_detour(void **state)
{
    for (int seed = 0; seed < tangle_seed_count(1500); seed++) {
        arena_reset(*state);
        const Puzzle *puzzle = tangle_create(*state, seed);
        if (!puzzle) {
            continue;
        }
        Random random = random_from_seed(puzzle->seed, STREAM_BOT);
        const Rules *rules = rules_create(*state, puzzle);
        State *game = state_create(*state, rules);
        wander(*state, game, solver_create(*state, rules, 0), &random);
        Solver *solver = solver_create(*state, rules, 0);
        for (int done = 0; !state_won(game); done++) {
            Plan plan = solver_plan(solver, game, AUXILIARY_SAFE);
            assert_int_equal(plan.verdict, VERDICT_WINNABLE);
            assert_true(done < 100);
            Action action = plan.actions[0];
            AreaId where = random_below(&random, puzzle->areas.count);
            assert_offered_and_held(game, action);
            if (solver_vet(solver, game, AUXILIARY_SAFE, action, where).type != REFUSAL_NONE) {
                assert_true(rules->has_kept_keys);
                where = NONE;
            }
            assert_int_equal(executor_apply(game, AUXILIARY_SAFE, action, where, NULL).type,
                             REFUSAL_NONE);
        }
    }
}

static void state_survives_encoding_and_damage_is_refused_or_harmless(void **state)
{
    int refused = 0;
    for (int seed = 0; seed < tangle_seed_count(600); seed++) {
        arena_reset(*state);
        const Puzzle *puzzle = tangle_create(*state, seed);
        if (!puzzle) {
            continue;
        }
        Random random = random_from_seed(puzzle->seed, STREAM_BOT);
        const Rules *rules = rules_create(*state, puzzle);
        State *game = state_create(*state, rules);
        Solver *solver = solver_create(*state, rules, 0);
        wander(*state, game, solver, &random);
        IntList numbers = state_encode(*state, game);
        State *read = state_decode(*state, rules, numbers.at, numbers.count);
        assert_non_null(read);
        assert_true(state_equal(read, game));
        assert_memory_equal(read->reached, game->reached, (size_t)puzzle->areas.count);
        assert_null(state_decode(*state, rules, numbers.at, numbers.count - 1));
        for (int i = 0; i < numbers.count; i++) {
            int good = numbers.at[i];
            numbers.at[i] = random_between(&random, -2, 8);
            read = state_decode(*state, rules, numbers.at, numbers.count);
            numbers.at[i] = good;
            refused += !read;
            if (read) {
                solver_plan(solver, read, AUXILIARY_ALL);
            }
        }
    }
    assert_true(refused > 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(safe_mode_allows_the_safe_uses_and_no_others),
        ARENA_TEST(shortlists_from_the_sat_library_give_the_same_verdicts),
        ARENA_TEST(no_order_of_play_loses_with_auxiliary_uses_off),
        ARENA_TEST(following_the_first_action_of_each_plan_wins_after_a_detour),
        ARENA_TEST(state_survives_encoding_and_damage_is_refused_or_harmless),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
