#include "check/check.h"
#include "check/survey.h"
#include "model/database_mistakes.h"
#include "support/content.h"

static const char ITEMS[] =
    "'goal': {'madeby': [['milk', 'pan'], ['pan', 'fig']]}, 'pan': {'carryable': true},\n"
    "'milk': {'mutables': ['heat'], 'heat': ['hot', 'frozen']}, 'fig': {},\n"
    "'stove': {'carryable': true, 'changes': [['heat', 'hot']]},\n"
    "'anvil': {}, 'horseshoe': {'madeby': [['anvil', 'anvil']]}, 'thing': {'abstract': true}";
static const char HEATED[] =
    "'out': {'type': 'combine', 'ingredient1': 'warm', 'ingredient2': 'here'},\n"
    "'warm': {'type': 'change', 'changer': 'here', 'changee': 'here'}";

static Diagnostics checked_map(Arena *arena, const char *more, const char *blocks, Outcome expected)
{
    Diagnostics diagnostics = {.arena = arena};
    const PuzzleMap *map =
        puzzle_map_compile(arena, content_map_source(arena, more, blocks), &diagnostics);
    assert_int_equal(check_map(arena, content_database(arena, ITEMS), map, "goal",
                               (GeneratorOptions){0}, &diagnostics),
                     expected);
    return diagnostics;
}

static void items_off_the_way_to_the_goal_are_named(void **state)
{
    Diagnostics diagnostics = {.arena = *state};
    const char *goal = "goal";
    check_database_for_goals(*state, content_database(*state, ITEMS), (StringList){&goal, 1, 1},
                             &diagnostics);
    assert_reported(&diagnostics, "items.json:4: warning: no puzzle can use 'anvil'");
    assert_reported(&diagnostics, "no puzzle can use 'horseshoe'");
    assert_reported(&diagnostics, "'horseshoe' can never be made from two of 'anvil'");
    assert_int_equal(diagnostics.warnings, 3);
}

static void a_state_is_warned_of_only_if_it_can_change_neither_way(void **state)
{
    Diagnostics diagnostics = {.arena = *state};
    const Database *database = content_database(
        *state, "'egg': {'mutables': ['heat'], 'heat': ['cold', 'hot'], 'ending': 'Done.'},\n"
                "'ice': {'mutables': ['heat'], 'heat': ['cold', 'frozen'], 'ending': 'Done.'},\n"
                "'hob': {'changes': [['heat', 'hot']]}");
    check_database(*state, database, &diagnostics);
    assert_reported(&diagnostics, "items.json:2: warning: nothing changes the heat of 'ice'");
    assert_int_equal(diagnostics.warnings, 1);
}

static void a_need_that_nothing_meets_is_named_where_it_is_asked_for(void **state)
{
    Diagnostics diagnostics = {.arena = *state};
    const Database *database = content_database(
        *state,
        "'glue': {'abstract': true}, 'string': {'abstract': true},\n"
        "'twine': {'parents': ['string'], 'carryable': true}, 'paper': {'carryable': true},\n"
        "'kite': {'madeby': [['paper', 'string', 'glue'], ['paper', 'string', 'string']]}");
    check_database(*state, database, &diagnostics);
    assert_reported(&diagnostics,
                    "items.json:3: warning: 'madeby' of 'kite' names 'glue', which is abstract");
    assert_reported(&diagnostics,
                    "'kite' can never be made from two of 'string', since a puzzle holds only one");
    assert_int_equal(diagnostics.warnings, 2);
}

static void a_property_one_letter_from_a_known_one_is_named_once(void **state)
{
    Diagnostics diagnostics = {.arena = *state};
    const Database *database = content_database(
        *state, "'fig': {'carriable': true, 'price': 3}, 'nut': {'carriable': true},\n"
                "'pie': {'madby': [['fig', 'nut']]}, 'die': {'size': 1, 'side': 6},\n"
                "'hen': {'mutables': ['pants'], 'pants': ['on']}");
    database_report_mistakes(*state, database, &diagnostics);
    assert_reported(&diagnostics, "items.json:1: warning: 'carriable' of 'fig' means nothing to "
                                  "the game; did you mean 'carryable'?");
    assert_reported(&diagnostics, "items.json:2: warning: 'madby' of 'pie'");
    assert_int_equal(diagnostics.warnings, 2);
}

static void recipes_and_trades_that_can_never_be_used_are_explained(void **state)
{
    Diagnostics diagnostics = {.arena = *state};
    const Database *database = content_database(
        *state, "'rock': {'size': 5}, 'tree': {'size': 5}, 'hut': {'madeby': [['rock', 'tree']]},"
                "'sock': {'carryable': true}, 'pair': {'madeby': [['sock', 'sock']]},"
                "'rain': {}, 'pail': {'carryable': true, 'container': true, 'size': 2},"
                "'sapling': {'madeby': [['rain', 'tree']]},"
                "'miser': {'npc': true, 'requests': ['sock']},"
                "'saint': {'npc': true, 'gives': ['sock']}");
    database_report_mistakes(*state, database, &diagnostics);
    assert_reported(&diagnostics, "'hut' can never be made from 'rock' and 'tree', since neither");
    assert_reported(&diagnostics, "'pair' can never be made from two of 'sock'");
    assert_reported(&diagnostics, "'miser' has 'requests' but gives nothing");
    assert_reported(&diagnostics, "'saint' gives things but asks for nothing");
    assert_int_equal(diagnostics.warnings, 4);
}

static void a_missing_sprite_is_named_and_a_shipped_one_is_not(void **state)
{
    Diagnostics diagnostics = {.arena = *state};
    const Database *database = content_database(
        *state, "'zzyzx': {}, 'lunch': {'sprite': 'sandwich'}, 'spy': {'sprite': '../x'}");
    SearchPath path = search_path_create(*state, library_open_at(*state, ".", "nowhere"), NULL);
    check_pack(*state, &path, database, &diagnostics);
    assert_reported(&diagnostics, "the sprite of 'zzyzx' is missing");
    assert_reported(&diagnostics, "put zzyzx.png beside");
    assert_reported(&diagnostics, "a plain name, with no slash");
    assert_int_equal(diagnostics.warnings, 2);
}

static void a_change_that_nothing_insists_on_is_skippable(void **state)
{
    Diagnostics diagnostics = checked_map(*state, "", HEATED, OUTCOME_PUZZLE);
    assert_reported(&diagnostics,
                    "map.json:3: warning: the player can skip the step of block 'warm'");
    assert_int_equal(diagnostics.warnings, 1);
}

static void the_same_map_marked_strict_fits_nothing(void **state)
{
    Diagnostics diagnostics = checked_map(*state, "'strict': true,", HEATED, OUTCOME_IMPOSSIBLE);
    assert_reported(&diagnostics, "map.json:3: error: no puzzle fits");
}

static void unreachable_areas_and_doors_beside_a_passage_are_named(void **state)
{
    Diagnostics diagnostics = checked_map(
        *state,
        "'output': 'here', 'areas': {'yard': {'passages': ['shed']}, 'shed': {}, 'moon': {}},",
        "'gate': {'type': 'door', 'source': 'yard', 'dest': 'shed', 'key': 'here'}",
        OUTCOME_PUZZLE);
    assert_reported(&diagnostics, "area 'moon' is unreachable");
    assert_reported(&diagnostics, "the player can skip door 'gate'");
    assert_int_equal(diagnostics.warnings, 2);
}

static void a_door_to_its_own_area_and_a_block_that_feeds_nothing_are_named(void **state)
{
    Diagnostics diagnostics =
        checked_map(*state, "'output': 'here',",
                    "'gate': {'type': 'door', 'source': 'yard', 'dest': 'yard', 'key': 'here'},"
                    "'stray': {'type': 'combine', 'ingredient1': 'here', 'ingredient2': 'here'}",
                    OUTCOME_PUZZLE);
    assert_reported(&diagnostics, "door 'gate' leads from 'yard' to itself");
    assert_reported(&diagnostics, "nothing uses block 'stray'");
    assert_int_equal(diagnostics.warnings, 2);
}

static void a_survey_counts_puzzles_by_their_steps_in_any_order(void **state)
{
    Diagnostics diagnostics = {.arena = *state};
    const Database *database = content_database(*state, ITEMS);
    const MapSource *source = content_map_source(
        *state, "", "'out': {'type': 'combine', 'ingredient1': 'here', 'ingredient2': 'here'}");
    Survey survey = survey_create(*state, database);
    for (int seed = 0; seed < 40; seed++) {
        const char *text = string_format(*state, "%d", seed);
        survey_add(&survey, content_generate(*state, database, source, text, &diagnostics).puzzle);
    }
    Text report = {.arena = *state};
    survey_write(&report, &survey, 100000);
    assert_contains(report.bytes, "different puzzles: 2 of 40\n  length: 1 to 1 steps, mean 1.0\n"
                                  "  time a puzzle: 2.5 microseconds\n");
    assert_contains(report.bytes, "100.0%  pan\n");
    assert_contains(report.bytes, "0.0%  stove (never)\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(items_off_the_way_to_the_goal_are_named),
        ARENA_TEST(a_state_is_warned_of_only_if_it_can_change_neither_way),
        ARENA_TEST(a_need_that_nothing_meets_is_named_where_it_is_asked_for),
        ARENA_TEST(a_property_one_letter_from_a_known_one_is_named_once),
        ARENA_TEST(recipes_and_trades_that_can_never_be_used_are_explained),
        ARENA_TEST(a_missing_sprite_is_named_and_a_shipped_one_is_not),
        ARENA_TEST(a_change_that_nothing_insists_on_is_skippable),
        ARENA_TEST(the_same_map_marked_strict_fits_nothing),
        ARENA_TEST(unreachable_areas_and_doors_beside_a_passage_are_named),
        ARENA_TEST(a_door_to_its_own_area_and_a_block_that_feeds_nothing_are_named),
        ARENA_TEST(a_survey_counts_puzzles_by_their_steps_in_any_order),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
