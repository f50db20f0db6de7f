/* What a database makes of needs, and of recipes of three and four. */
#include "model/needs.h"
#include "support/content.h"

static const char *const SMITHY =
    "'metal': {'abstract': true, 'carryable': true, 'needtext': 'a bit of metal'},"
    "'soft metal': {'abstract': true, 'parents': ['metal'],"
    "               'mutables': ['heat'], 'heat': ['cold', 'molten']},"
    "'tin': {'parents': ['soft metal']}, 'lead': {'parents': ['soft metal']},"
    "'iron': {'parents': ['metal']}, 'mould': {}, 'wax': {},"
    "'fuel': {'abstract': true}, 'tool': {'abstract': true}, 'tongs': {'parents': ['tool']},"
    "'smith': {'requests': ['metal', 'wax'], 'mutables': ['mood'], 'mood': ['glum', 'glad'],"
    "          'swayedby': [['metal', 'glad']]},"
    "'toll gate': {'openedby': ['metal']}, 'purse': {'filledby': ['metal']},"
    "'pail': {'mendedwith': ['metal'], 'takenapartwith': ['fuel'], 'parts': ['metal']},"
    "'soldier': {'madeby': [['metal', 'mould'], ['wax', 'metal', 'mould']],"
    "            'conditions': [['metal', 'molten']]}";

static ItemId named(const Database *database, const char *name)
{
    return database_find_in_master_list(database, name);
}

static const Facts *facts_named(const Database *database, const char *name)
{
    return database_facts(database, named(database, name));
}

static void assert_items(const Database *database, ItemList items, const char *expected)
{
    Text names = {.arena = database->arena};
    for (int i = 0; i < items.count; i++) {
        text_addf(&names, "%s%s", i > 0 ? ", " : "", database_name(database, items.at[i]));
    }
    assert_string_equal(text_string(&names), expected);
}

static void a_need_is_spelt_out_as_its_descendants_however_deep(void **state)
{
    const Database *database = content_database(*state, SMITHY);
    assert_items(database, facts_named(database, "smith")->requests, "tin, lead, iron, wax");
    assert_items(database, facts_named(database, "toll gate")->opened_by, "tin, lead, iron");
    assert_items(database, facts_named(database, "pail")->mended_with, "tin, lead, iron");
    assert_int_equal(facts_named(database, "smith")->swayed_by.count, 3);
    assert_true(database_fits(database, named(database, "lead"), named(database, "purse")));
    assert_items(database, database_classes(database, named(database, "tin")), "metal");
    assert_items(database, database_classes(database, named(database, "tongs")), "");
}

static void what_is_yielded_or_has_no_descendant_is_left_as_written(void **state)
{
    const Database *database = content_database(*state, SMITHY);
    assert_items(database, facts_named(database, "pail")->parts, "metal");
    assert_items(database, facts_named(database, "pail")->taken_apart_with, "fuel");
}

static void the_words_for_a_need_are_not_inherited(void **state)
{
    const Database *database = content_database(*state, SMITHY);
    assert_non_null(item_property(database, named(database, "metal"), "needtext"));
    assert_null(item_property(database, named(database, "tin"), "needtext"));
}

static void a_member_that_can_never_be_as_it_must_is_no_ingredient(void **state)
{
    const Database *database = content_database(*state, SMITHY);
    const Facts *soldier = facts_named(database, "soldier");
    assert_int_equal(soldier->made_by.count, 2);
    assert_int_equal(soldier->mixed_from.count, 2);
    for (int i = 0; i < soldier->mixed_from.count; i++) {
        assert_int_equal(mixture_amount(&soldier->mixed_from.at[i], named(database, "iron")), 0);
    }
    assert_int_equal(facts_need_of(soldier, named(database, "lead")),
                     database_find_condition(database, "heat", "molten"));
}

static void a_game_from_before_needs_takes_its_lists_literally(void **state)
{
    Diagnostics diagnostics = {.arena = *state};
    Database *database = content_written(
        *state, "'metal': {'abstract': true}, 'tin': {'parents': ['metal']}, 'mould': {},"
                "'soldier': {'madeby': [['metal', 'mould']]}");
    database->without_needs = true;
    assert_true(database_run_extensions(database, &diagnostics));
    assert_false(facts_is_ingredient(facts_named(database, "tin")));
}

static const char *two_classes(Arena *arena, int members, const char *more)
{
    return string_format(
        arena, "'nut': {'abstract': true}, 'bolt': {'abstract': true}, %s %s",
        content_repeat(arena, "'nut #': {'parents': ['nut']}, 'bolt #': {'parents': ['bolt']},",
                       members),
        more);
}

static void all_that_name_one_need_share_its_members(void **state)
{
    const Database *database = content_database(
        *state, two_classes(*state, 2000,
                            content_repeat(*state, "'fitter #': {'requests': ['nut']},", 2000)));
    assert_ptr_equal(facts_named(database, "fitter 0")->requests.at,
                     facts_named(database, "fitter 1999")->requests.at);
}

static void needs_that_multiply_past_the_limit_are_refused_by_name(void **state)
{
    Diagnostics diagnostics = {.arena = *state};
    Database *database = content_written(
        *state,
        two_classes(*state, 300, "\n'frame': {'madeby': [['nut', 'nut', 'bolt', 'bolt']]}"));
    assert_false(database_run_extensions(database, &diagnostics));
    assert_reported(&diagnostics,
                    ":2: error: with 'frame', the needs stand for more than the limit");
    assert_int_equal(diagnostics.errors, 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(a_need_is_spelt_out_as_its_descendants_however_deep),
        ARENA_TEST(what_is_yielded_or_has_no_descendant_is_left_as_written),
        ARENA_TEST(the_words_for_a_need_are_not_inherited),
        ARENA_TEST(a_member_that_can_never_be_as_it_must_is_no_ingredient),
        ARENA_TEST(a_game_from_before_needs_takes_its_lists_literally),
        ARENA_TEST(all_that_name_one_need_share_its_members),
        ARENA_TEST(needs_that_multiply_past_the_limit_are_refused_by_name),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
