#include "support/content.h"

static const PuzzleMap *compiled(Arena *arena, const char *more, const char *blocks)
{
    Diagnostics diagnostics = {.arena = arena};
    const PuzzleMap *map =
        puzzle_map_compile(arena, content_map_source(arena, more, blocks), &diagnostics);
    assert_no_errors(&diagnostics);
    return map;
}

static const char *errors_in(Arena *arena, const MapSource *source)
{
    Diagnostics diagnostics = {.arena = arena};
    assert_null(puzzle_map_compile(arena, source, &diagnostics));
    return diagnostics_string(arena, &diagnostics);
}

static const char *errors_of(Arena *arena, const char *more, const char *blocks)
{
    return errors_in(arena, content_map_source(arena, more, blocks));
}

static void a_block_with_several_consumers_is_split(void **state)
{
    const PuzzleMap *map =
        compiled(*state, "",
                 "'out': {'type': 'combine', 'ingredient1': 'mix', 'ingredient2': 'mix'},"
                 "'mix': {'type': 'combine', 'ingredient1': 'here', 'ingredient2': 'here'}");
    assert_int_equal(map->nodes.count, 7);
    assert_int_not_equal(map->nodes.at[0].inputs[0], map->nodes.at[0].inputs[1]);
}

static void a_composite_is_expanded_at_each_use_under_the_users_name(void **state)
{
    const PuzzleMap *map = compiled(
        *state,
        "'composites': {'twice': {'inputs': ['what'], 'output': 'c', 'blocks': {"
        "  'c': {'type': 'combine', 'ingredient1': 'what', 'ingredient2': 'what'}}}},",
        "'out': {'type': 'twice', 'what': 'inner'}, 'inner': {'type': 'twice', 'what': 'here'}");
    assert_int_equal(map->nodes.count, 7);
    assert_string_equal(map->nodes.at[map->output].name, "out");
    assert_string_equal(map->nodes.at[map->nodes.at[map->output].inputs[0]].name, "inner");
}

static void a_composites_input_cannot_take_a_name_that_every_block_has(void **state)
{
    assert_contains(
        errors_of(*state,
                  "'output': 'here', 'composites': {'same': {'inputs': ['x'], 'output': 'x'}},",
                  ""),
        "composite 'same' cannot have an input named 'x'");
}

static void a_cycle_is_shown_as_a_path_also_through_doors(void **state)
{
    assert_contains(errors_of(*state, "",
                              "'out': {'type': 'filter', 'input': 'a'},"
                              "'a': {'type': 'filter', 'input': 'out'}"),
                    "out -> a -> out;");
    assert_contains(
        errors_of(*state, "'areas': {'yard': {}, 'shed': {}},",
                  "'out': {'type': 'spawn', 'area': 'shed'},"
                  "'gate': {'type': 'door', 'source': 'yard', 'dest': 'shed', 'key': 'out'}"),
        "out -> area shed -> gate -> out;");
    assert_contains(errors_of(*state,
                              "'composites': {'loop': {'inputs': [], 'output': 'again', 'blocks': {"
                              "  'again': {'type': 'loop'}}}},",
                              "'out': {'type': 'loop'}"),
                    "again -> again;");
}

static void a_missing_input_is_an_error_only_in_a_block_that_is_used(void **state)
{
    assert_contains(errors_of(*state, "", "'out': {'type': 'combine', 'ingredient1': 'here'}"),
                    "map.json:2: error: block 'out' is missing its input 'ingredient2'");
    assert_non_null(compiled(*state, "'output': 'here',", "'sketch': {'type': 'combine'}"));
}

static void wrong_names_get_a_suggestion(void **state)
{
    assert_contains(errors_of(*state, "", "'out': {'type': 'filter', 'input': 'hree'}"),
                    "did you mean 'here'?");
    assert_contains(errors_of(*state, "", "'out': {'type': 'spawn', 'area': 'yarn'}"),
                    "did you mean 'yard'?");
    assert_contains(errors_of(*state, "", "'out': {'type': 'combin'}"), "did you mean 'combine'?");
    assert_contains(errors_of(*state, "", "'out': {'type': 'filter', 'imput': 'here'}"),
                    "did you mean 'input'?");
}

static void a_map_needs_a_start_and_a_door_yields_nothing(void **state)
{
    MapSource *source = content_map_source(*state, "'output': 'here',", "");
    source->start = NULL;
    assert_contains(errors_in(*state, source), "no start area");
    assert_contains(
        errors_of(*state, "",
                  "'out': {'type': 'door', 'source': 'yard', 'dest': 'yard', 'key': 'here'}"),
        "is the door 'out', which yields no item");
}

static void a_door_cannot_borrow_the_key_that_it_lies_behind(void **state)
{
    assert_contains(errors_of(*state, "'areas': {'yard': {}, 'hall': {}, 'vault': {}},",
                              "'out': {'type': 'spawn', 'area': 'vault'},"
                              "'a': {'type': 'door', 'source': 'yard', 'dest': 'hall', 'key': "
                              "'here', 'lock': 'socket'},"
                              "'b': {'type': 'door', 'source': 'hall', 'dest': 'vault', 'borrows': "
                              "'a', 'lock': 'socket'}"),
                    "door 'b' borrows from 'a', but lies behind a lock that must keep that key");
}

static void a_map_that_doubles_seventy_times_is_refused(void **state)
{
    Text blocks = {.arena = *state};
    for (int i = 0; i < 70; i++) {
        text_addf(&blocks,
                  "'b%d': {'type': 'combine', 'ingredient1': 'b%d', 'ingredient2': 'b%d'},", i,
                  i + 1, i + 1);
    }
    text_add(&blocks, "'b70': {'type': 'spawn', 'area': 'yard'}");
    assert_contains(errors_of(*state, "'output': 'b0',", text_string(&blocks)),
                    "limit of 100,000 blocks");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(a_block_with_several_consumers_is_split),
        ARENA_TEST(a_composite_is_expanded_at_each_use_under_the_users_name),
        ARENA_TEST(a_composites_input_cannot_take_a_name_that_every_block_has),
        ARENA_TEST(a_cycle_is_shown_as_a_path_also_through_doors),
        ARENA_TEST(a_missing_input_is_an_error_only_in_a_block_that_is_used),
        ARENA_TEST(wrong_names_get_a_suggestion),
        ARENA_TEST(a_map_needs_a_start_and_a_door_yields_nothing),
        ARENA_TEST(a_door_cannot_borrow_the_key_that_it_lies_behind),
        ARENA_TEST(a_map_that_doubles_seventy_times_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
