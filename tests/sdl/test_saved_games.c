/* Continuing, and the list of saved games, by keyboard, mouse and controller. */
#include "sdl/robot.h"

static RunOptions pond(const char *seed)
{
    return (RunOptions){.database = "tests/terminal/pond.json",
                        .map = "tests/terminal/pond-map.json",
                        .seed = seed,
                        .peaceful = true};
}

static void play_a_little(Robot *robot, const char *seed)
{
    robot_start(robot, pond(seed));
    play_apply(robot->app, command_plain(COMMAND_WAIT));
}

static int slot_count(Robot *robot)
{
    return slots_list(robot->arena, robot->library).count;
}

static const char *seed_in_play(const Robot *robot)
{
    return run_game(robot->app->play->run)->options.seed;
}

static const char *first_label(Robot *robot)
{
    return app_top(robot->app)->menu.rows.at[0].label;
}

static bool holds_something(const PlayScreen *play)
{
    return play->bag.things.count > 0;
}

static void continue_finds_the_game_as_it_was_left(void **state)
{
    Robot *robot = *state;
    robot_start(robot, pond("1"));
    robot_play(robot, holds_something);
    play_apply(robot->app, command_plain(COMMAND_WAIT));
    int steps = run_status(robot->app->play->run).steps;
    robot_relaunch(robot);
    robot_choose(robot, "Continue");
    assert_true(holds_something(robot->app->play));
    assert_int_equal(run_status(robot->app->play->run).steps, steps);
}

static void a_game_that_is_won_is_listed_but_not_continued(void **state)
{
    Robot *robot = *state;
    robot_start(robot, pond("1"));
    robot_play(robot, NULL);
    robot_relaunch(robot);
    assert_string_equal(first_label(robot), "New game");
    robot_choose(robot, "Saved games");
    assert_string_equal(robot_row(robot, "The Pond")->value, "Won");
    robot_choose(robot, "The Pond");
    robot_listen(robot);
    robot_wait(robot, 2000);
    assert_screen(robot, "win");
}

static void every_way_of_starting_leaves_the_last_game_in_its_slot(void **state)
{
    Robot *robot = *state;
    play_a_little(robot, "1");
    robot_press(robot, INTENT_PAUSE);
    robot_choose(robot, "Restart");
    robot_choose(robot, "Start again");
    robot_listen(robot);
    robot_press(robot, INTENT_PAUSE);
    robot_choose(robot, "Leave");
    assert_int_equal(slot_count(robot), 1);

    robot_choose(robot, "Daily game");
    robot_await_loading(robot);
    play_apply(robot->app, command_plain(COMMAND_WAIT));
    robot_press(robot, INTENT_RELOAD);
    robot_await_loading(robot);
    play_apply(robot->app, command_plain(COMMAND_WAIT));
    robot_press(robot, INTENT_PAUSE);
    robot_choose(robot, "Save and leave");
    assert_int_equal(slot_count(robot), 3);
}

static void a_long_list_scrolls_opens_and_deletes_after_asking(void **state)
{
    enum {
        GAMES = 9,
        OLDEST_ROW = 2 * (GAMES - 1)
    };
    Robot *robot = *state;
    for (int i = 0; i < GAMES; i++) {
        play_a_little(robot, string_format(robot->arena, "%d", i));
    }
    robot_relaunch(robot);
    robot_choose(robot, "Saved games");
    robot_choose_row(robot, OLDEST_ROW + 1);
    robot_choose(robot, "Keep it");
    assert_int_equal(slot_count(robot), GAMES);
    robot_choose_row(robot, OLDEST_ROW + 1);
    robot_choose(robot, "Delete it");
    assert_int_equal(slot_count(robot), GAMES - 1);
    const MenuRow *row = &app_top(robot->app)->menu.rows.at[OLDEST_ROW - 2];
    assert_string_equal(row->notes[0], "Seed 1");
    assert_string_equal(row->value, "0 of 3 done");
    robot_choose_row(robot, OLDEST_ROW - 2);
    assert_string_equal(seed_in_play(robot), "1");
}

static void a_damaged_save_is_reported_and_can_be_deleted(void **state)
{
    Robot *robot = *state;
    robot_write(robot, "saves/autosave.json", "{");
    robot_relaunch(robot);
    robot_choose(robot, "Continue");
    robot_choose(robot, "OK");
    robot_choose(robot, "Saved games");
    assert_string_equal(robot_row(robot, "autosave.json")->value, "Damaged");
    robot_choose(robot, "Delete");
    robot_choose(robot, "Delete it");
    robot_choose(robot, "Back");
    assert_string_equal(first_label(robot), "New game");
}

static void leaving_a_game_that_cannot_be_saved_asks_first(void **state)
{
    Robot *robot = *state;
    robot_write(robot, "saves", "a file, where the folder should be");
    play_a_little(robot, "1");
    robot_press(robot, INTENT_PAUSE);
    robot_choose(robot, "Save and leave");
    assert_contains(robot->app->notice, "could not be saved");
    robot_choose(robot, "Leave anyway");
    assert_screen(robot, "title");
}

static bool has_one_spell_left(const PlayScreen *play)
{
    RoomView room = view_room(play->run);
    return play_faces_board(play, SPATIAL_DIG) &&
           room.board_state->dig.move_count == room.board->dig.piece_count - 1;
}

static void assert_aim_is_usable(const PlayScreen *play)
{
    RoomView room = view_room(play->run);
    assert_int_not_equal(dig_judge(&room.board->dig, &room.board_state->dig, play->aim),
                         DIG_NO_SUCH_PIECE);
    assert_false(play->bag.open);
}

static void a_dig_room_is_ready_to_play_after_opening_undo_and_redo(void **state)
{
    Robot *robot = *state;
    for (int seed = 1; seed <= 3; seed++) {
        robot_start(robot, pond(string_format(robot->arena, "%d", seed)));
        assert_true(robot_play(robot, has_one_spell_left));
        robot_relaunch(robot);
        robot_choose(robot, "Continue");
        PlayScreen *play = robot->app->play;
        assert_aim_is_usable(play);
        int middle = board_size(view_room(play->run).board) / 2;
        assert_true(point_equal(play->aim.at, (Point){middle, middle}));

        play_apply(robot->app, command_plain(COMMAND_SKIP));
        robot_press(robot, INTENT_BAG);
        assert_true(play->bag.open);
        const CommandType moves[] = {COMMAND_UNDO, COMMAND_UNDO, COMMAND_REDO};
        for (int i = 0; i < COUNT_OF(moves); i++) {
            play_apply(robot->app, command_plain(moves[i]));
            assert_aim_is_usable(play);
        }
    }
}

static void two_copies_keep_each_others_settings_and_progress(void **state)
{
    Robot *robot = *state;
    robot_write(robot, "settings.json", "{\"format\": 1, \"music\": 1, \"keys\": {\"hint\": 5}}");
    robot_write(robot, "saves/progress.json",
                "{\"format\": 1, \"course\": 4, \"won\": true, \"lessons\": [\"theirs\"]}");
    robot_choose(robot, "Settings");
    robot_choose(robot, "Peaceful");
    profile_learn(&robot->app->profile, "ours");
    app_profile_changed(robot->app);
    robot_relaunch(robot);
    const App *app = robot->app;
    assert_true(app->settings.values[SETTING_MUSIC] == 1 && app->settings.values[SETTING_PEACEFUL]);
    assert_int_equal(app->settings.bindings.keys[INTENT_HINT][0], SDL_SCANCODE_B);
    assert_true(app->profile.course_solved == 4 && app->profile.has_won);
    assert_true(profile_knows(&app->profile, "theirs") && profile_knows(&app->profile, "ours"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ROBOT_TEST(continue_finds_the_game_as_it_was_left, controller),
        ROBOT_TEST(a_game_that_is_won_is_listed_but_not_continued, keyboard),
        ROBOT_TEST(every_way_of_starting_leaves_the_last_game_in_its_slot, keyboard),
        ROBOT_TESTS(a_long_list_scrolls_opens_and_deletes_after_asking),
        ROBOT_TEST(a_damaged_save_is_reported_and_can_be_deleted, mouse),
        ROBOT_TEST(leaving_a_game_that_cannot_be_saved_asks_first, keyboard),
        ROBOT_TEST(a_dig_room_is_ready_to_play_after_opening_undo_and_redo, keyboard),
        ROBOT_TEST(two_copies_keep_each_others_settings_and_progress, keyboard),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
