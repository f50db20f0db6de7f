/* Playing, and the screens that open from a game, by keyboard, mouse and controller. */
#include "sdl/robot.h"
#include "support/english.h"

#include <string.h>

#include "sdl/scene/terrain.h"
#include "session/bot.h"

#define FIRST_GAME ((RunOptions){.map = "first-steps", .seed = "1", .peaceful = true})

/* The leaf is needed for tea, and could also be wasted on a salad. */
#define KITCHEN                                                                                    \
    "{\"title\": \"Kitchen\", \"goal\": \"tea\", \"items\": {"                                     \
    "\"leaf\": {\"carryable\": true}, \"cup\": {\"carryable\": true},"                             \
    "\"tea\": {\"carryable\": true, \"madeby\": [[\"leaf\", \"cup\"]]},"                           \
    "\"salad\": {\"carryable\": true, \"madeby\": [[\"leaf\", \"cup\"]]}}}"

static const char *content_path(const Robot *robot, const char *name)
{
    return path_join(robot->arena, library_folder(robot->library, FOLDER_CONTENT), name);
}

static void start_in_kitchen(Robot *robot, AuxiliaryMode mode)
{
    robot_write(robot, content_path(robot, "kitchen.json"), KITCHEN);
    const char *map = robot_write(
        robot, "table.json",
        "{\"start\": \"a\", \"output\": \"mix\", \"areas\": {\"a\": {}}, \"blocks\": {"
        "\"mix\": {\"type\": \"combine\", \"ingredient1\": \"x\", \"ingredient2\": \"x\"},"
        "\"x\": {\"type\": \"spawn\", \"area\": \"a\"}}}");
    robot_start(robot, (RunOptions){.database = "kitchen",
                                    .map = map,
                                    .seed = "1",
                                    .auxiliary = mode,
                                    .no_spatial = true,
                                    .peaceful = true});
}

static RunStatus status(const Robot *robot)
{
    return run_status(robot->app->play->run);
}

static bool holds_one(const PlayScreen *play)
{
    return play->bag.things.count >= 1;
}

static void pick_everything_up(Robot *robot)
{
    Run *run = robot->app->play->run;
    for (ThingId thing = 0; thing < run_state(run)->things.count; thing++) {
        Errand errand = errand_to_do(command_on(COMMAND_TAKE, thing, NONE));
        Command next;
        while (state_exists(run_state(run), thing) &&
               errand_next(&errand, run, &next) == ERRAND_GOING) {
            run_apply(run, next);
        }
    }
    play_apply(robot->app, command_plain(COMMAND_WAIT));
    robot_listen(robot);
}

static void reach_win_screen(Robot *robot)
{
    robot_play(robot, NULL);
    robot_listen(robot);
    robot_wait(robot, 2000);
    assert_screen(robot, "win");
}

static void a_game_is_played_from_the_title_to_the_win(void **state)
{
    Robot *robot = *state;
    robot_choose(robot, "New game");
    robot_choose(robot, "Seed");
    robot_type(robot, "3");
    robot_choose(robot, "Start");
    robot_await_loading(robot);
    reach_win_screen(robot);
    robot_choose(robot, "Copy share code");
    char *copied = SDL_GetClipboardText();
    assert_string_equal(copied, run_game(robot->app->play->run)->share_code);
    SDL_free(copied);
    robot_choose(robot, "Another adventure");
    assert_string_equal(robot_row(robot, "Map")->value, "Any");
}

static void every_world_can_be_won(void **state)
{
    static const char *const WORLDS[] = {"fairytale", "dream", "city"};
    Robot *robot = *state;
    for (int i = 0; i < COUNT_OF(WORLDS); i++) {
        const char *seed = string_format(robot->arena, "%d", 10 * robot->device + i);
        robot_start(robot, (RunOptions){.database = WORLDS[i], .seed = seed});
        reach_win_screen(robot);
    }
}

static bool faces_dig(const PlayScreen *play)
{
    return play_faces_board(play, SPATIAL_DIG);
}

static bool has_pushed(const PlayScreen *play)
{
    return play_faces_board(play, SPATIAL_CRATES) &&
           view_room(play->run).board_state->crates.pushes > 0;
}

static bool is_through(const PlayScreen *play)
{
    return view_room(play->run).board_state->solved;
}

static void start_with_boards(Robot *robot)
{
    robot_write(robot, content_path(robot, "kitchen.json"), KITCHEN);
    const char *map =
        robot_write(robot, "boards.json",
                    "{\"start\": \"a\", \"output\": \"mix\", \"areas\": {\"a\": {\"passages\": "
                    "[\"b\"]}, \"b\": {\"approach\": \"dig\"}},"
                    "\"blocks\": {\"mix\": {\"type\": \"combine\", \"ingredient1\": \"x\", "
                    "\"ingredient2\": \"y\"},"
                    "\"x\": {\"type\": \"spawn\", \"area\": \"b\"}, \"y\": {\"type\": \"spawn\", "
                    "\"area\": \"b\", \"guard\": \"crates\"}}}");
    robot_start(robot, (RunOptions){.database = "kitchen", .map = map, .seed = "1"});
}

static void a_spell_is_taken_up_as_it_is_pictured(void **state)
{
    Robot *robot = *state;
    start_with_boards(robot);
    const PlayScreen *play = robot->app->play;
    assert_true(robot_play(robot, faces_dig));
    robot_press(robot, INTENT_LOOK);
    assert_int_equal(play->aim.turns, 1);
    if (robot->device == DEVICE_MOUSE) {
        robot_click(robot, digging_spell_box(1), SDL_BUTTON_LEFT);
    } else {
        robot_press(robot, INTENT_NEXT);
    }
    assert_int_equal(play->aim.piece, 1);
    assert_int_equal(play->aim.turns, 0);
}

static void dig_and_crate_rooms_can_be_undone_and_solved(void **state)
{
    Robot *robot = *state;
    start_with_boards(robot);
    const PlayScreen *play = robot->app->play;
    assert_true(robot_play(robot, faces_dig));
    robot_do(robot, command_dig_move(view_room(play->run).board->dig.solution[0]));
    assert_int_equal(view_room(play->run).board_state->dig.move_count, 1);
    robot_press(robot, INTENT_UNDO);
    assert_int_equal(view_room(play->run).board_state->dig.move_count, 0);
    assert_true(robot_play(robot, is_through));

    assert_true(robot_play(robot, has_pushed));
    app_draw(robot->app);
    robot_do(robot, command_plain(COMMAND_RESET));
    assert_false(has_pushed(play));
    reach_win_screen(robot);
}

static void the_pause_menu_reaches_everything(void **state)
{
    static const char *const WAYS[][2] = {{"Journal", "journal"}, {"Map", "map"}};
    Robot *robot = *state;
    robot_start(robot, FIRST_GAME);
    robot_play(robot, holds_one);
    for (int i = 0; i < COUNT_OF(WAYS); i++) {
        robot_press(robot, INTENT_PAUSE);
        robot_choose(robot, WAYS[i][0]);
        assert_screen(robot, WAYS[i][1]);
        app_draw(robot->app);
        robot_press(robot, INTENT_BACK);
    }
    robot_press(robot, INTENT_HINT);
    assert_int_equal(status(robot).hints, 1);
    robot_press(robot, INTENT_UNDO);
    assert_false(holds_one(robot->app->play));
    robot_press(robot, INTENT_PAUSE);
    robot_choose(robot, "Redo");
    assert_true(holds_one(robot->app->play));

    robot_press(robot, INTENT_PAUSE);
    robot_choose(robot, "Enemies");
    robot_choose(robot, "Extra uses");
    robot_choose(robot, "All");
    robot_press(robot, INTENT_PAUSE);
    robot_choose(robot, "Restart");
    robot_choose(robot, "Start again");
    assert_screen(robot, "play");
    assert_false(holds_one(robot->app->play) || status(robot).peaceful);
    assert_int_equal(status(robot).mode, AUXILIARY_ALL);
}

static ThingId open_lock(const PlayScreen *play)
{
    RoomView room = view_room(play->run);
    for (int i = 0; i < room.thing_count; i++) {
        ThingView view = view_thing(play->run, room.things[i]);
        if (view.open && view.content != NONE) {
            return view.id;
        }
    }
    return NONE;
}

static bool has_left_a_key(const PlayScreen *play)
{
    return open_lock(play) != NONE;
}

static void a_lock_that_keeps_its_key_can_be_walked_through(void **state)
{
    Robot *robot = *state;
    robot_start(robot, (RunOptions){.database = "dream", .map = "one-rainbow", .seed = "1"});
    const PlayScreen *play = robot->app->play;
    assert_true(robot_play(robot, has_left_a_key));
    robot_listen(robot);
    ThingView lock = view_thing(play->run, open_lock(play));
    robot_click(robot, tile_box(lock.site.at), SDL_BUTTON_LEFT);
    assert_int_not_equal(view_room(play->run).id, lock.site.room);
    assert_int_equal(view_thing(play->run, lock.id).content, lock.content);
    reach_win_screen(robot);
}

static void several_uses_get_a_menu_and_a_dead_end_a_rewind(void **state)
{
    Robot *robot = *state;
    start_in_kitchen(robot, AUXILIARY_ALL);
    pick_everything_up(robot);
    const ThingList *bag = &robot->app->play->bag.things;
    robot_use(robot, bag->at[bag->count - 2], bag->at[bag->count - 1]);
    assert_screen(robot, "dialog");
    robot_choose_row(robot, 1);
    assert_true(status(robot).lost);
    robot_choose(robot, "Rewind");
    assert_false(status(robot).lost);
    assert_int_equal(bag->count, 2);
}

static void one_thing_can_be_dragged_on_to_another(void **state)
{
    Robot *robot = *state;
    start_in_kitchen(robot, AUXILIARY_OFF);
    pick_everything_up(robot);
    const Bag *bag = &robot->app->play->bag;
    Box to = bag_slot_box(bag, bag->things.count - 1);
    robot_button(robot, bag_slot_box(bag, bag->things.count - 2), SDL_BUTTON_LEFT, true);
    robot_point(robot, to);
    app_draw(robot->app);
    robot_button(robot, to, SDL_BUTTON_LEFT, false);
    assert_true(status(robot).won);
}

static bool sees_an_item(const PlayScreen *play)
{
    RoomView room = view_room(play->run);
    return room.thing_count > 0 && view_thing(play->run, room.things[0]).kind == THING_ITEM;
}

static void a_click_sends_her_across_the_room(void **state)
{
    Robot *robot = *state;
    start_in_kitchen(robot, AUXILIARY_OFF);
    const PlayScreen *play = robot->app->play;
    assert_true(robot_play(robot, sees_an_item));
    robot_listen(robot);
    ThingId item = view_room(play->run).things[0];
    robot_click(robot, play_thing_box(play, item), SDL_BUTTON_LEFT);
    while (play->on_errand) {
        app_step(robot->app, robot->app->now + STEP_MS);
    }
    assert_true(view_thing(play->run, item).held);
}

static void taps_within_one_frame_are_all_taken(void **state)
{
    Robot *robot = *state;
    robot_start(robot, FIRST_GAME);
    for (int i = 0; i < 10; i++) {
        SDL_Keysym key = {.scancode = SDL_SCANCODE_PERIOD};
        SDL_PushEvent(
            &(SDL_Event){.key = {.type = i % 2 ? SDL_KEYUP : SDL_KEYDOWN, .keysym = key}});
    }
    robot_wait(robot, 16);
    assert_int_equal(status(robot).steps, 5);
}

/* A chain of recipes over `count` things that lie in one area, all of which are picked up. */
static void start_hoarding(Robot *robot, int count)
{
    Text items = {.arena = robot->arena};
    Text blocks = {.arena = robot->arena};
    for (int i = 1; i < count; i++) {
        text_addf(&items,
                  ", \"bit %d\": {\"carryable\": true}, \"heap %d\": {\"carryable\": true,"
                  "\"madeby\": [[\"bit %d\", \"heap %d\"]]}",
                  i, i, i, i - 1);
        text_addf(
            &blocks,
            ", \"b%d\": {\"type\": \"spawn\", \"area\": \"a\"}, \"h%d\": {\"type\": \"combine\","
            "\"ingredient1\": \"b%d\", \"ingredient2\": \"h%d\"}",
            i, i, i, i - 1);
    }
    const char *database = robot_write(
        robot, "hoard.json",
        string_format(robot->arena, "{\"items\": {\"heap 0\": {\"carryable\": true}%s}}",
                      text_string(&items)));
    const char *map =
        robot_write(robot, "hoard-map.json",
                    string_format(robot->arena,
                                  "{\"start\": \"a\", \"output\": \"h%d\", \"areas\": {\"a\": {}},"
                                  "\"blocks\": {\"h0\": {\"type\": \"spawn\", \"area\": \"a\"}%s}}",
                                  count - 1, text_string(&blocks)));
    robot_start(
        robot,
        (RunOptions){
            .database = database, .map = map, .seed = "1", .no_spatial = true, .peaceful = true});
    pick_everything_up(robot);
}

static bool has_combined_thrice(const PlayScreen *play)
{
    return play->bag.things.count == 37;
}

static void a_bag_of_forty_shows_whole_and_can_be_used(void **state)
{
    Robot *robot = *state;
    start_hoarding(robot, 40);
    const Bag *bag = &robot->app->play->bag;
    assert_int_equal(bag->things.count, 40);
    robot_press(robot, INTENT_BAG);
    for (int slot = 0; slot < 40; slot++) {
        assert_true(bag_slot_box(bag, slot).width > 0);
    }
    app_draw(robot->app);
    assert_true(robot_play(robot, has_combined_thrice));
    robot_press(robot, INTENT_PAUSE);
    robot_choose(robot, "Journal");
    app_draw(robot->app);
    assert_screen(robot, "journal");
}

static void one_key_replays_the_seed_on_edited_content(void **state)
{
    Robot *robot = *state;
    start_in_kitchen(robot, AUXILIARY_SAFE);
    robot_play(robot, holds_one);
    robot_press(robot, INTENT_RELOAD);
    robot_choose(robot, "Never mind");
    robot_write(robot, content_path(robot, "kitchen.json"), "{\"items\": 3}");
    robot_wait(robot, 3000);
    assert_contains(robot->app->notice, "F5");
    robot_press(robot, INTENT_RELOAD);
    robot_await_loading(robot);
    robot_choose(robot, "OK");
    assert_true(holds_one(robot->app->play));

    char *edited = arena_strdup(robot->arena, KITCHEN);
    strstr(edited, "Kitchen")[2] = 'p';
    robot_write(robot, content_path(robot, "kitchen.json"), edited);
    robot_press(robot, INTENT_RELOAD);
    robot_await_loading(robot);
    const Game *game = run_game(robot->app->play->run);
    assert_string_equal(story_title(english(NULL), game), "Kipchen");
    assert_string_equal(game->options.seed, "1");
}

static void no_ending_comes_again_until_all_have_been_seen(void **state)
{
    Robot *robot = *state;
    robot_write(robot, content_path(robot, "ends.json"),
                "{\"items\": {\"a\": {\"carryable\": true}, \"b\": {\"carryable\": true},"
                "\"x\": {\"carryable\": true, \"ending\": \"X.\", \"madeby\": [[\"a\", \"b\"]]},"
                "\"y\": {\"parents\": [\"x\"], \"ending\": \"Y.\"}, \"z\": {\"parents\": [\"x\"], "
                "\"ending\": \"Z.\"}}}");
    uint64_t seen = 0;
    for (int play = 0; play < 3; play++) {
        RunOptions options = {
            .database = "ends", .seed = "1", .auxiliary = AUXILIARY_OFF, .no_spatial = true};
        loading_open(robot->app, (GameRequest){options, .any_seed = true}, NULL);
        robot_await_loading(robot);
        reach_win_screen(robot);
        const State *won = run_state(robot->app->play->run);
        uint64_t ending = UINT64_C(1) << won->things.at[won->winner].item;
        assert_false(seen & ending);
        seen |= ending;
    }
}

static void a_lesson_is_taught_once(void **state)
{
    Robot *robot = *state;
    robot_start(robot, FIRST_GAME);
    robot_listen(robot);
    assert_true(robot->app->play->tips.count > 0);
    for (int frame = 0; frame < 1000; frame++) {
        app_step(robot->app, robot->app->now + 50);
    }
    robot_relaunch(robot);
    robot_start(robot, FIRST_GAME);
    assert_int_equal(robot->app->play->tips.count, 0);
}

static uint64_t picture_hash(Robot *robot, int after_ms)
{
    robot_wait(robot, after_ms);
    uint64_t hash = 0;
    for (int i = 0; i < CANVAS_WIDTH * CANVAS_HEIGHT; i++) {
        hash = hash_mix(hash, robot->app->painter.canvas.image.pixels[i]);
    }
    return hash;
}

static void with_reduced_motion_nothing_moves(void **state)
{
    Robot *robot = *state;
    robot_start(robot, FIRST_GAME);
    robot_play(robot, holds_one);
    uint64_t lively = picture_hash(robot, 1);
    assert_int_not_equal(picture_hash(robot, 250), lively);
    robot->app->settings.values[SETTING_REDUCED_MOTION] = true;
    speech_close(&robot->app->play->speech);
    robot->app->play->tips = (Tips){0};
    uint64_t still = picture_hash(robot, 3000);
    assert_int_equal(picture_hash(robot, 250), still);
    assert_int_equal(picture_hash(robot, 410), still);
}

static void the_bot_can_be_watched_and_nothing_is_saved(void **state)
{
    Robot *robot = *state;
    RunOptions options = FIRST_GAME;
    Outcome outcome;
    Run *run = run_start(robot->arena,
                         game_start(robot->arena, robot->library, (GameRequest){.options = options},
                                    (Progress){0}, &outcome, &robot->diagnostics));
    play_watch(robot->app, run, bot_pilot(bot_create(robot->arena, run, 0)));
    app_draw(robot->app);
    for (int frame = 0; !string_equal(robot_screen(robot), "win"); frame++) {
        assert_true(frame < 20000);
        app_step(robot->app, robot->app->now + 200);
    }
    robot_relaunch(robot);
    assert_false(slots_list(robot->arena, robot->library).count > 0 || robot->app->profile.has_won);
}

static SDL_Event random_event(Random *random)
{
    int x = random_between(random, -20, CANVAS_WIDTH + 20);
    int y = random_between(random, -20, CANVAS_HEIGHT + 20);
    /* The full screen is left out, since it would move the canvas. */
    SDL_Keysym key = {.scancode = INTENT_SPECS[random_below(random, INTENT_FULL_SCREEN)].keys[0]};
    Uint8 button = random_chance(random, 80) ? SDL_BUTTON_LEFT : SDL_BUTTON_RIGHT;
    const SDL_Event events[] = {
        {.key = {.type = SDL_KEYDOWN, .keysym = key}},
        {.key = {.type = SDL_KEYUP, .keysym = key}},
        {.motion = {.type = SDL_MOUSEMOTION, .x = x, .y = y}},
        {.button = {.type = SDL_MOUSEBUTTONDOWN, .button = button, .x = x, .y = y}},
        {.button = {.type = SDL_MOUSEBUTTONUP, .button = button, .x = x, .y = y}},
        {.wheel = {.type = SDL_MOUSEWHEEL, .y = x % 2 ? 1 : -1}},
    };
    return events[random_below(random, COUNT_OF(events))];
}

static void random_input_leaves_a_game_that_can_be_won(void **state)
{
    Robot *robot = *state;
    Random random = random_from_seed("monkey", STREAM_BOT);
    robot_start(robot, (RunOptions){.seed = "5"});
    robot_play(robot, holds_one);
    for (int i = 0; i < 3000 && robot->app->play; i++) {
        robot_send(robot, random_event(&random));
        if (i % 25 == 0) {
            robot_wait(robot, 100);
        }
        /* It stays out of what would end the game or change its rules. */
        while (string_equal(robot_screen(robot), "pause") ||
               string_equal(robot_screen(robot), "loading")) {
            app_pop(robot->app);
        }
    }
    assert_non_null(robot->app->play);
    Run *run = robot->app->play->run;
    pilot_play(bot_pilot(bot_create(robot->arena, run, 0)), run);
    assert_true(run_status(run).won);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ROBOT_TESTS(a_game_is_played_from_the_title_to_the_win),
        ROBOT_TESTS(every_world_can_be_won),
        ROBOT_TESTS(a_spell_is_taken_up_as_it_is_pictured),
        ROBOT_TESTS(dig_and_crate_rooms_can_be_undone_and_solved),
        ROBOT_TESTS(the_pause_menu_reaches_everything),
        ROBOT_TEST(a_lock_that_keeps_its_key_can_be_walked_through, mouse),
        ROBOT_TESTS(several_uses_get_a_menu_and_a_dead_end_a_rewind),
        ROBOT_TEST(one_thing_can_be_dragged_on_to_another, mouse),
        ROBOT_TEST(a_click_sends_her_across_the_room, mouse),
        ROBOT_TEST(taps_within_one_frame_are_all_taken, keyboard),
        ROBOT_TESTS(a_bag_of_forty_shows_whole_and_can_be_used),
        ROBOT_TEST(one_key_replays_the_seed_on_edited_content, keyboard),
        ROBOT_TEST(no_ending_comes_again_until_all_have_been_seen, keyboard),
        ROBOT_TEST(a_lesson_is_taught_once, keyboard),
        ROBOT_TEST(with_reduced_motion_nothing_moves, keyboard),
        ROBOT_TEST(the_bot_can_be_watched_and_nothing_is_saved, keyboard),
        ROBOT_TEST(random_input_leaves_a_game_that_can_be_won, keyboard),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
