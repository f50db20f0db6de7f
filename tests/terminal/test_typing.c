#include "typist.h"

#include <locale.h>
#include <string.h>

#include "support/player.h"

static const char *way_out(Player player)
{
    const char *way = strstr(type(player, "look"), "I can go ") + strlen("I can go ");
    return arena_strndup(player.sandbox->arena, way, strcspn(way, " ,."));
}

static void synonyms_articles_and_short_names_are_understood(void **state)
{
    static const char *const orders[] = {
        "take spotted frog", "GET The Spotted Frog!", "pick up a spotted frog",
        "pick spotted up",   "grab spo fr",           "x spotted. take it",
    };
    Player player = begin_at_the_pond(*state, false);
    for (int i = 0; i < COUNT_OF(orders); i++) {
        assert_contains(type(player, orders[i]), "I take the spotted frog.");
        type(player, "undo");
    }
}

static void it_asks_which_twin_is_meant(void **state)
{
    Player player = begin_at_the_pond(*state, false);
    const char *question = type(player, "take frog");
    assert_contains(question, "Which do you mean, the ");
    assert_contains(question, "the spotted frog");
    assert_contains(question, "the striped frog");
    assert_contains(type(player, "the striped one"), "I take the striped frog.");
    assert_contains(type(player, "take frog"), "I take the spotted frog.");

    assert_contains(type(player, "examine frog"), "Which do you mean");
    assert_contains(type(player, "second"), "frog. Damp.");
    type(player, "examine frog");
    assert_contains(type(player, "inventory"), "In my bag:");
    assert_contains(type(player, "striped"), "I do not know how");
}

static void it_asks_for_the_rest_of_an_unfinished_sentence(void **state)
{
    Player player = begin_at_the_pond(*state, false);
    assert_contains(type(player, "take"), "Take what?");
    assert_contains(type(player, "jack"), "I take the jack in the box.");
    assert_contains(type(player, "use jack on"), "Use jack on what?");
    assert_contains(type(player, "look"), "Muddy Bank");
}

static void a_name_may_hold_a_preposition_or_an_accent(void **state)
{
    assert_non_null(setlocale(LC_CTYPE, "C.UTF-8"));
    Player player = begin_at_the_pond(*state, false);
    type(player, "take jack in the box and spotted and striped");
    assert_contains(type(player, "combine jack in the box and spotted frog"), "Éclair");
    assert_contains(type(player, "x éclair"), "Éclair.");
    setlocale(LC_CTYPE, "C");
}

#define ONE_RECIPE_MAP "tests/terminal/one-recipe-map.json"

/* One room, with the two things that make lunch. */
static Player begin_with(Sandbox *sandbox, const char *first, const char *second)
{
    const char *database = sandbox_write(
        sandbox, "lunch.csv",
        string_format(sandbox->arena, "name,carryable,madeby\n%s,x\n%s,x\nlunch,x,%s + %s\n", first,
                      second, first, second));
    return begin(sandbox, (RunOptions){.database = database,
                                       .map = ONE_RECIPE_MAP,
                                       .goal = "lunch",
                                       .seed = "1",
                                       .no_spatial = true});
}

static void the_division_that_names_things_best_is_taken(void **state)
{
    Player player = begin_with(*state, "bread", "bread with jam");
    assert_contains(type(player, "combine bread with bread with jam"), "You have won");
    assert_contains(type(player, "undo. combine bread with jam with bread"), "You have won");
}

static void a_mark_in_a_name_does_not_end_the_order(void **state)
{
    Player player = begin_with(*state, "Dr. Pepper", "now and then pill");
    assert_contains(type(player, "take Dr. Pepper. take now and then pill. i"),
                    "  a Dr. Pepper\n  a now and then pill\n");
}

static void putting_in_what_is_no_container_uses_the_two_together(void **state)
{
    assert_contains(type(begin_with(*state, "dough", "oven"), "put dough in oven"), "You have won");
}

static void putting_in_a_container_that_does_more_than_hold_uses_it(void **state)
{
    const char *database = sandbox_write(*state, "supper.csv",
                                         "name,carryable,container,madeby\n"
                                         "dough,x\ncauldron,,x\ndumpling,x,,dough + cauldron\n");
    Player player = begin(*state, (RunOptions){.database = database,
                                               .goal = "dumpling",
                                               .map = ONE_RECIPE_MAP,
                                               .seed = "1",
                                               .no_spatial = true});
    assert_contains(type(player, "put dough in cauldron"), "You have won");
}

static void putting_in_part_of_a_recipe_tells_what_it_lacks(void **state)
{
    const char *database = sandbox_write(*state, "supper.csv",
                                         "name,carryable,container,madeby\n"
                                         "dough,x\ncauldron,,x\nsalt,x\n"
                                         "dumpling,x,,dough + cauldron + salt\n");
    const char *map =
        replaced(((Sandbox *)*state)->arena, file_text(((Sandbox *)*state)->arena, ONE_RECIPE_MAP),
                 "\"ingredient2\"", "\"ingredient3\": \"any\", \"ingredient2\"");
    Player player = begin(*state, (RunOptions){.database = database,
                                               .map = sandbox_write(*state, "map.json", map),
                                               .goal = "dumpling",
                                               .seed = "1",
                                               .no_spatial = true});
    const char *answer = type(player, "put dough in cauldron");
    assert_true(strstr(answer, "it lacks") || strstr(answer, "but not without"));
}

static void what_has_been_used_up_is_remembered(void **state)
{
    Player player = begin_with(*state, "bread", "jam");
    type(player, "combine bread with jam");
    assert_contains(type(player, "where is jam"), "I no longer have the jam.");
}

static void a_tool_can_be_wielded_but_not_against_a_character(void **state)
{
    Player player = begin_with(*state, "stick", "tree");
    assert_contains(type(player, "hit tree with stick"), "You have won");
    assert_contains(type(player, "undo. wave stick at tree"), "You have won");
    player = begin_at_the_pond(*state, false);
    type(player, "take all");
    type(player, way_out(player));
    assert_contains(type(player, "hit heron with spotted frog"), "Violence");
}

static void one_order_turns_every_key_of_a_door(void **state)
{
    const char *map = sandbox_write(
        *state, "map.json",
        "{\"start\": \"yard\", \"output\": \"far\", \"areas\": {\"yard\": {}, \"shed\": {}},"
        "\"blocks\": {\"near\": {\"type\": \"spawn\", \"area\": \"yard\"},"
        "\"far\": {\"type\": \"spawn\", \"area\": \"shed\"},"
        "\"gate\": {\"type\": \"door\", \"source\": \"yard\", \"dest\": \"shed\","
        "\"key\": \"near\", \"key2\": \"near\", \"key3\": \"near\"}}}");
    Player player = begin(
        *state, (RunOptions){.database = "water", .map = map, .seed = "1", .no_spatial = true});
    const char *way = strstr(type(player, "look"), "The way ") + strlen("The way ");
    way = arena_strndup(player.sandbox->arena, way, strcspn(way, " "));
    assert_contains(type(player, "take all. unlock door. i"), "as empty as I am");
    type(player, "restart. yes. take all");
    assert_contains(type(player, way), "some water");
}

static void commas_and_and_join_names_or_orders(void **state)
{
    static const char *const lines[] = {
        "take spotted, jack. i",
        "take spotted, and jack, then i",
        "take spotted and take jack and inventory",
        "please take spotted, get jack, i, please",
    };
    Player player = begin_at_the_pond(*state, false);
    for (int i = 0; i < COUNT_OF(lines); i++) {
        assert_contains(type(player, lines[i]), "  a spotted frog\n  a jack in the box\n");
        type(player, "restart. yes");
    }
    assert_contains(type(player, "take all except frogs and feather. i"),
                    "In my bag:\n  a jack in the box\n");
    assert_contains(type(player, "x jack and striped"), "Damp.");
}

static void the_customary_sentences_of_other_games_get_a_fitting_answer(void **state)
{
    static const char *const cases[][2] = {
        {"look at the room", "Muddy Bank"},
        {"examine all", "Damp."},
        {"what is the spotted frog", "Damp."},
        {"where is jack", "right here"},
        {"put jack in my bag", "I take the jack in the box."},
        {"find jack", "in my bag"},
        {"look in bag", "In my bag:"},
        {"put jack down", "hang on to"},
        {"drop all", "stays in the bag"},
        {"read journal", "I want"},
        {"northeast", "Which way? I can try"},
        {"hello", "To whom?"},
        {"listen", "my stomach"},
        {"make feast", "combine SOMETHING and"},
        {"jack", "Try \"examine jack\""},
        {"exmaine jack", "Did you mean \"examine\"?"},
        {"combine jack", "Combine jack with what?"},
        {"spotted frog", "the spotted frog"},
    };
    Player player = begin_at_the_pond(*state, false);
    for (int i = 0; i < COUNT_OF(cases); i++) {
        assert_contains(type(player, cases[i][0]), cases[i][1]);
    }
    const char *look = string_format(player.sandbox->arena, "look %s", way_out(player));
    assert_contains(type(player, look), "I have not been that way.");
    follow_hints_to(player, "A heron is here.");
    assert_contains(type(player, "look n. look e. look s"), "no way");
    assert_contains(type(player, "hello"), "heron says");
    assert_contains(type(player, "heron, hello"), "heron says");
    assert_contains(type(player, "talk to heron and jack"), "heron says");
}

static void exit_leaves_the_room_and_not_the_game(void **state)
{
    Player player = begin_at_the_pond(*state, false);
    follow_hints_to(player, "A heron is here.");
    assert_null(strstr(type(player, "exit"), "Goodbye"));
    assert_false(terminal_has_ended(player.terminal));
    type(player, "exit game");
    assert_true(terminal_has_ended(player.terminal));
}

static void what_is_not_understood_is_explained_and_stops_the_line(void **state)
{
    static const char *const cases[][2] = {
        {"dance. take jack", "how to \"dance\""},
        {"use unicorn on jack. take jack", "called \"unicorn\""},
        {"use jack on the unicorn", "called \"the unicorn\""},
        {"examine the floor", "only scenery"},
        {"put jack", "Try \"put SOMETHING in SOMETHING\""},
        {"up", "No flight of stairs"},
        {"go to the moon", "only knows places"},
        {"dig a1 a2 a3 a4", "nothing here that needs digging"},
        {"push z9 north", "no crate at z9"},
        {" ... ", "pardon"},
        {"\xff\xfe\x01", "how to"},
    };
    Player player = begin_at_the_pond(*state, false);
    for (int i = 0; i < COUNT_OF(cases); i++) {
        assert_contains(type(player, cases[i][0]), cases[i][1]);
    }
    assert_contains(type(player, "i"), "as empty as I am");
}

static void exits_the_map_and_the_broom_know_where_she_has_been(void **state)
{
    Player player = begin_at_the_pond(*state, false);
    assert_null(strstr(type(player, "map"), "Reed Bed"));
    assert_contains(follow_hints_to(player, "A heron is here."), "to Muddy Bank");
    const char *map = type(player, "map");
    assert_contains(map, "[1]");
    assert_contains(map, "2. Reed Bed, where I am.");
    assert_contains(type(player, "go to muddy"), "Muddy Bank\n");
    assert_contains(type(player, "talk to heron"), "Last seen: Reed Bed.");
    assert_contains(type(player, "go to heron"), "Reed Bed\n");
    assert_contains(type(player, "back"), "Muddy Bank\n");
    assert_null(strstr(type(player, "drawings off. map"), "[2]"));
}

static void a_dig_room_is_drawn_or_described_and_can_be_skipped(void **state)
{
    Player player = begin_at_the_pond(*state, true);
    assert_contains(follow_hints_to(player, "Diggings by Reed Bed"), "a b c d e");
    const char *first = advice(player);
    assert_contains(type(player, "dig a1 a2"), "four cells");
    assert_contains(type(player, "dig a1 c1 a3 c3"), "None of my spells");
    type(player, first);
    assert_contains(type(player, "drawings off"), "Dug out: ");
    assert_null(strstr(type(player, "undig"), "Dug out: "));
    assert_contains(type(player, "skip"), "the way is clear");
    follow_hints_to(player, "*** You have won ***");
    assert_contains(type(player, "talk to heron"), "The story is over");
}

static void only_a_terminal_gets_colour_and_wrapping(void **state)
{
    Player player = begin_at_the_pond(*state, false);
    assert_null(strchr(type(player, "look. x spotted frog"), '\033'));
    const char *coloured = shown(player, (ReplyLayout){.colour = true});
    assert_contains(coloured, "\033[1;33mMuddy Bank\033[0m");
    assert_null(strstr(coloured, "\033[2J"));

    type(player, "help. look");
    for (const char *line = shown(player, (ReplyLayout){.width = 30}); *line != '\0';) {
        assert_in_range(strcspn(line, "\n"), 0, 30);
        line = strchr(line, '\n') + 1;
    }
}

/* Mixes hints, to get about, with words at random. */
static void any_sentence_gets_an_answer_and_leaves_the_game_winnable(void **state)
{
    static const char *const words[] = {
        "take", "give", "use", "put",  "x",    "go",   "push", "dig",  "to",    "on",
        "in",   "and",  "all", "it",   "frog", "jack", "note", "1",    "heron", "the",
        "n",    "e",    "s",   "w",    "back", "undo", "redo", "a1",   "b2",    "c3",
        "map",  "then", "g",   "skip", "open", "talk", "yes",  "reset"};
    Sandbox *sandbox = *state;
    Player player = begin_at_the_pond(sandbox, true);
    Random random = {1};
    for (int i = 0; i < 1500; i++) {
        Text line = {.arena = sandbox->arena};
        for (int count = random_between(&random, 1, 4); count > 0; count--) {
            text_addf(&line, "%s ", words[random_below(&random, COUNT_OF(words))]);
        }
        if (*type(player, text_string(&line)) == '\0') {
            fail_msg("no answer to \"%s\"", text_string(&line));
        }
        if (i % 300 == 0) {
            type(player, advice(player));
        }
    }
    follow_hints_to(player, "*** You have won ***");
}

/* With one crank gone, the boulder must be made on the near side of the gate that keeps the other.
 */
static void a_hint_to_do_something_elsewhere_leads_there_and_says_why(void **state)
{
    Player player = begin(*state, (RunOptions){.database = "tests/terminal/quarry.json",
                                               .map = "tests/terminal/quarry-map.json",
                                               .seed = "1",
                                               .no_spatial = true});
    type(player, "take all. use spotted crank");
    follow_hints_to(player, "I take the lime.");
    follow_hints_to(player, "I take the sand.");
    assert_contains(type(player, "hint. hint. hint"), "so that nothing I need gets shut in");
    follow_hints_to(player, "*** You have won ***");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SANDBOX_TEST(synonyms_articles_and_short_names_are_understood),
        SANDBOX_TEST(it_asks_which_twin_is_meant),
        SANDBOX_TEST(it_asks_for_the_rest_of_an_unfinished_sentence),
        SANDBOX_TEST(a_name_may_hold_a_preposition_or_an_accent),
        SANDBOX_TEST(the_division_that_names_things_best_is_taken),
        SANDBOX_TEST(a_mark_in_a_name_does_not_end_the_order),
        SANDBOX_TEST(putting_in_what_is_no_container_uses_the_two_together),
        SANDBOX_TEST(putting_in_a_container_that_does_more_than_hold_uses_it),
        SANDBOX_TEST(putting_in_part_of_a_recipe_tells_what_it_lacks),
        SANDBOX_TEST(what_has_been_used_up_is_remembered),
        SANDBOX_TEST(a_tool_can_be_wielded_but_not_against_a_character),
        SANDBOX_TEST(one_order_turns_every_key_of_a_door),
        SANDBOX_TEST(commas_and_and_join_names_or_orders),
        SANDBOX_TEST(the_customary_sentences_of_other_games_get_a_fitting_answer),
        SANDBOX_TEST(exit_leaves_the_room_and_not_the_game),
        SANDBOX_TEST(what_is_not_understood_is_explained_and_stops_the_line),
        SANDBOX_TEST(exits_the_map_and_the_broom_know_where_she_has_been),
        SANDBOX_TEST(a_dig_room_is_drawn_or_described_and_can_be_skipped),
        SANDBOX_TEST(only_a_terminal_gets_colour_and_wrapping),
        SANDBOX_TEST(a_hint_to_do_something_elsewhere_leads_there_and_says_why),
        SANDBOX_TEST(any_sentence_gets_an_answer_and_leaves_the_game_winnable),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
