#include "support/english.h"
#include "support/test.h"

#include "story/bargain.h"

typedef struct {
    Noun noun;
    const char *state;
} Wanted;

static const Wanted EGG = {.noun = {.text = "egg", .name = "egg"}};
static const Wanted HOT_MILK = {{.text = "milk", .name = "milk", .article = "some"}, "hot"};
static const Wanted ICY_FROG = {{.text = "frog", .name = "frog"}, "icy"};
static const Wanted BABA = {.noun = {.text = "Baba", .name = "Baba", .proper = true}};
static const Noun NOODLES = {.text = "noodles", .name = "noodles", .article = "some"};

static const char *filled(Arena *arena, const char *line, const Wanted *wanted, int count,
                          Noun reward)
{
    Voice voice = english(arena);
    Bargain bargain = {.plain = wanted->noun, .state = wanted->state, .reward = reward};
    for (int i = 0; i < count; i++) {
        Noun noun = wanted[i].noun;
        LIST_PUSH(arena, &bargain.requested,
                  wanted[i].state ? noun_described(voice, noun, wanted[i].state) : noun);
    }
    return bargain_fill(voice, line, &bargain);
}

static void lines_come_out_with_the_right_articles_and_spacing(void **state)
{
    const struct {
        const char *line;
        Wanted wanted;
        const char *expected;
    } cases[] = {
        {"I need a PROPERTY REQUEST.", EGG, "I need an egg."},
        {"I need an PROPERTY REQUEST.", HOT_MILK, "I need some hot milk."},
        {"A PROPERTY REQUEST, for a REWARD!", ICY_FROG, "An icy frog, for an egg!"},
        {"Any PROPERTY REQUEST will do.", EGG, "Any egg will do."},
        {"Bring a REQUEST.", ICY_FROG, "Bring an icy frog."},
        {"A REQUEST, and make it PROPERTY.", ICY_FROG, "A frog, and make it icy."},
        {"It must be PROPERTY.", EGG, "It must be."},
        {"Not a PROPERTY oddity.", EGG, "Not an oddity."},
        {"Find the REQUEST. REWARD awaits.", BABA, "Find Baba. Egg awaits."},
        {"Mama REQUEST", EGG, "Mama egg"},
        {"PROPERTY things, PRoper Rules", EGG, "things, PRoper Rules"},
        {"{A request} for {the reward}.", HOT_MILK, "Some hot milk for the egg."},
        {"A {curly} {odd reward} REQUEST {", EGG, "A {curly} {odd reward} egg {"},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        assert_string_equal(filled(*state, cases[i].line, &cases[i].wanted, 1, EGG.noun),
                            cases[i].expected);
    }
}

static void a_verb_can_agree_with_the_reward(void **state)
{
    const char *line = "And a REWARD fall{s reward} off a shelf.";
    assert_string_equal(filled(*state, line, &EGG, 1, NOODLES),
                        "And some noodles fall off a shelf.");
    assert_string_equal(filled(*state, line, &EGG, 1, HOT_MILK.noun),
                        "And some milk falls off a shelf.");
}

static void a_request_for_several_things_lists_them(void **state)
{
    const Wanted wanted[] = {EGG, HOT_MILK, ICY_FROG};
    assert_string_equal(filled(*state, "Get a PROPERTY REQUEST.", wanted, 3, (Noun){0}),
                        "Get an egg, some hot milk and an icy frog.");
}

static void a_placeholder_with_nothing_to_stand_for_is_never_shown(void **state)
{
    assert_string_equal(bargain_fill(english(*state),
                                     "Have a REWARD, or {a reward}, for the REQUEST.",
                                     &(Bargain){0}),
                        "Have something, or something, for that.");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(lines_come_out_with_the_right_articles_and_spacing),
        ARENA_TEST(a_verb_can_agree_with_the_reward),
        ARENA_TEST(a_request_for_several_things_lists_them),
        ARENA_TEST(a_placeholder_with_nothing_to_stand_for_is_never_shown),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
