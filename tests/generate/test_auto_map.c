#include "check/check.h"
#include "generate/auto_map.h"
#include "generate/goal.h"
#include "generate/invent_trades.h"
#include "generate/random_content.h"
#include "rules/relationship_spec.h"

static const int LEAST_STEPS[] = {[LENGTH_SHORT] = 5, [LENGTH_MEDIUM] = 9, [LENGTH_LONG] = 17};
static const int MOST_STEPS[] = {[LENGTH_SHORT] = 8, [LENGTH_MEDIUM] = 16, [LENGTH_LONG] = 30};

static int count_type(const Puzzle *puzzle, RelationshipType type)
{
    int count = 0;
    for (int i = 0; i < puzzle->relationships.count; i++) {
        count += puzzle->relationships.at[i].type == type;
    }
    return count;
}

static void assert_every_step_is_needed(Arena *arena, const Puzzle *puzzle)
{
    for (int i = 0; i < puzzle->relationships.count; i++) {
        const Relationship *step = &puzzle->relationships.at[i];
        bool is_shortcut = step->type == RELATIONSHIP_CONNECT && step->connect.shortcut;
        if (relationship_is_step(step) && step_can_be_skipped(arena, puzzle, i) != is_shortcut) {
            fail_msg("seed %s, relationship %d", puzzle->seed, i);
        }
    }
}

/* The puzzle of a map grown from the numbered random database. It must exist. */
static const Puzzle *grow_case(Arena *arena, int number, Length length, bool pinned)
{
    arena_reset(arena);
    const char *seed = string_format(arena, "%d", number);
    Random random = random_from_seed(seed, STREAM_BOT);
    const Database *database = random_database(arena, &random, 4 + number % 30);
    AutoMapOptions options = {.length = length,
                              .shape = (Shape)(number / 3 % 2),
                              .herrings = number % 5 == 0,
                              .pinned = pinned,
                              .best_of = 1};
    const Puzzle *puzzle = auto_map_grow(arena, database, 0, seed, options).puzzle;
    if (!puzzle) {
        print_error("nothing fits case %d\n", number);
    }
    assert_non_null(puzzle);
    return puzzle;
}

static void a_grown_map_always_fits_and_needs_every_step(void **state)
{
    int in_range = 0;
    for (int number = 0; number < 240; number++) {
        Length length = (Length)(number % 3);
        const Puzzle *puzzle = grow_case(*state, number, length, false);
        assert_every_step_is_needed(*state, puzzle);
        assert_true(puzzle_step_count(puzzle) <= MOST_STEPS[length]);
        in_range += puzzle_step_count(puzzle) >= LEAST_STEPS[length];
    }
    assert_true(in_range > 180);
}

static const char *outcome_for(Arena *arena, const char *items, Outcome expected)
{
    const Database *database = content_database(arena, items);
    Diagnostics diagnostics = {.arena = arena};
    bool grown = auto_map_grow(arena, database, 0, "1", (AutoMapOptions){0}).puzzle != NULL;
    assert_int_equal(grown ? OUTCOME_PUZZLE : auto_map_explain(arena, database, 0, &diagnostics),
                     expected);
    return diagnostics_string(arena, &diagnostics);
}

#define LORE(name, source) "'" name "': {'knowledge': true, " source "},"

static void knowledge_is_reached_however_far_away_it_is(void **state)
{
    outcome_for(*state,
                LORE("spell", "'taughtby': ['rune']") LORE("rune", "'taughtby': ['hint']")
                    LORE("hint", "'taughtby': ['owl']") "'owl': {}",
                OUTCOME_PUZZLE);
    outcome_for(*state, LORE("spell", "") "'book': {'parts': ['spell']}", OUTCOME_PUZZLE);
    Text items = {.arena = *state};
    text_add(&items, "'spell': {'knowledge': true, 'taughtby': ['owl'");
    for (int i = 0; i < 500; i++) {
        text_addf(&items, ", 'kind %d'", i);
    }
    text_add(&items, "]}, 'owl': {}");
    for (int i = 0; i < 500; i++) {
        text_addf(&items, ", 'kind %d': {'abstract': true}", i);
    }
    outcome_for(*state, text_string(&items), OUTCOME_PUZZLE);
}

static void a_goal_out_of_reach_is_given_its_true_reason(void **state)
{
    static const char *const CASES[][2] = {
        {LORE("spell", ""), "the goal 'spell' is knowledge that nothing teaches"},
        {LORE("spell", "'taughtby': ['bird']") "'bird': {'abstract': true}",
         "its teacher 'bird' is abstract"},
        {LORE("spell", "'taughtby': ['rune']") LORE("rune", "'taughtby': ['spell']"),
         "its teacher 'rune' is knowledge that cannot be had"},
        {LORE("spell", "'givenby': ['owl']") "'owl': {}",
         "its giver 'owl' asks for nothing that can be had"},
        {LORE("spell", "'madeby': [['ink', 'rune']]") "'ink': {}," LORE("rune", ""),
         "its ingredient 'rune' is knowledge that cannot be had"},
    };
    for (int i = 0; i < COUNT_OF(CASES); i++) {
        assert_contains(outcome_for(*state, CASES[i][0], OUTCOME_IMPOSSIBLE), CASES[i][1]);
    }
}

static void what_the_grower_only_fails_to_find_is_undecided(void **state)
{
    assert_contains(
        outcome_for(*state, LORE("spell", "'madeby': [['oak', 'pond']]") "'oak': {}, 'pond': {}",
                    OUTCOME_UNDECIDED),
        "undecided whether a puzzle fits: no map could be grown for the goal 'spell'");
}

static void the_inferred_goal_is_not_one_that_cannot_be_had(void **state)
{
    const Database *database = content_database(
        *state, LORE("spell", "'givenby': ['owl']") "'owl': {'npc': true}, 'egg': {}");
    assert_string_equal(database_name(database, goal_infer(*state, database)), "egg");
}

static void only_knowledge_can_fail_to_be_the_goal(void **state)
{
    for (int number = 0; number < random_case_count(200); number++) {
        arena_reset(*state);
        const char *seed = string_format(*state, "%d", number);
        Random random = random_from_seed(seed, STREAM_BOT);
        const Database *database = random_database(*state, &random, 4 + number % 10);
        for (ItemId goal = 0; goal < database->items.count; goal++) {
            const Facts *facts = database_facts(database, goal);
            if (!facts->abstract && !facts->knowledge && !database->items.at[goal].built_in &&
                !auto_map_grow(*state, database, goal, seed, (AutoMapOptions){.best_of = 1})
                     .puzzle) {
                fail_msg("case %d: no map for '%s'", number, database_name(database, goal));
            }
        }
    }
}

/* Pinning is a fallback for scarce items, and too seldom needed to leave to chance. */
static void the_puzzle_that_a_map_was_grown_from_fits_it(void **state)
{
    for (int number = 0; number < random_case_count(600); number++) {
        Length length = (Length)(number % 3);
        const Puzzle *puzzle = grow_case(*state, number, length, true);
        assert_true(puzzle_step_count(puzzle) <= MOST_STEPS[length]);
    }
}

static Database *plain_list(Arena *arena)
{
    Diagnostics diagnostics = {.arena = arena};
    Database *database = content_written(
        arena,
        "'ann': {'npc': true}, 'bo': {'npc': true}, 'cy': {'npc': true}, 'di': {'npc': true},"
        "'ed': {'npc': true}, 'hat': {}, 'pen': {}, 'mug': {}, 'oar': {}, 'fan': {}, 'cup': {}");
    database_add_extension(database, extend_with_invented_trades, NULL);
    assert_true(database_run_extensions(database, &diagnostics));
    assert_reported(&diagnostics, "trades were invented");
    return database;
}

static void a_plain_list_becomes_a_tree_of_trades_before_one_lock(void **state)
{
    const Database *database = plain_list(*state);
    ItemId goal = goal_infer(*state, database);
    assert_string_equal(database_name(database, goal), "cup");
    AutoMapOptions options = {.length = LENGTH_SHORT, .shape = SHAPE_PUZZLE_TREE};
    const Puzzle *puzzle = auto_map_grow(*state, database, goal, "1", options).puzzle;
    assert_true(count_type(puzzle, RELATIONSHIP_REQUEST) >= 4);
    assert_int_equal(puzzle_step_count(puzzle), count_type(puzzle, RELATIONSHIP_REQUEST) + 1);
    int *things = ARENA_NEW(*state, int, puzzle->areas.count);
    for (int i = 0; i < puzzle->instances.count; i++) {
        const Instance *instance = &puzzle->instances.at[i];
        if (instance->area != NONE && !instance->is_lock) {
            assert_int_equal(++things[instance->area], 1);
        }
    }
    assert_int_equal(things[0], 1);
}

static void the_share_of_puzzle_rooms_adds_or_removes_filler(void **state)
{
    const Database *database = plain_list(*state);
    AutoMapOptions options = {.length = LENGTH_SHORT, .shape = SHAPE_PUZZLE_TREE};
    int half = auto_map_grow(*state, database, 10, "1", options).puzzle->areas.count;
    options.puzzle_share = 25;
    assert_int_equal(auto_map_grow(*state, database, 10, "1", options).puzzle->areas.count,
                     2 * half);
    options.puzzle_share = 100;
    const Puzzle *packed = auto_map_grow(*state, database, 10, "1", options).puzzle;
    for (int area = 1; area < packed->areas.count; area++) {
        assert_true(packed->areas.at[area].adjoins);
    }
}

static void locks_take_several_keys_and_loops_open_as_shortcuts(void **state)
{
    const Database *database = content_database(
        *state,
        string_format(
            *state,
            "'cup': {'carryable': true, 'madeby': [['part 0', 'glue']]}, %s 'part 20': "
            "{'carryable': true}, 'glue': {'carryable': true, 'capacity': 30}",
            content_repeat(*state, "'part #': {'carryable': true, 'madeby': [['part +', 'glue']]},",
                           20)));
    int several = 0;
    int shortcuts = 0;
    int decoys = 0;
    for (int seed = 0; seed < 20; seed++) {
        AutoMapOptions options = {.herrings = true};
        const Puzzle *puzzle =
            auto_map_grow(*state, database, 0, string_format(*state, "%d", seed), options).puzzle;
        for (int i = 0; i < puzzle->relationships.count; i++) {
            const Relationship *step = &puzzle->relationships.at[i];
            several += step->type == RELATIONSHIP_CONNECT && step->connect.key_count > 1;
            shortcuts += step->type == RELATIONSHIP_CONNECT && step->connect.shortcut;
        }
        for (int i = 0; i < puzzle->instances.count; i++) {
            decoys += puzzle->instances.at[i].decoy;
        }
    }
    assert_true(several > 0 && shortcuts > 0 && decoys > 0);
}

static void the_inferred_goal_is_the_deepest_thing_that_nothing_needs(void **state)
{
    const Database *database = content_database(
        *state,
        "'ore': {'carryable': true}, 'bar': {'carryable': true, 'madeby': [['ore', 'ore']]},"
        "'pin': {'carryable': true, 'madeby': [['ore', 'ore']]},"
        "'bell': {'carryable': true, 'madeby': [['bar', 'ore']]},"
        "'key': {'carryable': true, 'madeby': [['rod', 'ore']]},"
        "'rod': {'carryable': true, 'madeby': [['bar', 'bar']]},"
        "'file': {'carryable': true, 'madeby': [['rod', 'rod']], 'changes': [['edge', 'keen']]},"
        "'statue': {'madeby': [['rod', 'bar']]}");
    assert_string_equal(database_name(database, goal_infer(*state, database)), "bell");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(a_grown_map_always_fits_and_needs_every_step),
        ARENA_TEST(knowledge_is_reached_however_far_away_it_is),
        ARENA_TEST(a_goal_out_of_reach_is_given_its_true_reason),
        ARENA_TEST(what_the_grower_only_fails_to_find_is_undecided),
        ARENA_TEST(the_inferred_goal_is_not_one_that_cannot_be_had),
        ARENA_TEST(only_knowledge_can_fail_to_be_the_goal),
        ARENA_TEST(the_puzzle_that_a_map_was_grown_from_fits_it),
        ARENA_TEST(a_plain_list_becomes_a_tree_of_trades_before_one_lock),
        ARENA_TEST(the_share_of_puzzle_rooms_adds_or_removes_filler),
        ARENA_TEST(locks_take_several_keys_and_loops_open_as_shortcuts),
        ARENA_TEST(the_inferred_goal_is_the_deepest_thing_that_nothing_needs),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
