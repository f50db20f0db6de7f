/* Needs and recipes of several, as they are typed and told. */
#include "typist.h"

#include <string.h>

static Player begin_on_the_hill(Sandbox *sandbox, Difficulty difficulty)
{
    return begin(sandbox, (RunOptions){.database = "tests/terminal/kite.json",
                                       .map = "tests/terminal/kite-map.json",
                                       .seed = "1",
                                       .auxiliary = AUXILIARY_ALL,
                                       .difficulty = difficulty,
                                       .no_spatial = true,
                                       .peaceful = true});
}

static const char *follow_hints_until_told_to(Player player, const char *verb)
{
    for (int left = 100; left > 0; left--) {
        const char *order = advice(player);
        if (string_starts_with(order, verb)) {
            return order;
        }
        type(player, order);
    }
    fail_msg("no hint says '%s'", verb);
    return NULL;
}

static void the_ingredients_may_be_listed_in_any_order_or_left_to_her(void **state)
{
    static const char *const ORDERS[] = {
        "combine cane, newspaper and flour and water",
        "mix flour, cane, newspaper",
        "add cane and newspaper to flour",
        "use newspaper with flour and cane",
        "combine cane with newspaper",
    };
    Player player = begin_on_the_hill(*state, DIFFICULTY_NORMAL);
    follow_hints_until_told_to(player, "combine");
    type(player, "take all");
    for (int i = 0; i < COUNT_OF(ORDERS); i++) {
        const char *answer = type(player, ORDERS[i]);
        assert_contains(answer, "a sail");
        assert_contains(answer, "the cane");
        assert_contains(answer, "the newspaper");
        assert_contains(answer, "the flour and water");
        assert_contains(type(player, "undo"), "to make a sail");
    }
    assert_contains(type(player, "journal"), "Newspaper + cane + flour and water = sail");
    assert_contains(type(player, "combine cane, hat and newspaper"), "anything called \"hat\"");
}

static void what_is_lacking_is_named_only_on_the_gentle_level(void **state)
{
    for (Difficulty level = DIFFICULTY_GENTLE; level <= DIFFICULTY_NORMAL; level++) {
        Player player = begin_on_the_hill(*state, level);
        follow_hints_to(player, "a cane");
        if (!strstr(type(player, "inventory"), "newspaper")) {
            follow_hints_to(player, "a newspaper");
        }
        assert_contains(type(player, "combine cane and newspaper"),
                        level == DIFFICULTY_GENTLE ? "some flour and water." : "Shed.");
    }
}

static void she_says_what_she_keeps_a_thing_for(void **state)
{
    Player player = begin_on_the_hill(*state, DIFFICULTY_NORMAL);
    type(player, "take all");
    const char *answer = type(player, "give wire to angler");
    assert_contains(answer, "the wire");
    assert_contains(answer, "the gardener");
    assert_contains(type(player, "inventory"), "wire");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SANDBOX_TEST(the_ingredients_may_be_listed_in_any_order_or_left_to_her),
        SANDBOX_TEST(what_is_lacking_is_named_only_on_the_gentle_level),
        SANDBOX_TEST(she_says_what_she_keeps_a_thing_for),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
