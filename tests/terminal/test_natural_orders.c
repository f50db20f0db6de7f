/* Orders that blind players typed, in words that no list of verbs would have. */
#include "typist.h"

#include <string.h>

static const char DATABASE[] =
    "name,carryable,abstract,needtext,parents,madeby,requests,gives,knowledge,description,"
    "destroyoncombine\n"
    "meat,,x,something that used to oink\n"
    "ham,x,,,meat\n"
    "bacon,x,,,meat\n"
    "lamp,x,,,,,,,,,false\n"
    "wall,,,,,,,,,Some runes are on it.,false\n"
    "password,,,,,lamp + wall,,,x,It is Turnip.\n"
    "cook,,,,,,meat,pie\n"
    "guard,,,,,,password,pie\n"
    "pie,x\n";

static Player begin_with_blocks(Sandbox *sandbox, const char *blocks)
{
    const char *map = sandbox_write(
        sandbox, "map.json",
        string_format(sandbox->arena,
                      "{\"start\": \"yard\", \"output\": \"ask\", \"areas\": {\"yard\": {}}, "
                      "\"blocks\": {\"any\": {\"type\": \"spawn\", \"area\": \"yard\"}, %s}}",
                      blocks));
    return begin(sandbox, (RunOptions){.database = sandbox_write(sandbox, "inn.csv", DATABASE),
                                       .map = map,
                                       .goal = "pie",
                                       .seed = "1",
                                       .no_spatial = true});
}

static Player begin_with_the_guard(Sandbox *sandbox)
{
    return begin_with_blocks(
        sandbox, "\"read\": {\"type\": \"combine\", \"ingredient1\": \"any\", \"ingredient2\": "
                 "\"any\"}, \"ask\": {\"type\": \"request\", \"requester\": \"any\", "
                 "\"requested\": \"read\"}");
}

static void any_verb_serves_between_two_names(void **state)
{
    Player player = begin_with_the_guard(*state);
    assert_contains(type(player, "illuminate wall"), "as in \"use SOMETHING on wall\"");
    assert_contains(type(player, "tkae lamp"), "\"take\"");
    assert_contains(type(player, "illuminate wall with lamp"), "Into the journal");
    assert_contains(type(player, "undo. hold lamp to wall"), "Into the journal");
    assert_null(strstr(type(player, "undo. hold blue lamp to wall"), "Into the journal"));
}

static void a_thing_in_the_bag_serves_as_a_verb(void **state)
{
    Player player = begin_with_the_guard(*state);
    assert_null(strstr(type(player, "lamp wall"), "Into the journal"));
    assert_contains(type(player, "take lamp. lamp wall"), "Into the journal");
}

static void a_word_from_a_description_leads_to_the_name(void **state)
{
    assert_contains(type(begin_with_the_guard(*state), "use lamp on runes"),
                    "If you mean the wall");
}

static void knowledge_is_said_by_its_name_or_in_its_own_words(void **state)
{
    Player player = begin_with_the_guard(*state);
    assert_null(strstr(type(player, "say turnip to guard"), "You have won"));
    type(player, "use lamp on wall");
    assert_null(strstr(type(player, "say parsnip to guard"), "You have won"));
    assert_contains(type(player, "say turnip to guard"), "You have won");
    assert_contains(type(player, "undo. whisper password"), "You have won");
}

static void wearing_a_thing_works_where_it_gets_her_past(void **state)
{
    Sandbox *sandbox = *state;
    const char *database =
        sandbox_write(sandbox, "club.csv", "name,carryable,openedby\nwig,x\nusher,,wig\npie,x\n");
    const char *map = sandbox_write(
        sandbox, "club.json",
        "{\"start\": \"yard\", \"output\": \"inside\", \"areas\": {\"yard\": {}, \"hall\": {}},"
        "\"blocks\": {\"any\": {\"type\": \"spawn\", \"area\": \"yard\"},"
        "\"inside\": {\"type\": \"spawn\", \"area\": \"hall\"},"
        "\"way\": {\"type\": \"door\", \"source\": \"yard\", \"dest\": \"hall\", \"key\": \"any\","
        "\"lock\": \"usher\"}}}");
    Player player = begin(
        sandbox,
        (RunOptions){
            .database = database, .map = map, .goal = "pie", .seed = "1", .no_spatial = true});
    assert_contains(type(player, "wear usher"), "hat");
    assert_contains(type(player, "look"), "barred");
    assert_contains(type(player, "wear wig"), "leave the wig here");
    assert_null(strstr(type(player, "look"), "barred"));
}

static void the_bag_can_be_looked_in_before_a_use_is_picked(void **state)
{
    Sandbox *sandbox = *state;
    const char *database = sandbox_write(sandbox, "dairy.csv",
                                         "name,carryable,madeby\nmilk,x\negg,x\n"
                                         "custard,x,milk + egg\nbatter,x,milk + egg\n");
    Player player = begin(sandbox, (RunOptions){.database = database,
                                                .goal = "custard",
                                                .seed = "1",
                                                .map = "tests/terminal/one-recipe-map.json",
                                                .auxiliary = AUXILIARY_ALL,
                                                .no_spatial = true});
    assert_contains(type(player, "take all. use milk on egg"), "Which number?");
    type(player, "inventory");
    assert_contains(type(player, "1"), "You have won");
}

static void a_full_container_serves_for_what_it_holds(void **state)
{
    Sandbox *sandbox = *state;
    const char *database = sandbox_write(sandbox, "garden.csv",
                                         "name,carryable,container,size,madeby,alwayspresent\n"
                                         "water,x,,1\nseedbed,,,9\npail,x,x,2,,x\n"
                                         "rose,x,,,water + seedbed\n");
    Player player = begin(sandbox, (RunOptions){.database = database,
                                                .goal = "rose",
                                                .seed = "1",
                                                .map = "tests/terminal/one-recipe-map.json",
                                                .no_spatial = true});
    assert_contains(type(player, "take pail. fill pail from water"), "into the pail");
    assert_contains(type(player, "water seedbed with pail"), "You have won");
}

static void knowledge_is_not_made_twice(void **state)
{
    Player player = begin_with_the_guard(*state);
    type(player, "use lamp on wall");
    assert_contains(type(player, "use lamp on wall"), "what I know already");
}

static void two_of_one_need_are_asked_for_and_given_in_one_breath(void **state)
{
    Player player = begin_with_blocks(*state, "\"ask\": {\"type\": \"request\", \"requester\": "
                                              "\"any\", \"requested\": \"any\", \"requested2\": "
                                              "\"any\"}");
    assert_contains(type(player, "talk to cook"), "used to oink and another such thing");
    assert_contains(type(player, "give ham and bacon to cook"), "You have won");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SANDBOX_TEST(any_verb_serves_between_two_names),
        SANDBOX_TEST(a_thing_in_the_bag_serves_as_a_verb),
        SANDBOX_TEST(a_word_from_a_description_leads_to_the_name),
        SANDBOX_TEST(knowledge_is_said_by_its_name_or_in_its_own_words),
        SANDBOX_TEST(wearing_a_thing_works_where_it_gets_her_past),
        SANDBOX_TEST(the_bag_can_be_looked_in_before_a_use_is_picked),
        SANDBOX_TEST(a_full_container_serves_for_what_it_holds),
        SANDBOX_TEST(knowledge_is_not_made_twice),
        SANDBOX_TEST(two_of_one_need_are_asked_for_and_given_in_one_breath),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
