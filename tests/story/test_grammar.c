#include "support/test.h"

#include "run/command.h"
#include "story/grammar.h"

static const Noun EGG = {.name = "egg"};
static const Noun HOT_MILK = {.article = "some", .adjectives = "hot", .name = "milk"};
static const Noun ICY_FROG = {.adjectives = "icy", .name = "frog"};
static const Noun BABA = {.article = "none", .name = "Baba"};

static void articles_go_by_sound_and_by_the_designer(void **state)
{
    const struct {
        Noun noun;
        const char *indefinite;
        const char *definite;
    } cases[] = {
        {EGG, "an egg", "the egg"},
        {HOT_MILK, "some hot milk", "the hot milk"},
        {ICY_FROG, "an icy frog", "the icy frog"},
        {BABA, "Baba", "Baba"},
        {{.name = "unicorn"}, "a unicorn", "the unicorn"},
        {{.name = "Hourglass"}, "an Hourglass", "the Hourglass"},
        {{.article = "an", .name = "MP"}, "an MP", "the MP"},
        {{.article = "an", .adjectives = "cold", .name = "MP"}, "a cold MP", "the cold MP"},
        {{.article = "a pair of", .name = "boots"}, "a pair of boots", "the boots"},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        assert_string_equal(noun_phrase(*state, cases[i].noun, NAME_INDEFINITE),
                            cases[i].indefinite);
        assert_string_equal(noun_phrase(*state, cases[i].noun, NAME_DEFINITE), cases[i].definite);
    }
}

static void templates_come_out_with_the_right_articles_and_spacing(void **state)
{
    const struct {
        const char *template;
        Noun wanted;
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
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        Bargain bargain = {&cases[i].wanted, 1, &EGG};
        assert_string_equal(speech_fill(*state, cases[i].template, bargain), cases[i].expected);
    }
}

static void a_request_for_several_things_lists_them(void **state)
{
    const Noun wanted[] = {EGG, HOT_MILK, ICY_FROG};
    assert_string_equal(speech_fill(*state, "Get a PROPERTY REQUEST.", (Bargain){wanted, 3, NULL}),
                        "Get an egg, some hot milk and an icy frog.");
}

static void a_placeholder_with_nothing_to_stand_for_is_never_shown(void **state)
{
    assert_string_equal(speech_fill(*state, "Have a REWARD for the REQUEST.", (Bargain){0}),
                        "Have something for that.");
}

static void commands_read_back_as_they_were_written(void **state)
{
    const char *const lines[] = {"step west",   "use 4 -1 0", "dig 2 3 0 8", "mode all",
                                 "take-out 12", "undo",       "step 9"};
    for (int i = 0; i < COUNT_OF(lines); i++) {
        const char *cursor = lines[i];
        Command command;
        Text text = {.arena = *state};
        assert_true(command_read(&cursor, &command));
        command_write(&text, command);
        assert_string_equal(text_string(&text), lines[i]);
    }
}

static void broken_commands_are_not_read(void **state)
{
    (void)state;
    const char *const lines[] = {"", "step", "step up", "use 1 2", "takes 1", "take 99999999999"};
    for (int i = 0; i < COUNT_OF(lines); i++) {
        const char *cursor = lines[i];
        Command command;
        assert_false(command_read(&cursor, &command));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(articles_go_by_sound_and_by_the_designer),
        ARENA_TEST(templates_come_out_with_the_right_articles_and_spacing),
        ARENA_TEST(a_request_for_several_things_lists_them),
        ARENA_TEST(a_placeholder_with_nothing_to_stand_for_is_never_shown),
        ARENA_TEST(commands_read_back_as_they_were_written),
        ARENA_TEST(broken_commands_are_not_read),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
