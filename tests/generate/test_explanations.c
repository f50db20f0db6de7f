#include "support/content.h"

#define COMBINE "'out': {'type': 'combine', 'ingredient1': 'here', 'ingredient2': 'here'}"
#define REQUEST "'out': {'type': 'request', 'requester': 'here', 'requested': 'here'}"
#define HEAT "'mutables': ['heat'], 'heat': ['hot', 'cold']"

static const char *why_not(Arena *arena, const char *items, const char *more, const char *blocks)
{
    Diagnostics diagnostics = {.arena = arena};
    Generation generation =
        content_generate(arena, content_database(arena, items),
                         content_map_source(arena, more, blocks), "1", &diagnostics);
    assert_int_equal(generation.outcome, OUTCOME_IMPOSSIBLE);
    assert_int_equal(diagnostics.errors, 1);
    return diagnostics_string(arena, &diagnostics);
}

static void an_item_with_no_recipe(void **state)
{
    assert_string_equal(
        why_not(*state,
                "'goal': {'madeby': [['jam', 'jam']]}, 'jam': {'carryable': true, 'capacity': 2}",
                "",
                "'out': {'type': 'combine', 'ingredient1': 'here', 'ingredient2': 'stir'},\n"
                "'stir': {'type': 'combine', 'ingredient1': 'here', 'ingredient2': 'here'}"),
        "map.json:3: error: no puzzle fits the goal 'goal': block 'stir' must yield 'jam' for "
        "'out', "
        "but no recipe makes it; give 'jam' a 'madeby'\n");
}

static void an_item_that_nobody_gives(void **state)
{
    assert_contains(why_not(*state, "'goal': {}", "", REQUEST),
                    "block 'out' must yield 'goal', but nobody gives it; give 'goal' a 'givenby'");
}

static void any_lock_where_all_keep_their_keys(void **state)
{
    assert_contains(why_not(*state,
                            "'goal': {}, 'gem': {'carryable': true},"
                            "'idol': {'openedby': ['gem'], 'keepskey': true}",
                            "'areas': {'yard': {}, 'vault': {}},",
                            "'out': {'type': 'spawn', 'area': 'vault'}, 'gate': {'type': 'door',"
                            "'source': 'yard', 'dest': 'vault', 'key': 'here', 'lock': 'any'}"),
                    "every lock keeps its key, so 'any' takes none; name one");
}

static void a_giver_who_asks_for_nothing(void **state)
{
    assert_contains(why_not(*state, "'goal': {'givenby': ['cook']}, 'cook': {}", "", REQUEST),
                    "'cook' gives it and asks for nothing; give 'cook' 'requests'");
}

static void two_things_that_cannot_be_carried(void **state)
{
    assert_contains(why_not(*state, "'goal': {'madeby': [['pond', 'oak']]}, 'pond': {}, 'oak': {}",
                            "", COMBINE),
                    "cannot be carried to where it is needed; make it carryable, or pass it "
                    "through a container");
}

static void an_abstract_ingredient(void **state)
{
    assert_contains(why_not(*state,
                            "'goal': {'madeby': [['fruit', 'pan']]}, 'pan': {'carryable': true},"
                            "'fruit': {'abstract': true}",
                            "", COMBINE),
                    "it would need 'fruit', which is abstract");
}

static void a_recipe_beyond_capacity_by_itself(void **state)
{
    assert_contains(why_not(*state,
                            "'goal': {'madeby': [['egg', 'egg']]}, 'egg': {'carryable': true}", "",
                            COMBINE),
                    "it would need 2 of 'egg', whose capacity is 1; raise that to 2");
}

static void a_value_that_nothing_causes(void **state)
{
    assert_contains(
        why_not(*state, "'goal': {" HEAT "}", "",
                "'out': {'type': 'change', 'changer': 'here', 'changee': 'here', 'value': 'hot'}"),
        "nothing makes its heat 'hot'; add that pair to some item's 'changes'");
}

static void an_item_too_big_for_every_container(void **state)
{
    assert_contains(why_not(*state, "'goal': {'size': 2}, 'jar': {'container': true, 'size': 2}",
                            "", "'out': {'type': 'container', 'box': 'here', 'filler': 'here'}"),
                    "no container holds it; add an item with 'container' and a 'size' larger than "
                    "that of 'goal'");
}

static void a_filter_that_nothing_passes(void **state)
{
    assert_contains(
        why_not(*state, "'goal': {}", "",
                "'out': {'type': 'filter', 'input': 'here', 'property': 'hue', 'value': 'red'}"),
        "block 'out' must yield 'goal', but the filter wants 'hue' to be red");
}

static void an_area_that_nothing_leads_to(void **state)
{
    assert_contains(why_not(*state, "'goal': {}", "'areas': {'yard': {}, 'moon': {}},",
                            "'out': {'type': 'spawn', 'area': 'moon'}"),
                    "block 'out' must yield 'goal', but nothing leads to area 'moon'");
}

static void a_step_that_a_strict_map_does_not_need(void **state)
{
    assert_contains(why_not(*state,
                            "'goal': {'carryable': true, " HEAT
                            "}, 'stove': {'changes': [['heat', 'hot']]}",
                            "'strict': true,",
                            "'out': {'type': 'change', 'changer': 'here', 'changee': 'here'}"),
                    "nothing insists that its heat is 'hot', so the player can skip this step");
}

static void two_used_up_changers_on_one_property(void **state)
{
    assert_contains(why_not(*state,
                            "'goal': {'givenby': ['cook']}, 'cook': {'requests': ['tea']}, 'tea': "
                            "{'carryable': true, " HEAT "},"
                            "'match': {'changes': [['heat', 'hot']], 'destroyonpropchange': true},"
                            "'ice': {'changes': [['heat', 'cold']], 'destroyonpropchange': true}",
                            "",
                            "'out': {'type': 'request', 'requester': 'here', 'requested': 'last'},"
                            "'last': {'type': 'change', 'changer': 'here', 'changee': 'first'},"
                            "'first': {'type': 'change', 'changer': 'here', 'changee': 'here'}"),
                    "could undo a later step that cannot be repeated, and so lose the game");
}

static void too_few_characters_for_a_feast(void **state)
{
    assert_contains(
        why_not(
            *state,
            "'goal': {'madeby': [['bread', 'loaves']]}, 'loaves': {'madeby': [['bread', 'bread']]},"
            "'bread': {'carryable': true, 'capacity': 3, 'givenby': ['miller']},"
            "'miller': {'requests': ['coin']}, 'coin': {'carryable': true, 'capacity': 3}",
            "'output': 'feast',",
            "'feast': {'type': 'combine', 'ingredient1': 'buy', 'ingredient2': 'two'},"
            "'two': {'type': 'combine', 'ingredient1': 'buy', 'ingredient2': 'buy'},"
            "'buy': {'type': 'request', 'requester': 'here', 'requested': 'here'}"),
        "block 'feast' needs 3 characters who give 'bread' (at 'buy'), but only 'miller' will do, "
        "and its capacity is 1; raise that to 3");
}

static void choices_that_each_run_out_of_something(void **state)
{
    const char *why =
        why_not(*state,
                "'goal': {'madeby': [['cake', 'pie']]}, 'egg': {'carryable': true}, 'milk': "
                "{'carryable': true},"
                "'oat': {'carryable': true}, 'fig': {'carryable': true},"
                "'cake': {'carryable': true, 'madeby': [['egg', 'milk'], ['oat', 'fig']]},"
                "'pie': {'madeby': [['egg', 'oat'], ['milk', 'fig']]}",
                "",
                "'out': {'type': 'combine', 'ingredient1': 'bake', 'ingredient2': 'bake'},"
                "'bake': {'type': 'combine', 'ingredient1': 'here', 'ingredient2': 'here'}");
    assert_contains(why, "every choice runs out of one of 'egg', 'milk', 'oat' and 'fig'");
    assert_contains(
        why, "raising the capacity of 'egg' above 1 would be enough, as it is wanted at 'bake'");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(an_item_with_no_recipe),
        ARENA_TEST(an_item_that_nobody_gives),
        ARENA_TEST(any_lock_where_all_keep_their_keys),
        ARENA_TEST(a_giver_who_asks_for_nothing),
        ARENA_TEST(two_things_that_cannot_be_carried),
        ARENA_TEST(an_abstract_ingredient),
        ARENA_TEST(a_recipe_beyond_capacity_by_itself),
        ARENA_TEST(a_value_that_nothing_causes),
        ARENA_TEST(an_item_too_big_for_every_container),
        ARENA_TEST(a_filter_that_nothing_passes),
        ARENA_TEST(an_area_that_nothing_leads_to),
        ARENA_TEST(a_step_that_a_strict_map_does_not_need),
        ARENA_TEST(two_used_up_changers_on_one_property),
        ARENA_TEST(too_few_characters_for_a_feast),
        ARENA_TEST(choices_that_each_run_out_of_something),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
