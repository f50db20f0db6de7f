/* The solver against plain exhaustive search, on small random puzzles. */
#include <stdio.h>

#include "generate/puzzle_output.h"
#include "rules/atlas.h"
#include "rules/random_puzzle.h"
#include "rules/relaxed/search.h"
#include "rules/solver.h"
#include "support/test.h"

enum {
    MOST_STATES = 600
};

typedef struct {
    int puzzles;
    int with_needs;
    int with_several;
    int with_later_wants;
    int states;
    int lost;
    int lost_when_relaxed;
    int misjudged;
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

static void compare_moves(const Atlas *atlas, AuxiliaryMode mode, Solver *solver, Tally *tally)
{
    for (int i = 0; i < atlas->moves.count; i++) {
        const AtlasMove *move = &atlas->moves.at[i];
        const State *after = atlas->states.at[move->to];
        if (!atlas->winnable[move->from]) {
            continue;
        }
        Refusal refusal =
            solver_vet(solver, atlas->states.at[move->from], mode, move->action, move->where);
        if (atlas->winnable[move->to]) {
            tally->safe++;
            if (refusal.type != REFUSAL_NONE && tally->safe_but_declined++ == 0) {
                show(atlas, move->to, "This state is winnable, but was declined:");
            }
            continue;
        }
        assert_int_equal(refusal.type, REFUSAL_NOT_NOW);
        tally->losing++;
        if (solver_judge(solver, after, mode) != VERDICT_LOST &&
            tally->losing_but_undecided++ == 0) {
            show(atlas, move->to, "This state is lost, but that was not proven:");
        }
    }
}

/* A solver that has no plan to go by must find each verdict for itself. */
static void compare_states(Arena *arena, const Atlas *atlas, AuxiliaryMode mode, Tally *tally)
{
    for (int i = 0; i < atlas->states.count; i++) {
        Arena *scratch = arena_child(arena);
        const State *state = atlas->states.at[i];
        Verdict truth = atlas->winnable[i] ? VERDICT_WINNABLE : VERDICT_LOST;
        if (solver_judge(solver_create(scratch, state->rules, 0), state, mode) != truth &&
            tally->misjudged++ == 0) {
            show(atlas, i, "This state was misjudged:");
        }
        tally->states++;
        tally->lost += truth == VERDICT_LOST;
        arena_destroy(scratch);
    }
}

/* The solver's quicker means would hide most faults of the relaxed game, so it is asked by itself,
 * with and without the SAT library. */
static void compare_relaxed(Arena *arena, const Atlas *atlas, AuxiliaryMode mode, Tally *tally)
{
    int64_t work = 0;
    Keyring *keyring = keyring_create(arena, atlas->states.at[0]->rules, &work);
    RelaxedSearch *search = relaxed_search_create(arena, keyring, mode);
    for (int i = 0; i < atlas->states.count; i++) {
        const State *state = atlas->states.at[i];
        Verdict alone = relaxed_search_run(search, state, (SearchEffort){INT64_MAX, INT64_MAX});
        Verdict by_sat = relaxed_search_run(search, state, (SearchEffort){INT64_MAX, 0});
        if ((alone != by_sat || (atlas->winnable[i] && alone != VERDICT_WINNABLE)) &&
            tally->misjudged++ == 0) {
            show(atlas, i, "The relaxed game misjudged this state:");
        }
        tally->lost_when_relaxed += alone == VERDICT_LOST;
    }
}

static void count_puzzle(Tally *tally, const Rules *rules)
{
    bool several = false;
    bool later_wants = false;
    for (int i = 0; i < rules->puzzle->relationships.count; i++) {
        const Combine *combine = relationship_as_combine(rules_relationship(rules, i));
        several |= combine && combine->ingredient_count > 2;
        later_wants |= rules->waits_for[i] != NONE;
    }
    tally->puzzles++;
    tally->with_needs += rules->needs.count > 0;
    tally->with_several += several;
    tally->with_later_wants += later_wants;
}

static Tally compare_with_exhaustive_search(Arena *arena, AuxiliaryMode mode)
{
    Tally tally = {0};
    for (int seed = 0; seed < random_puzzle_seed_count(500); seed++) {
        arena_reset(arena);
        const Puzzle *puzzle = random_puzzle_create(arena, seed);
        const Rules *rules = puzzle ? rules_create(arena, puzzle) : NULL;
        const Atlas *atlas = rules ? atlas_create(arena, rules, mode, MOST_STATES) : NULL;
        if (!atlas) {
            continue;
        }
        Tally before = tally;
        count_puzzle(&tally, rules);
        assert_true(atlas->winnable[0]);
        compare_states(arena, atlas, mode, &tally);
        compare_relaxed(arena, atlas, mode, &tally);
        compare_moves(atlas, mode, solver_create(arena, rules, 0), &tally);
        /* The generator leaves no other way to lose by the puzzle's own uses. */
        bool has_choices = rules->has_kept_keys || tally.with_needs > before.with_needs ||
                           tally.with_several > before.with_several;
        assert_true(mode != AUXILIARY_OFF || has_choices || tally.losing == before.losing);
    }
    print_message(
        "%d puzzles, %d with needs: %d of %d states misjudged (%d are lost, %d even when relaxed); "
        "%d of %d safe moves declined; %d of %d losses unproven\n",
        tally.puzzles, tally.with_needs, tally.misjudged, tally.states, tally.lost,
        tally.lost_when_relaxed, tally.safe_but_declined, tally.safe, tally.losing_but_undecided,
        tally.losing);
    assert_true(tally.puzzles >= 50 && tally.with_needs >= 20 && tally.states >= 1000);
    print_message("%d had recipes of several, and %d a character with two wants\n",
                  tally.with_several, tally.with_later_wants);
    assert_true(tally.with_several >= 5 && tally.with_later_wants > 0);
    assert_int_equal(tally.misjudged + tally.safe_but_declined + tally.losing_but_undecided, 0);
    return tally;
}

static void safe_mode_allows_the_safe_uses_and_no_others(void **state)
{
    Tally tally = compare_with_exhaustive_search(*state, AUXILIARY_SAFE);
    assert_true(tally.losing >= 1000 && tally.lost_when_relaxed >= 1000);
}

static void only_a_choice_of_things_can_lose_with_auxiliary_uses_off(void **state)
{
    compare_with_exhaustive_search(*state, AUXILIARY_OFF);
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
    for (int seed = 0; seed < random_puzzle_seed_count(1500); seed++) {
        arena_reset(*state);
        const Puzzle *puzzle = random_puzzle_create(*state, seed);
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
            Action action = plan.next;
            AreaId where = random_below(&random, puzzle->areas.count);
            if (!game->reached[where] || executor_site(game, action) != NONE) {
                where = NONE;
            }
            where = solver_where(solver, game, AUXILIARY_SAFE, action, where);
            assert_offered_and_held(game, action);
            assert_int_equal(solver_vet(solver, game, AUXILIARY_SAFE, action, where).type,
                             REFUSAL_NONE);
            assert_int_equal(executor_apply(game, AUXILIARY_SAFE, action, where, NULL).type,
                             REFUSAL_NONE);
        }
    }
}

static void state_survives_encoding_and_damage_is_refused_or_harmless(void **state)
{
    int refused = 0;
    for (int seed = 0; seed < random_puzzle_seed_count(600); seed++) {
        arena_reset(*state);
        const Puzzle *puzzle = random_puzzle_create(*state, seed);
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
        ARENA_TEST(only_a_choice_of_things_can_lose_with_auxiliary_uses_off),
        ARENA_TEST(following_the_first_action_of_each_plan_wins_after_a_detour),
        ARENA_TEST(state_survives_encoding_and_damage_is_refused_or_harmless),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
