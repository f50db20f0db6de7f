/* Shared blocks, by example. test_existence.c compares them with brute force. */
#include "rules/relationship_spec.h"
#include "support/content.h"

#define TOOL "'tool': {'type': 'spawn', 'area': 'yard', 'shared': true},"
#define TWO_CUTS                                                                                   \
    "'out': {'type': 'combine', 'ingredient1': 'slice', 'ingredient2': 'chop'},"                   \
    "'slice': {'type': 'take-apart', 'whole': 'here', 'tool': 'tool'},"                            \
    "'chop': {'type': 'take-apart', 'whole': 'here', 'tool': 'tool'},"
#define TWO_MIXES                                                                                  \
    "'out': {'type': 'combine', 'ingredient1': 'left', 'ingredient2': 'right'},"                   \
    "'left': {'type': 'combine', 'ingredient1': 'here', 'ingredient2': 'tool'},"                   \
    "'right': {'type': 'combine', 'ingredient1': 'here', 'ingredient2': 'tool'},"
#define TWO_TRADES                                                                                 \
    "'out': {'type': 'request', 'requester': 'tool', 'requested': 'first'},"                       \
    "'first': {'type': 'request', 'requester': 'tool', 'requested': 'here'},"
#define SUPPER                                                                                     \
    "'goal': {'madeby': [['crust', 'ring']]}, 'crust': {'carryable': true}, 'ring': {},"           \
    "'knife': {'carryable': true}, 'saw': {'carryable': true}, 'axe': {'carryable': true},"
#define PASTES                                                                                     \
    "'goal': {'madeby': [['paste', 'dust']]}, 'nut': {'carryable': true}, 'rice': {'carryable': "  \
    "true}, 'paste': {'carryable': true, 'madeby': [['nut', 'mill']]},"

static Generation generate(Arena *arena, const char *items, const char *blocks, int seed,
                           Diagnostics *diagnostics)
{
    return content_generate(arena, content_database(arena, items),
                            content_map_source(arena, "", blocks), string_format(arena, "%d", seed),
                            diagnostics);
}

static const Puzzle *puzzle_of(Arena *arena, const char *items, const char *blocks, int seed)
{
    Diagnostics diagnostics = {.arena = arena};
    const Puzzle *puzzle = generate(arena, items, blocks, seed, &diagnostics).puzzle;
    assert_no_errors(&diagnostics);
    return puzzle;
}

static const char *why_not(Arena *arena, const char *items, const char *blocks)
{
    Diagnostics diagnostics = {.arena = arena};
    assert_int_equal(generate(arena, items, blocks, 1, &diagnostics).outcome, OUTCOME_IMPOSSIBLE);
    return diagnostics_string(arena, &diagnostics);
}

static const char *errors_of(Arena *arena, const char *more, const char *blocks)
{
    Diagnostics diagnostics = {.arena = arena};
    assert_null(puzzle_map_compile(arena, content_map_source(arena, more, blocks), &diagnostics));
    return diagnostics_string(arena, &diagnostics);
}

/* The steps that use the item's first instance. */
static int uses_of(const Puzzle *puzzle, const char *name)
{
    int uses = 0;
    for (int i = 0; i < puzzle->relationships.count; i++) {
        Participants parts = relationship_participants(&puzzle->relationships.at[i]);
        for (int j = 0; j < parts.use_count; j++) {
            const Instance *thing = &puzzle->instances.at[parts.uses[j]];
            uses += thing->number == 0 &&
                    string_equal(database_name(puzzle->database, thing->item), name);
        }
    }
    return uses;
}

static void the_one_tool_that_does_for_both_steps_is_found(void **state)
{
    for (int seed = 0; seed < 20; seed++) {
        const Puzzle *puzzle =
            puzzle_of(*state,
                      SUPPER "'loaf': {'parts': ['crust'], 'takenapartwith': ['saw', 'knife']},"
                             "'leek': {'parts': ['ring'], 'takenapartwith': ['axe', 'knife']}",
                      TWO_CUTS TOOL, seed);
        assert_int_equal(uses_of(puzzle, "knife"), 2);
        assert_int_equal(puzzle->instances.count, 6);
    }
}

static void a_tool_is_earned_once_and_used_twice(void **state)
{
    const Puzzle *puzzle = puzzle_of(
        *state,
        SUPPER "'loaf': {'parts': ['crust'], 'takenapartwith': ['knife']},"
               "'leek': {'parts': ['ring'], 'takenapartwith': ['knife']},"
               "'smith': {'requests': ['axe'], 'gives': ['knife']}",
        TWO_CUTS
        "'tool': {'type': 'request', 'requester': 'here', 'requested': 'here', 'shared': true}",
        1);
    assert_int_equal(uses_of(puzzle, "smith"), 1);
    assert_int_equal(uses_of(puzzle, "knife"), 2);
    assert_int_equal(puzzle->relationships.at[1].type, RELATIONSHIP_REQUEST);
}

static void users_with_no_tool_in_common_are_named_with_their_tools(void **state)
{
    const char *why =
        why_not(*state,
                SUPPER "'loaf': {'parts': ['crust'], 'takenapartwith': ['saw']},"
                       "'leek': {'parts': ['ring'], 'takenapartwith': ['axe']}",
                "'out': {'type': 'combine', 'ingredient1': 'slice', 'ingredient2': 'c'},"
                "'c': {'type': 'filter', 'input': 'chop', 'property': 'classname',"
                "      'value': 'ring'},"
                "'slice': {'type': 'take-apart', 'whole': 'here', 'tool': 'tool'},"
                "'chop': {'type': 'take-apart', 'whole': 'here', 'tool': 'tool'}," TOOL);
    assert_contains(why, "can serve every user of the shared block 'tool' ('slice' can take 'saw'; "
                         "'chop' can take 'axe')");
}

static void an_ingredient_that_is_used_up_cannot_be_shared(void **state)
{
    assert_contains(why_not(*state, PASTES "'dust': {'madeby': [['rice', 'mill']]}, 'mill': {}",
                            TWO_MIXES TOOL),
                    "would come from the shared block 'tool', and a recipe uses it up; set its "
                    "'destroyoncombine' to false");
}

static void recipes_must_agree_on_the_state_of_what_they_share(void **state)
{
#define MILL "'mill': {'destroyoncombine': false, 'mutables': ['gear'], 'gear': ['low', 'high']},"
#define DUST(gear) "'dust': {'madeby': [['rice', 'mill']], 'conditions': [['mill', '" gear "']]},"
    static const char BASE[] =
        "'goal': {'madeby': [['paste', 'dust']]}, 'nut': {'carryable': true}," MILL
        "'rice': {'carryable': true},"
        "'paste': {'carryable': true, 'madeby': [['nut', 'mill']], 'conditions': [['mill', "
        "'low']]},";
    const Puzzle *puzzle =
        puzzle_of(*state, string_format(*state, "%s" DUST("low"), BASE), TWO_MIXES TOOL, 1);
    assert_int_equal(uses_of(puzzle, "mill"), 2);
    assert_int_equal(puzzle->instances.at[1].state.count, 1);
    assert_contains(why_not(*state, string_format(*state, "%s" DUST("high"), BASE), TWO_MIXES TOOL),
                    "no one item, in one state, can serve");
}

static void a_character_trades_twice_in_an_order_that_wins(void **state)
{
    const Puzzle *puzzle =
        puzzle_of(*state,
                  "'goal': {}, 'ore': {'carryable': true}, 'nail': {'carryable': true},"
                  "'smith': {'requests': ['ore', 'nail'], 'gives': ['nail', 'goal']}",
                  TWO_TRADES TOOL, 1);
    const Request *first = &puzzle->relationships.at[1].request;
    const Request *second = &puzzle->relationships.at[2].request;
    assert_int_equal(first->requester, second->requester);
    assert_int_equal(first->reward, second->requested[0].instance);
}

static void a_character_does_not_ask_for_one_item_twice(void **state)
{
    assert_contains(why_not(*state,
                            "'goal': {}, 'nail': {'carryable': true, 'capacity': 9},"
                            "'smith': {'requests': ['nail'], 'gives': ['nail', 'goal']}",
                            TWO_TRADES TOOL),
                    "the character of the shared block 'tool' would have to ask for something "
                    "twice, such as 'nail' (at 'out' and 'first'); add to their 'requests'");
}

static void under_an_or_it_is_used_once_or_twice(void **state)
{
    int seen[3] = {0};
    for (int seed = 0; seed < 40; seed++) {
        const Puzzle *puzzle =
            puzzle_of(*state,
                      SUPPER "'loaf': {'parts': ['crust'], 'takenapartwith': ['knife']},"
                             "'leek': {'parts': ['ring'], 'takenapartwith': ['knife', 'axe']}",
                      "'out': {'type': 'combine', 'ingredient1': 'slice', 'ingredient2': 'chop'},"
                      "'slice': {'type': 'take-apart', 'whole': 'here', 'tool': 'tool'},"
                      "'chop': {'type': 'take-apart', 'whole': 'here', 'tool': 'any'},"
                      "'any': {'type': 'or', 'option1': 'tool', 'option2': 'here'}," TOOL,
                      seed);
        seen[uses_of(puzzle, "knife")]++;
    }
    assert_true(seen[0] == 0 && seen[1] > 0 && seen[2] > 0);
}

static void a_block_that_could_not_keep_it_is_an_error(void **state)
{
    assert_contains(
        errors_of(*state, "",
                  "'out': {'type': 'take-apart', 'whole': 'tool', 'tool': 'made'},"
                  "'made': {'type': 'take-apart', 'whole': 'here', 'tool': 'tool'}," TOOL),
        "block 'out' alters or uses up its 'whole', which comes from the shared block 'tool'");
    assert_contains(
        errors_of(*state, "",
                  "'out': {'type': 'combine', 'ingredient1': 'tool', 'ingredient2': 'f'},"
                  "'f': {'type': 'filter', 'input': 'tool'}," TOOL),
        "block 'out' takes the shared block 'tool' at two inputs");
    assert_contains(errors_of(*state, "'decoys': ['tool'],", TWO_CUTS TOOL),
                    "a decoy comes from the shared block 'tool'");
}

static int shared_nodes(Arena *arena, const char *more, const char *blocks)
{
    Diagnostics diagnostics = {.arena = arena};
    const PuzzleMap *map =
        puzzle_map_compile(arena, content_map_source(arena, more, blocks), &diagnostics);
    assert_no_errors(&diagnostics);
    int count = 0;
    for (NodeId id = 0; id < map->nodes.count; id++) {
        count += map->nodes.at[id].shared;
    }
    return count;
}

static void a_block_with_one_user_is_ordinary(void **state)
{
    assert_int_equal(
        shared_nodes(*state, "", "'out': {'type': 'take-apart', 'whole': 'tool'}," TOOL), 0);
}

static void each_use_of_a_composite_has_its_own_shared_blocks(void **state)
{
    static const char SUPPERS[] =
        "'composites': {'supper': {'inputs': ['here'], 'output': 'out', 'blocks': {" TWO_CUTS TOOL
        "}}},";
    static const char BLOCKS[] =
        "'out': {'type': 'combine', 'ingredient1': 'a', 'ingredient2': 'b'},"
        "'a': {'type': 'learn', 'teacher': 's'},"
        "'b': {'type': 'learn', 'teacher': 's'},"
        "'s': {'type': 'supper', 'here': 'here'}";
    assert_int_equal(shared_nodes(*state, SUPPERS, BLOCKS), 2);
}

static void the_use_of_a_composite_can_be_shared(void **state)
{
    assert_int_equal(
        shared_nodes(
            *state, "",
            TWO_CUTS
            "'tool': {'type': 'container', 'box': 'here', 'filler': 'here', 'shared': true}"),
        1);
}

static void a_composites_input_may_be_called_shared(void **state)
{
    assert_int_equal(
        shared_nodes(*state, "'composites': {'same': {'inputs': ['shared'], 'output': 'shared'}},",
                     "'out': {'type': 'combine', 'ingredient1': 'a', 'ingredient2': 'a'},"
                     "'a': {'type': 'same', 'shared': 'true'},"
                     "'true': {'type': 'spawn', 'area': 'yard'}"),
        0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(the_one_tool_that_does_for_both_steps_is_found),
        ARENA_TEST(a_tool_is_earned_once_and_used_twice),
        ARENA_TEST(users_with_no_tool_in_common_are_named_with_their_tools),
        ARENA_TEST(an_ingredient_that_is_used_up_cannot_be_shared),
        ARENA_TEST(recipes_must_agree_on_the_state_of_what_they_share),
        ARENA_TEST(a_character_trades_twice_in_an_order_that_wins),
        ARENA_TEST(a_character_does_not_ask_for_one_item_twice),
        ARENA_TEST(under_an_or_it_is_used_once_or_twice),
        ARENA_TEST(a_block_that_could_not_keep_it_is_an_error),
        ARENA_TEST(a_block_with_one_user_is_ordinary),
        ARENA_TEST(each_use_of_a_composite_has_its_own_shared_blocks),
        ARENA_TEST(the_use_of_a_composite_can_be_shared),
        ARENA_TEST(a_composites_input_may_be_called_shared),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
