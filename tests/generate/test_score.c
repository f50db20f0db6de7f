#include "generate/best_of.h"
#include "generate/puzzle_output.h"
#include "generate/score.h"
#include "support/content.h"

static const char TRADE[] = "'goal': {'carryable': true}, 'fig': {'carryable': true},"
                            "'owl': {'npc': true, 'requests': ['fig'], 'gives': ['goal']}";

/* The yard is the start. A lane leads by the wood and the hill to the peak, and one to the pond. */
#define LANES                                                                                      \
    "'areas': {'yard': {'passages': ['wood', 'pond']}, 'wood': {'passages': ['hill']},"            \
    "'hill': {'passages': ['peak']}, 'peak': {}, 'pond': {}, 'shed': {}},"
#define SPAWN(area) "'in " area "': {'type': 'spawn', 'area': '" area "'},"
#define SPAWNS SPAWN("yard") SPAWN("wood") SPAWN("hill") SPAWN("peak") SPAWN("pond") SPAWN("shed")

static Merits merits_of(Arena *arena, const char *items, const char *blocks)
{
    Diagnostics diagnostics = {.arena = arena};
    const MapSource *source =
        content_map_source(arena, LANES, string_format(arena, SPAWNS "%s", blocks));
    const Puzzle *puzzle =
        content_generate(arena, content_database(arena, items), source, "1", &diagnostics).puzzle;
    assert_no_errors(&diagnostics);
    return puzzle_merits(arena, puzzle);
}

static Merits trade_between(Arena *arena, const char *asker, const char *thing)
{
    return merits_of(
        arena, TRADE,
        string_format(arena,
                      "'out': {'type': 'request', 'requester': 'in %s', 'requested': 'in %s'}",
                      asker, thing));
}

static void a_problem_comes_first_only_if_it_is_strictly_nearer(void **state)
{
    assert_int_equal(trade_between(*state, "yard", "wood").problems_first, 1);
    assert_int_equal(trade_between(*state, "pond", "hill").problems_first, 1);
    assert_int_equal(trade_between(*state, "wood", "wood").problems_first, 0);
    assert_int_equal(trade_between(*state, "pond", "wood").problems_first, 0);
    assert_int_equal(trade_between(*state, "hill", "yard").problems_first, 0);
}

static void only_bringing_an_answer_back_is_idle_walking(void **state)
{
    assert_int_equal(trade_between(*state, "yard", "wood").idle, 0);
    assert_int_equal(trade_between(*state, "pond", "peak").idle, 3);
    assert_int_equal(trade_between(*state, "peak", "yard").idle, 0);
    assert_true(merits_score(trade_between(*state, "hill", "peak")) >
                merits_score(trade_between(*state, "pond", "peak")));
}

#define COOKED_WITH(area)                                                                          \
    "'out': {'type': 'request', 'requester': 'in wood', 'requested': 'cook'},"                     \
    "'cook': {'type': 'combine', 'ingredient1': 'in yard', 'ingredient2': 'in " area "'}"

static void a_recipe_answers_the_want_that_its_result_is_for(void **state)
{
    const char *items = "'goal': {}, 'fig': {'carryable': true}, 'pan': {'carryable': true},"
                        "'jam': {'carryable': true, 'madeby': [['fig', 'pan']]},"
                        "'owl': {'npc': true, 'requests': ['jam'], 'gives': ['goal']}";
    Merits far = merits_of(*state, items, COOKED_WITH("hill"));
    assert_int_equal(far.problems_first, 2);
    assert_int_equal(far.kinds, 2);
    assert_int_equal(merits_of(*state, items, COOKED_WITH("pond")).problems_first, 0);
}

/* The owl wants jam, as something sweet. `fig` is the rest of that item. */
static Merits sweet_tooth(Arena *arena, const char *fig, const char *blocks)
{
    const char *items = string_format(
        arena,
        "'goal': {}, 'sweet': {'abstract': true}, 'fig': {'carryable': true, %s},"
        "'pan': {'carryable': true, 'changes': [['heat', 'hot']]},"
        "'jam': {'carryable': true, 'parents': ['sweet'], 'madeby': [['fig', 'pan']]},"
        "'owl': {'npc': true, 'requests': ['sweet'], 'gives': ['goal']}",
        fig);
    return merits_of(arena, items, blocks);
}

static void making_an_answer_is_moot_if_its_ingredient_would_do(void **state)
{
    Merits sour = sweet_tooth(*state, "'size': 1", COOKED_WITH("hill"));
    Merits sweet = sweet_tooth(*state, "'parents': ['sweet']", COOKED_WITH("hill"));
    assert_int_equal(sour.needs.moot, 0);
    assert_int_equal(sweet.needs.moot, 1);
    assert_true(merits_score(sweet) < merits_score(sour));
}

static void making_an_answer_is_moot_if_a_kept_tool_would_do(void **state)
{
    const char *items =
        "'goal': {}, 'edge': {'abstract': true}, 'log': {'carryable': true},"
        "'adze': {'carryable': true, 'parents': ['edge'], 'destroyoncombine': false},"
        "'peg': {'carryable': true, 'madeby': [['adze', 'log']]},"
        "'ore': {'carryable': true}, 'fire': {},"
        "'dirk': {'carryable': true, 'parents': ['edge'], 'madeby': [['ore', 'fire']]},"
        "'owl': {'npc': true, 'requests': ['edge', 'peg'], 'gives': ['goal']}";
    const char *blocks =
        "'out': {'type': 'request', 'requester': 'in yard', 'requested': 'forge',"
        "'requested2': 'carve'},"
        "'forge': {'type': 'combine', 'ingredient1': 'in wood', 'ingredient2': 'fire'},"
        "'fire': {'type': 'filter', 'input': 'in wood', 'property': 'classname', 'value': 'fire'},"
        "'carve': {'type': 'combine', 'ingredient1': 'in yard', 'ingredient2': 'in yard'}";
    assert_int_equal(merits_of(*state, items, blocks).needs.moot, 1);
}

static void changing_a_thing_to_meet_a_need_is_a_leap(void **state)
{
    const char *blocks = "'out': {'type': 'request', 'requester': 'in yard', 'requested': 'warm'},"
                         "'warm': {'type': 'change', 'changer': 'in wood', 'changee': 'in hill'}";
    const char *fig = "'parents': ['sweet'], 'mutables': ['heat'], 'heat': ['cold', 'hot']";
    assert_int_equal(sweet_tooth(*state, fig, blocks).needs.leaps, 1);
    assert_int_equal(sweet_tooth(*state, fig, COOKED_WITH("hill")).needs.leaps, 0);
}

/* The shed is next to the yard, but is reached only after the peak. */
static void what_lies_behind_a_door_waits_for_its_key(void **state)
{
    Merits merits =
        merits_of(*state, TRADE,
                  "'gate': {'type': 'door', 'source': 'yard', 'dest': 'shed', 'key': 'in peak'},"
                  "'out': {'type': 'request', 'requester': 'in hill', 'requested': 'in shed'}");
    assert_int_equal(merits.steps, 2);
    assert_int_equal(merits.doors, 1);
    assert_int_equal(merits.problems_first, 2);
    assert_int_equal(merits.open, 2 + 1);
}

static const char *json_of(Arena *arena, const Puzzle *puzzle)
{
    Text text = {.arena = arena};
    puzzle_write_json(&text, puzzle);
    return text_string(&text);
}

/* One seed in four puts the owl nearer than the fig. */
static Generator *gamble(Arena *arena, const char *more)
{
    Diagnostics diagnostics = {.arena = arena};
    const MapSource *source = content_map_source(
        arena, string_format(arena, LANES "%s", more),
        SPAWNS "'out': {'type': 'request', 'requester': 'either', 'requested': 'either'},"
               "'either': {'type': 'or', 'option1': 'in yard', 'option2': 'in wood'}");
    return generator_create(arena, content_database(arena, TRADE),
                            puzzle_map_compile(arena, source, &diagnostics), (GeneratorOptions){0},
                            &diagnostics);
}

static void more_candidates_never_give_a_worse_puzzle(void **state)
{
    Generator *generator = gamble(*state, "");
    int first[3] = {0};
    for (int number = 0; number < 100; number++) {
        const char *seed = string_format(*state, "%d", number);
        int before = INT32_MIN;
        static const int COUNTS[] = {1, 0, 60};
        for (int i = 0; i < COUNT_OF(COUNTS); i++) {
            const Puzzle *puzzle = best_of_run(generator, *state, 0, seed, COUNTS[i], NULL).puzzle;
            Merits merits = puzzle_merits(*state, puzzle);
            assert_string_equal(puzzle->seed, seed);
            assert_true(merits_score(merits) >= before);
            before = merits_score(merits);
            first[i] += merits.problems_first;
        }
    }
    assert_in_range(first[0], 10, 40);
    assert_in_range(first[1], 80, 100);
    assert_int_equal(first[2], 100);
}

static void the_choice_depends_on_the_seed_alone(void **state)
{
    Generator *used = gamble(*state, "");
    Generator *plain = gamble(*state, "'plain': true,");
    for (int number = 0; number < 30; number++) {
        const char *seed = string_format(*state, "%d", number);
        assert_string_equal(
            json_of(*state, best_of_run(used, *state, 0, seed, 0, NULL).puzzle),
            json_of(*state, best_of_run(gamble(*state, ""), *state, 0, seed, 0, NULL).puzzle));
        const char *first = json_of(*state, generator_run(used, *state, 0, seed, NULL).puzzle);
        assert_string_equal(json_of(*state, best_of_run(used, *state, 0, seed, 1, NULL).puzzle),
                            first);
        assert_string_equal(json_of(*state, best_of_run(plain, *state, 0, seed, 0, NULL).puzzle),
                            first);
    }
}

static void large_work_is_not_multiplied(void **state)
{
    const Database *database = content_database(*state, TRADE);
    assert_int_equal(best_of_by_size(8, 100, database), 8);
    assert_int_equal(best_of_by_size(8, 3000, database), 1);
    assert_int_equal(best_of_by_size(8, 100000, database), 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(a_problem_comes_first_only_if_it_is_strictly_nearer),
        ARENA_TEST(only_bringing_an_answer_back_is_idle_walking),
        ARENA_TEST(a_recipe_answers_the_want_that_its_result_is_for),
        ARENA_TEST(making_an_answer_is_moot_if_its_ingredient_would_do),
        ARENA_TEST(making_an_answer_is_moot_if_a_kept_tool_would_do),
        ARENA_TEST(changing_a_thing_to_meet_a_need_is_a_leap),
        ARENA_TEST(what_lies_behind_a_door_waits_for_its_key),
        ARENA_TEST(more_candidates_never_give_a_worse_puzzle),
        ARENA_TEST(the_choice_depends_on_the_seed_alone),
        ARENA_TEST(large_work_is_not_multiplied),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
