/* Taking, talking and using, and what is said about each. */
#include "support/player.h"

#include <string.h>

#include "story/journal.h"
#include "story/narration.h"

static const char *journal_section(Arena *arena, const Run *run, JournalSection section)
{
    Text text = {.arena = arena};
    Journal journal = journal_read(story_of(arena, run));
    for (int i = 0; i < journal.count; i++) {
        text_add(&text, journal.at[i].section == section ? journal.at[i].text : "");
    }
    return text_string(&text);
}

static void open_the_shed(Arena *arena, Run *run)
{
    go_and(arena, run, COMMAND_TAKE, "red moon key", NULL);
    go_and(arena, run, COMMAND_INTERACT, "red moon door", NULL);
    assert_true(happened(run, EVENT_OPENED));
}

static void a_run_opens_with_the_intro_the_goal_and_a_lesson(void **state)
{
    Run *run = start_pantry(*state, "feast", AUXILIARY_OFF);
    assert_string_equal(said(*state, run), "A small world that never changes. I want a feast.");
    assert_int_equal(events_find(run_events(run), EVENT_LESSON)->number, LESSON_WALK);
}

static void bumping_takes_a_thing_and_talks_to_a_character(void **state)
{
    Run *run = start_pantry(*state, "feast", AUXILIARY_OFF);
    ThingId milk = named(run, "milk");
    go_and(*state, run, COMMAND_LOOK, "milk", NULL);
    run_apply(run, command_with(COMMAND_STEP, (int)run_witch(run).facing));
    assert_int_equal(view_bag(run).count, 1);
    assert_int_equal(view_bag(run).at[0], milk);
    assert_true(run_events(run).worth_saving);

    go_and(*state, run, COMMAND_LOOK, "cook", NULL);
    run_apply(run, command_with(COMMAND_STEP, (int)run_witch(run).facing));
    assert_string_equal(said(*state, run), "Fetch me some hot milk for a pie.");
}

static void nothing_can_be_taken_from_across_the_room(void **state)
{
    Run *run = start_pantry(*state, "duet", AUXILIARY_OFF);
    go_and(*state, run, COMMAND_TALK, "raven", NULL);
    Site witch = run_witch(run).site;
    ThingId frog = named(run, "spotted frog");
    assert_true(point_distance(view_thing(run, frog).site.at, witch.at) > 1);
    run_apply(run, command_on(COMMAND_TAKE, frog, NONE));
    assert_contains(said(*state, run), "cannot reach the spotted frog");
    assert_int_equal(view_bag(run).count, 0);
}

static void a_request_takes_the_item_only_in_the_wanted_state(void **state)
{
    Run *run = start_pantry(*state, "feast", AUXILIARY_OFF);
    open_the_shed(*state, run);
    assert_string_equal(go_and(*state, run, COMMAND_USE, "milk", "cook"), "I said hot.");
    assert_string_equal(go_and(*state, run, COMMAND_USE, "tin", "cook"),
                        "That is no use to a cook.");
    go_and(*state, run, COMMAND_USE, "milk", "stove");
    assert_string_equal(go_and(*state, run, COMMAND_LOOK, "milk", NULL),
                        "Some hot milk. From a cow.");
    assert_contains(go_and(*state, run, COMMAND_USE, "milk", "stove"), "any more hot");
    assert_contains(go_and(*state, run, COMMAND_USE, "milk", "cook"), "Lovely. A pie for you.");
    assert_true(view_thing(run, named(run, "pie")).held);
    assert_string_equal(go_and(*state, run, COMMAND_TALK, "cook", NULL), "We are quits.");
}

static void each_way_of_failing_has_its_own_answer(void **state)
{
    Run *run = start_pantry(*state, "feast", AUXILIARY_SAFE);
    open_the_shed(*state, run);
    assert_contains(go_and(*state, run, COMMAND_TAKE, "stove", NULL), "cannot pick up the stove");
    assert_contains(go_and(*state, run, COMMAND_TAKE, "cook", NULL), "would object");
    assert_contains(go_and(*state, run, COMMAND_USE, "stove", "cook"), "neither the stove nor");
    assert_contains(go_and(*state, run, COMMAND_USE, "milk", "clock"), "The milk and the clock?");
    assert_contains(go_and(*state, run, COMMAND_USE, "milk", NULL), "nothing with the milk alone");
    assert_contains(go_and(*state, run, COMMAND_PUT_IN, "milk", "tin"), "take the egg out first");
    assert_contains(go_and(*state, run, COMMAND_PUT_IN, "milk", "clock"), "Nothing goes in");
    assert_contains(go_and(*state, run, COMMAND_TAKE_OUT, "clock", NULL), "nothing in the clock");
    assert_contains(go_and(*state, run, COMMAND_USE, "milk", "troll"), "not get me past");
    assert_contains(go_and(*state, run, COMMAND_PUT_IN, "stove", "tin"), "will not fit");
    assert_true(happened(run, EVENT_REFUSED));
}

static void a_container_shows_and_gives_up_what_it_holds(void **state)
{
    Run *run = start_pantry(*state, "feast", AUXILIARY_SAFE);
    assert_contains(go_and(*state, run, COMMAND_TAKE, "tin", NULL), "Inside I can see an egg.");
    assert_int_equal(view_bag(run).count, 1);
    go_and(*state, run, COMMAND_TAKE_OUT, "tin", NULL);
    assert_int_equal(view_bag(run).count, 2);
    go_and(*state, run, COMMAND_PUT_IN, "egg", "tin");
    assert_int_equal(view_bag(run).count, 1);
    assert_int_equal(view_thing(run, named(run, "tin")).content, named(run, "egg"));
}

static void twins_have_their_own_names_and_the_wrong_one_is_told_so(void **state)
{
    Run *run = start_pantry(*state, "duet", AUXILIARY_OFF);
    const char *request = go_and(*state, run, COMMAND_TALK, "raven", NULL);
    bool spotted = string_starts_with(request, "Bring me a spotted frog");
    const char *wrong = spotted ? "striped frog" : "spotted frog";
    assert_int_equal(view_thing(run, named(run, "striped frog")).identity.mark, 1);
    assert_contains(go_and(*state, run, COMMAND_USE, wrong, "raven"), "wrong twin");

    run_apply(run, command_with(COMMAND_SET_MODE, AUXILIARY_SAFE));
    go_and(*state, run, COMMAND_USE, wrong, "raven");
    assert_true(happened(run, EVENT_FULFILLED));
}

static void a_key_and_its_door_share_a_colour_and_a_symbol(void **state)
{
    Run *run = start_pantry(*state, "feast", AUXILIARY_OFF);
    ThingView key = view_thing(run, named(run, "red moon key"));
    ThingView door = view_thing(run, named(run, "red moon door"));
    assert_int_equal(key.identity.symbol, 0);
    assert_int_equal(key.identity.symbol, door.identity.symbol);
    assert_int_equal(key.identity.colour, door.identity.colour);
    assert_null(strstr(go_and(*state, run, COMMAND_INTERACT, "red moon door", NULL), "key"));
    run_apply(run, command_with(COMMAND_SET_DIFFICULTY, DIFFICULTY_GENTLE));
    assert_contains(go_and(*state, run, COMMAND_INTERACT, "red moon door", NULL), "red moon key");
    assert_int_equal(
        run_errand(run, errand_to_do(command_on(COMMAND_TAKE, named(run, "clock"), NONE))),
        ERRAND_NO_WAY);
}

static void a_shut_locks_own_text_is_seen_on_walking_into_it(void **state)
{
    GameMaker maker = shipped_maker(
        *state, (RunOptions){.map = "beanstalk", .no_spatial = true, .peaceful = true});
    int seen = 0;
    for (int seed = 1; seed <= 5; seed++) {
        Run *run = start_seed(*state, &maker, seed);
        for (ThingId lock = 0; lock < run_state(run)->things.count; lock++) {
            const char *text = thing_text(run_things(run), lock, "lockedtext");
            Errand errand = errand_to_do(command_on(COMMAND_INTERACT, lock, NONE));
            if (text && thing_is_lock(run_things(run), lock) &&
                run_errand(run, errand) == ERRAND_DONE) {
                assert_contains(said(*state, run), text);
                seen++;
            }
        }
    }
    assert_true(seen > 0);
}

static void knowledge_goes_in_the_journal_and_is_not_used_up(void **state)
{
    Run *run = start_pantry(*state, "feast", AUXILIARY_OFF);
    open_the_shed(*state, run);
    assert_contains(go_and(*state, run, COMMAND_TALK, "raven", NULL), "It is Swede.");
    assert_contains(go_and(*state, run, COMMAND_INTERACT, "troll", NULL), "Password?");
    assert_contains(go_and(*state, run, COMMAND_USE, "password", "troll"), "Pass, friend.");
    assert_int_equal(view_bag(run).count, 0);
    assert_int_equal(view_knowledge(run).count, 1);
    assert_contains(journal_section(*state, run, JOURNAL_KNOWLEDGE), "The password.");
    assert_contains(go_and(*state, run, COMMAND_LOOK, "whisk", NULL),
                    "A broken whisk. It has lost");
    assert_contains(go_and(*state, run, COMMAND_USE, "whisk", "egg"), "until mended");
}

static void a_kept_key_can_be_taken_back_which_shuts_its_lock(void **state)
{
    Run *run = start_pantry(*state, "statue", AUXILIARY_OFF);
    go_and(*state, run, COMMAND_USE, "plank", "spotted chasm");
    ThingId chasm = named(run, "spotted chasm");
    assert_true(view_thing(run, chasm).open);
    assert_int_equal(view_bag(run).count, 0);
    go_and(*state, run, COMMAND_TAKE, "plank", NULL);
    assert_false(view_thing(run, chasm).open);
    go_and(*state, run, COMMAND_USE, "plank", "striped chasm");
    assert_true(happened(run, EVENT_OPENED));
}

static void what_cannot_be_carried_lands_beside_her_and_can_win(void **state)
{
    Run *run = start_pantry(*state, "statue", AUXILIARY_OFF);
    play_on(*state, run, 0, 10000);
    Narration told = story_narrate(story_of(*state, run), run_events(run));
    Events events = run_events(run);
    assert_string_equal(told.at[events_find(events, EVENT_WON) - events.at].text,
                        "It is me, eating.");
    assert_int_equal(view_thing(run, named(run, "statue")).site.room, run_witch(run).site.room);
    run_apply(run, command_plain(COMMAND_WAIT));
    assert_true(happened(run, EVENT_REFUSED));
}

static void the_journal_keeps_what_is_open_and_drops_what_is_done(void **state)
{
    Run *run = start_pantry(*state, "feast", AUXILIARY_OFF);
    assert_string_equal(journal_section(*state, run, JOURNAL_REQUESTS), "");
    go_and(*state, run, COMMAND_TALK, "cook", NULL);
    go_and(*state, run, COMMAND_LOOK, "tin", NULL);
    go_and(*state, run, COMMAND_LOOK, "red moon door", NULL);
    assert_string_equal(journal_section(*state, run, JOURNAL_REQUESTS),
                        "The cook would like some hot milk, in return for a pie (in the Yard).");
    assert_null(strstr(journal_section(*state, run, JOURNAL_THINGS), "Cook"));
    assert_contains(journal_section(*state, run, JOURNAL_LOCKS), "The red moon door");
    assert_contains(journal_section(*state, run, JOURNAL_THINGS), "Egg: in the tin, in the Yard.");
    play_on(*state, run, 0, 10000);
    assert_string_equal(journal_section(*state, run, JOURNAL_REQUESTS), "");
    assert_string_equal(journal_section(*state, run, JOURNAL_LOCKS), "");
    assert_contains(journal_section(*state, run, JOURNAL_RECIPES), "Egg + whisk = custard");
}

static const char *file_holding(Arena *arena, const char *name, const char *content)
{
    Diagnostics diagnostics = {.arena = arena};
    const char *folder = library_folder(test_library(arena, "."), FOLDER_CONTENT);
    const char *path = path_join(arena, folder, name);
    Text text = {.arena = arena};
    text_add(&text, content);
    assert_true(folder_make(folder, &diagnostics));
    assert_true(file_write(path, bytes_of_text(&text), BACKUP_NONE, &diagnostics));
    return path;
}

static void the_journal_does_not_give_away_a_reward_that_was_kept_secret(void **state)
{
    static const char *const HERMIT =
        "{\"goal\": \"pie\", \"items\": {\"egg\": {\"carryable\": true},"
        "\"pie\": {\"carryable\": true, \"givenby\": [\"hermit\"]},"
        "\"hermit\": {\"npc\": true, \"requests\": [\"egg\"],"
        "\"requesttext\": \"Bring me a REQUEST, and we shall see.\"}}}";
    static const char *const HUT =
        "{\"start\": \"hut\", \"output\": \"ask\", \"areas\": {\"hut\": {}}, \"blocks\": {"
        "\"ask\": {\"type\": \"request\", \"requester\": \"x\", \"requested\": \"x\"},"
        "\"x\": {\"type\": \"spawn\", \"area\": \"hut\"}}}";
    Arena *arena = *state;
    RunOptions options = {.database = file_holding(arena, "hermit.json", HERMIT),
                          .map = file_holding(arena, "hut.json", HUT),
                          .no_spatial = true};
    GameMaker maker = shipped_maker(arena, options);
    Run *run = start_seed(arena, &maker, 1);
    go_and(arena, run, COMMAND_TALK, "hermit", NULL);
    assert_contains(journal_section(arena, run, JOURNAL_REQUESTS), "would like an egg (");
}

static void the_map_shows_who_wants_what(void **state)
{
    Run *run = start_pantry(*state, "duet", AUXILIARY_OFF);
    go_and(*state, run, COMMAND_TALK, "raven", NULL);
    Chart chart = journal_chart(story_of(*state, run));
    int here = 0;
    while (!chart.at[here].here) {
        here++;
    }
    assert_int_equal(chart.at[here].askers.count, 1);
    assert_contains(chart.at[here].notes, "The raven would like a s");
    for (int i = 0; i < chart.count; i++) {
        assert_int_equal(strstr(chart.at[i].notes, "nowhere to land") != NULL,
                         !chart.at[i].here && chart.at[i].room->kind != ROOM_AREA);
    }
}

static void the_broom_flies_only_to_visited_rooms_that_are_still_open(void **state)
{
    Run *run = start_pantry(*state, "feast", AUXILIARY_OFF);
    RoomId start = run_witch(run).site.room;
    RoomId shed = view_thing(run, named(run, "stove")).site.room;
    open_the_shed(*state, run);
    run_apply(run, command_with(COMMAND_FLY, shed));
    assert_true(happened(run, EVENT_REFUSED));
    go_and(*state, run, COMMAND_LOOK, "stove", NULL);
    run_apply(run, command_with(COMMAND_FLY, start));
    run_apply(run, command_with(COMMAND_FLY, shed));
    assert_int_equal(run_witch(run).site.room, shed);
    run_apply(run, command_plain(COMMAND_UNDO));
    run_apply(run, command_with(COMMAND_FLY, shed));
    assert_true(happened(run, EVENT_REFUSED));
}

static void a_caught_witch_returns_to_the_door_and_her_catcher_dozes(void **state)
{
    Run *run = start_pantry(*state, "feast", AUXILIARY_OFF);
    open_the_shed(*state, run);
    run_apply(run, command_with(COMMAND_SET_PEACEFUL, 0));
    run_apply(run, command_with(COMMAND_STEP, (int)run_witch(run).facing));
    Site door = run_witch(run).site;
    assert_int_equal(view_room(run).enemy_count, 2);
    for (int i = 0; i < 2000 && run_status(run).catches < 2; i++) {
        const Enemy *enemies = view_room(run).enemies;
        Errand chase = errand_to_tile(run, enemies[enemies[0].dozing ? 1 : 0].at);
        Command step = command_plain(COMMAND_WAIT);
        errand_next(&chase, run, &step);
        const Event *caught = events_find(run_apply(run, step), EVENT_CAUGHT);
        if (caught) {
            assert_true(site_equal(run_witch(run).site, door));
            assert_true(view_room(run).enemies[caught->number].dozing);
        }
    }
    assert_int_equal(run_status(run).catches, 2);
    run_apply(run, command_with(COMMAND_SET_PEACEFUL, 1));
    assert_int_equal(view_room(run).enemy_count, 0);
}

static void hints_tell_more_each_time_and_are_counted(void **state)
{
    Run *run = start_pantry(*state, "feast", AUXILIARY_OFF);
    Hint hint = hint_find(run);
    const char *name = name_of(run, hint.thing);
    for (int asked = 0; asked < 4; asked++) {
        const Event *event = events_find(run_apply(run, command_plain(COMMAND_HINT)), EVENT_HINT);
        assert_int_equal(event->number, asked < HINT_EXACT ? asked : HINT_EXACT);
        assert_int_equal(event->thing, asked < HINT_EXACT ? NONE : hint.thing);
        assert_int_equal(strstr(said(*state, run), name) != NULL, asked >= HINT_EXACT);
    }
    run_errand(run, hint.errand);
    assert_false(action_equal(hint_find(run).action, hint.action));
    assert_int_equal(events_find(run_apply(run, command_plain(COMMAND_HINT)), EVENT_HINT)->number,
                     HINT_PROBLEM);
    assert_int_equal(run_status(run).hints, 4);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(a_run_opens_with_the_intro_the_goal_and_a_lesson),
        ARENA_TEST(bumping_takes_a_thing_and_talks_to_a_character),
        ARENA_TEST(nothing_can_be_taken_from_across_the_room),
        ARENA_TEST(a_request_takes_the_item_only_in_the_wanted_state),
        ARENA_TEST(each_way_of_failing_has_its_own_answer),
        ARENA_TEST(a_container_shows_and_gives_up_what_it_holds),
        ARENA_TEST(twins_have_their_own_names_and_the_wrong_one_is_told_so),
        ARENA_TEST(a_key_and_its_door_share_a_colour_and_a_symbol),
        ARENA_TEST(a_shut_locks_own_text_is_seen_on_walking_into_it),
        ARENA_TEST(knowledge_goes_in_the_journal_and_is_not_used_up),
        ARENA_TEST(a_kept_key_can_be_taken_back_which_shuts_its_lock),
        ARENA_TEST(what_cannot_be_carried_lands_beside_her_and_can_win),
        ARENA_TEST(the_journal_keeps_what_is_open_and_drops_what_is_done),
        ARENA_TEST(the_journal_does_not_give_away_a_reward_that_was_kept_secret),
        ARENA_TEST(the_map_shows_who_wants_what),
        ARENA_TEST(the_broom_flies_only_to_visited_rooms_that_are_still_open),
        ARENA_TEST(a_caught_witch_returns_to_the_door_and_her_catcher_dozes),
        ARENA_TEST(hints_tell_more_each_time_and_are_counted),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
