#include "support/content.h"

static const Facts *facts_named(const Database *database, const char *name)
{
    return database_facts(database, database_find_in_master_list(database, name));
}

static const char *errors_of(Arena *arena, const char *items)
{
    Diagnostics diagnostics = {.arena = arena};
    assert_false(database_run_extensions(content_written(arena, items), &diagnostics));
    return diagnostics_string(arena, &diagnostics);
}

static void absent_properties_have_their_defaults(void **state)
{
    const Facts *rock = facts_named(content_database(*state, "'rock': {'capacity': 0}"), "rock");
    assert_int_equal(rock->capacity, 1);
    assert_false(rock->carryable);
    assert_true(rock->destroy_on_combine);
    assert_false(rock->destroy_on_change);
}

static void a_child_inherits_all_but_abstract_and_unites_mutables(void **state)
{
    const Database *database = content_database(
        *state, "'pie': {'parents': ['food', 'round'], 'mutables': ['crust'], 'crust': ['burnt']},"
                "'food': {'abstract': true, 'carryable': true, 'size': 2,"
                "         'mutables': ['heat'], 'heat': ['hot', 'cold']},"
                "'round': {'size': 9, 'Rolls': 'well'}");
    const Facts *pie = facts_named(database, "pie");
    assert_true(pie->carryable);
    assert_false(pie->abstract);
    assert_int_equal(pie->size, 2);
    assert_int_equal(pie->can_be.count, 3);
    assert_string_equal(item_text(database, database_find(database, "pie"), "rolls", ""), "well");
}

static void abstract_items_are_only_in_the_master_list(void **state)
{
    const Database *database = content_database(
        *state, "'food': {'abstract': true, 'tasty': true}, 'pie': {'types': ['food']}");
    assert_int_equal(database_find(database, "food"), NONE);
    assert_int_equal(database_find_in_master_list(database, "food"), 0);
    ItemList tasty = database_items_with_property(*state, database, "tasty");
    assert_int_equal(tasty.count, 1);
    assert_string_equal(database_name(database, tasty.at[0]), "pie");
    assert_int_equal(database_filter_by_property(*state, database, tasty, "size").count, 0);
}

static void no_depth_of_inheritance_overflows_the_stack(void **state)
{
    Text items = {.arena = *state};
    for (int i = 0; i < 30000; i++) {
        text_addf(&items, "'n%d': {'parents': ['n%d']},", i, i + 1);
    }
    text_add(&items, "'n30000': {'size': 7}");
    assert_int_equal(facts_named(content_database(*state, text_string(&items)), "n0")->size, 7);
}

static void two_spellings_of_one_fact_are_joined(void **state)
{
    const Database *database = content_database(
        *state,
        "'cook': {'gives': ['pie', 'tart']}, 'pie': {'givenby': ['cook'], 'fills': ['tin']},"
        "'tart': {}, 'tin': {'filledby': ['tart']}");
    assert_int_equal(facts_named(database, "cook")->gives.count, 2);
    assert_int_equal(facts_named(database, "pie")->given_by.count, 1);
    assert_int_equal(facts_named(database, "tart")->given_by.count, 1);
    assert_int_equal(fitting_count(&facts_named(database, "tin")->filled_by), 2);
    assert_int_equal(fitting_count(&facts_named(database, "tart")->fills), 1);
}

static void a_container_holds_only_what_is_strictly_smaller(void **state)
{
    const Database *database = content_database(
        *state, "'jar': {'container': true, 'size': 1}, 'pea': {}, 'cat': {'size': 1},"
                "'tune': {'knowledge': true}");
    assert_true(database_fits(database, 1, 0));
    assert_false(database_fits(database, 2, 0));
    assert_false(database_fits(database, 3, 0));
    assert_int_equal(fitting_count(&facts_named(database, "jar")->filled_by), 1);
}

static void changed_by_and_makes_are_derived(void **state)
{
    const Database *database =
        content_database(*state, "'stove': {'changes': [['Heat', 'hot']]}, 'leaf': {},"
                                 "'tea': {'mutables': ['heat'], 'heat': ['hot'], 'madeby': "
                                 "[['leaf', 'stove'], ['stove', 'leaf']]}");
    ConditionId hot = database_find_condition(database, "HEAT", "hot");
    assert_string_equal(database_condition_property(database, hot), "heat");
    assert_int_equal(index_set_next(&database->conditions.at[hot].changers, NONE),
                     database_find(database, "stove"));
    assert_int_equal(facts_named(database, "leaf")->makes.count, 1);
}

static void add_a_twin(Database *database, void *name, Diagnostics *diagnostics)
{
    ItemId twin = database_copy_item(database, database_find(database, "pie"), name, diagnostics);
    item_set_property(database, twin, (Property){.name = "size", .value = value_integer(3)});
}

static void an_added_extension_sees_inherited_properties_and_feeds_the_facts(void **state)
{
    Diagnostics diagnostics = {.arena = *state};
    Database *database =
        content_written(*state, "'food': {'carryable': true}, 'pie': {'parents': ['food']}");
    database_add_extension(database, add_a_twin, arena_strdup(*state, "flan"));
    assert_true(database_run_extensions(database, &diagnostics));
    assert_true(facts_named(database, "flan")->carryable);
    assert_int_equal(facts_named(database, "flan")->size, 3);
}

static void mistakes_are_reported_with_their_line_and_a_cure(void **state)
{
    assert_contains(errors_of(*state, "'flour': {},\n'bread': {'madeby': [['fluor', 'flour']]}"),
                    "items.json:2: error: 'madeby' of 'bread' names 'fluor', which is no item; "
                    "did you mean 'flour'?");
    assert_contains(errors_of(*state, "'a': {'parents': ['b']}, 'b': {'parents': ['c']},"
                                      "'c': {'parents': ['b']}"),
                    "cycle: b -> c -> b;");
    assert_contains(errors_of(*state, "'a': {'capacity': -1}"), "'capacity' of 'a' is negative");
    assert_contains(errors_of(*state, "'iron': {}, 'nail': {'madeby': [['iron', 'iron']],"
                                      "'conditions': [['iron', 'hot']]}"),
                    "wants 'iron' to be 'hot', which is none of its mutable values");
}

static void a_wrong_type_from_a_caller_is_an_error(void **state)
{
    Diagnostics diagnostics = {.arena = *state};
    Database *database = content_written(*state, "'pie': {}");
    item_set_property(database, 0, (Property){.name = "size", .value = value_text("big")});
    assert_false(database_run_extensions(database, &diagnostics));
    assert_reported(&diagnostics, "'size' of 'pie' is text; make it a whole number");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(absent_properties_have_their_defaults),
        ARENA_TEST(a_child_inherits_all_but_abstract_and_unites_mutables),
        ARENA_TEST(abstract_items_are_only_in_the_master_list),
        ARENA_TEST(no_depth_of_inheritance_overflows_the_stack),
        ARENA_TEST(two_spellings_of_one_fact_are_joined),
        ARENA_TEST(a_container_holds_only_what_is_strictly_smaller),
        ARENA_TEST(changed_by_and_makes_are_derived),
        ARENA_TEST(an_added_extension_sees_inherited_properties_and_feeds_the_facts),
        ARENA_TEST(mistakes_are_reported_with_their_line_and_a_cure),
        ARENA_TEST(a_wrong_type_from_a_caller_is_an_error),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
