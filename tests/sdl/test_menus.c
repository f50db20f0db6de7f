/* The screens outside a game, each driven by keyboard, mouse and controller. */
#include "sdl/robot.h"

#include "run/hint.h"
#include "spatial/course.h"

#define TEA                                                                                        \
    "{\"title\": \"Tea\", \"items\": {\"leaf\": {\"carryable\": true}, \"cup\": {\"carryable\": "  \
    "true},"                                                                                       \
    "\"tea\": {\"carryable\": true, \"madeby\": [[\"leaf\", \"cup\"]]}}}"

static const char *in_folder(const Robot *robot, LibraryFolder folder, const char *name)
{
    return path_join(robot->arena, library_folder(robot->library, folder), name);
}

static const RunOptions *options_in_play(const Robot *robot)
{
    assert_non_null(robot->app->play);
    return &run_game(robot->app->play->run)->options;
}

static void start(Robot *robot)
{
    robot_choose(robot, "Start");
    robot_await_loading(robot);
}

static void the_title_leads_to_each_screen_and_back(void **state)
{
    static const char *const WAYS[][2] = {{"New game", "new-game"},
                                          {"Dig puzzles", "dig-menu"},
                                          {"How to play", "how-to-play"},
                                          {"Settings", "settings"}};
    Robot *robot = *state;
    for (int i = 0; i < COUNT_OF(WAYS); i++) {
        robot_choose(robot, WAYS[i][0]);
        assert_screen(robot, WAYS[i][1]);
        robot_choose(robot, "Back");
        assert_screen(robot, "title");
    }
    robot_choose(robot, "How to play");
    robot_choose(robot, "Next page (1/3)");
    robot_choose(robot, "Next page (2/3)");
    robot_choose(robot, "Next page (3/3)");
    robot_press(robot, INTENT_BACK);
    robot_choose(robot, "Quit");
    assert_true(robot->app->quitting);
}

static void a_new_game_has_the_options_that_were_chosen(void **state)
{
    Robot *robot = *state;
    robot_choose(robot, "New game");
    assert_string_equal(robot_row(robot, "Map")->value, "First steps");
    robot_set(robot, "Map", "Auto");
    robot_set(robot, "Length", "Short");
    robot_set(robot, "Shape", "Puzzle tree");
    robot_set(robot, "Red herrings", "On");
    robot_set(robot, "Extra uses", "All");
    robot_set(robot, "Puzzle rooms", "Off");
    robot_choose(robot, "Seed");
    robot_type(robot, "jam 7");
    start(robot);
    const RunOptions *options = options_in_play(robot);
    assert_string_equal(options->seed, "jam 7");
    assert_string_equal(options->map, AUTO_MAP);
    assert_int_equal(options->auto_map.length, LENGTH_SHORT);
    assert_int_equal(options->auto_map.shape, SHAPE_PUZZLE_TREE);
    assert_int_equal(options->auxiliary, AUXILIARY_ALL);
    assert_true(options->auto_map.herrings && options->no_spatial);
}

static void a_copied_share_code_gives_the_same_game(void **state)
{
    Robot *robot = *state;
    robot_start(robot, (RunOptions){.database = "dream", .seed = "41"});
    const char *code = arena_strdup(robot->arena, run_game(robot->app->play->run)->share_code);
    robot_press(robot, INTENT_PAUSE);
    robot_choose(robot, "Copy share code");
    robot_choose(robot, "Leave");
    robot_choose(robot, "New game");
    robot_choose(robot, "Play a share code");
    robot_type(robot, "");
    robot_await_loading(robot);
    assert_string_equal(options_in_play(robot)->seed, "41");
    assert_string_equal(run_game(robot->app->play->run)->share_code, code);
}

static void a_mistyped_share_code_is_explained(void **state)
{
    Robot *robot = *state;
    robot_choose(robot, "New game");
    robot_choose(robot, "Play a share code");
    robot_type(robot, "cw-1");
    robot_await_loading(robot);
    robot_choose(robot, "OK");
    assert_screen(robot, "new-game");
}

static void text_can_be_pasted_and_rubbed_out(void **state)
{
    Robot *robot = *state;
    robot_choose(robot, "New game");
    robot_choose(robot, "Seed");
    SDL_SetClipboardText(" crème brûlée\n");
    robot_choose(robot, "Paste");
    robot_choose(robot, "Delete");
    robot_choose(robot, "Delete");
    robot_choose(robot, "Aa");
    robot_type(robot, "X");
    assert_string_equal(robot_row(robot, "Seed")->value, "crème brûlX");
}

static void the_daily_game_has_the_date_for_a_seed(void **state)
{
    Robot *robot = *state;
    robot_choose(robot, "Daily game");
    robot_await_loading(robot);
    assert_contains(options_in_play(robot)->seed, "daily-2");
}

static void the_list_of_worlds_follows_the_files(void **state)
{
    Robot *robot = *state;
    const char *path = in_folder(robot, FOLDER_CONTENT, "tea.json");
    robot_choose(robot, "New game");
    robot_write(robot, path, "{\"items\": {\n\"tea\": {\"madeby\": [[\"leaf\", \"cup\"]]}}}");
    robot_wait(robot, 1500);
    robot_set(robot, "World", "tea (broken)");
    assert_contains(robot_row(robot, "World")->help, "tea.json:2: error");
    assert_null(robot_row(robot, "Start")->choose);
    robot_write(robot, path, TEA);
    robot_wait(robot, 1500);
    assert_string_equal(robot_row(robot, "World")->value, "Tea");
    start(robot);
    robot_play(robot, NULL);
}

static void a_dropped_database_is_offered_and_anything_else_is_refused(void **state)
{
    Robot *robot = *state;
    robot_drop(robot, robot_write(robot, "desktop/letter.txt", "Dear witch"));
    assert_screen(robot, "title");
    assert_contains(robot->app->notice, "letter.txt");
    robot_drop(robot, robot_write(robot, "desktop/tea.json", TEA));
    assert_string_equal(robot_row(robot, "World")->value, "Tea");
}

static void a_game_can_be_called_off_while_it_is_being_made(void **state)
{
    Robot *robot = *state;
    robot_choose(robot, "New game");
    loading_open(robot->app, (GameRequest){.options = {.seed = "1"}}, NULL);
    robot->app->now += 1000;
    app_draw(robot->app);
    SDL_Keysym escape = {.scancode = SDL_SCANCODE_ESCAPE};
    robot_send(robot, (SDL_Event){.key = {.type = SDL_KEYDOWN, .keysym = escape}});
    robot_await_loading(robot);
    assert_screen(robot, "new-game");
    assert_null(robot->app->play);
}

static void a_failure_from_the_command_line_closes_the_window(void **state)
{
    Robot *robot = *state;
    Outcome outcome = OUTCOME_PUZZLE;
    loading_open(robot->app, (GameRequest){.options = {.database = "nowhere", .seed = "1"}},
                 &outcome);
    robot_await_loading(robot);
    assert_true(robot->app->quitting);
    assert_int_equal(outcome, OUTCOME_BAD_CONTENT);
    assert_reported(&robot->diagnostics, "nowhere");
}

static void settings_last_until_the_next_day(void **state)
{
    Robot *robot = *state;
    robot_choose(robot, "Settings");
    for (int setting = 0; setting < SETTING_COUNT; setting++) {
        robot_choose(robot, app_word(robot->app, SETTINGS[setting].label_id));
        if (setting == SETTING_FULL_SCREEN) {
            assert_true(SDL_GetWindowFlags(robot->app->display.window) & SDL_WINDOW_FULLSCREEN);
            robot_tap(robot, SDL_SCANCODE_F11);
        }
    }
    robot_choose(robot, "Keys");
    robot_choose(robot, "Hint");
    robot_tap(robot, SDL_SCANCODE_K);
    assert_string_equal(robot_row(robot, "Hint")->value, "K");
    robot_relaunch(robot);
    const Settings *settings = &robot->app->settings;
    for (int setting = 0; setting < SETTING_COUNT; setting++) {
        assert_int_equal(settings->values[setting],
                         SETTINGS[setting].usual + (setting != SETTING_FULL_SCREEN));
    }
    assert_int_equal(bindings_intent(&settings->bindings, SDL_SCANCODE_K), INTENT_HINT);
    robot_choose(robot, "Settings");
    robot_choose(robot, "Keys");
    robot_choose(robot, "Restore");
    assert_string_equal(robot_row(robot, "Hint")->value, "H");
}

static void damaged_settings_get_a_notice_and_are_kept(void **state)
{
    Robot *robot = *state;
    const char *path =
        robot_write(robot, in_folder(robot, FOLDER_SETTINGS, "settings.json"), "{\"mus");
    robot_relaunch(robot);
    assert_contains(robot->app->notice, "defaults");
    robot_choose(robot, "Settings");
    robot_choose(robot, "Music");
    robot_choose(robot, "Music");
    assert_string_equal(file_peek(robot->arena, file_backup_path(robot->arena, path), 99).at,
                        "{\"mus");
}

static void solve_dig(Robot *robot)
{
    assert_screen(robot, "dig");
    const PlayScreen *play = robot->app->play;
    RoomView room = view_room(play->run);
    DigSite site = scene_dig_site(&room);
    robot_aim(robot, site, &play->aim, site.puzzle->solution[0]);
    robot_press(robot, INTENT_UNDO);
    assert_int_equal(site.state->move_count, 0);
    assert_int_equal(play->aim.piece, site.puzzle->solution[0].piece);
    while (!dig_solved(site.puzzle, site.state)) {
        int before = site.state->move_count;
        DigMove hint;
        robot_press(robot, INTENT_HINT);
        assert_true(hint_shown_piece(play->run, &hint));
        app_draw(robot->app);
        robot_aim(robot, site, &play->aim, hint);
        assert_int_equal(site.state->move_count, before + 1);
    }
    while (play->on_errand) {
        robot_wait(robot, STEP_MS);
    }
    assert_true(point_equal(run_witch(play->run).site.at, board_threshold(room.board, EAST)));
    if (robot->device == DEVICE_MOUSE) {
        robot_click(robot, ROOM_BOX, SDL_BUTTON_LEFT);
    } else {
        robot_press(robot, INTENT_CONFIRM);
    }
}

static void the_dig_course_opens_level_by_level_and_endless_play_goes_on(void **state)
{
    Robot *robot = *state;
    robot_choose(robot, "Dig puzzles");
    assert_null(robot_row(robot, "2")->choose);
    robot_choose(robot, "1");
    solve_dig(robot);
    robot_relaunch(robot);
    robot_choose(robot, "Dig puzzles");
    assert_non_null(robot_row(robot, "2")->choose);
    assert_null(robot_row(robot, "3")->choose);
    robot_choose(robot, "Endless 9");
    solve_dig(robot);
    RoomView room = view_room(robot->app->play->run);
    assert_true(room.board->dig.size == 9 && room.board_state->dig.move_count == 0);
    robot_press(robot, INTENT_PAUSE);
    assert_screen(robot, "dig-menu");
    assert_int_equal(slots_list(robot->arena, robot->library).count, 0);
    assert_false(robot->app->profile.has_won);
    assert_int_equal(robot->app->profile.course_solved, 1);
}

static void the_last_level_ends_the_course(void **state)
{
    Robot *robot = *state;
    robot->app->profile.course_solved = COURSE_LEVELS - 1;
    robot_choose(robot, "Dig puzzles");
    robot_press(robot, INTENT_CONFIRM);
    solve_dig(robot);
    robot_choose(robot, "Well dug");
    assert_int_equal(robot->app->profile.course_solved, COURSE_LEVELS);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ROBOT_TESTS(the_title_leads_to_each_screen_and_back),
        ROBOT_TESTS(a_new_game_has_the_options_that_were_chosen),
        ROBOT_TESTS(a_copied_share_code_gives_the_same_game),
        ROBOT_TEST(a_mistyped_share_code_is_explained, keyboard),
        ROBOT_TEST(text_can_be_pasted_and_rubbed_out, mouse),
        ROBOT_TEST(the_daily_game_has_the_date_for_a_seed, controller),
        ROBOT_TEST(the_list_of_worlds_follows_the_files, keyboard),
        ROBOT_TEST(a_dropped_database_is_offered_and_anything_else_is_refused, mouse),
        ROBOT_TEST(a_game_can_be_called_off_while_it_is_being_made, keyboard),
        ROBOT_TEST(a_failure_from_the_command_line_closes_the_window, keyboard),
        ROBOT_TESTS(settings_last_until_the_next_day),
        ROBOT_TEST(damaged_settings_get_a_notice_and_are_kept, keyboard),
        ROBOT_TESTS(the_dig_course_opens_level_by_level_and_endless_play_goes_on),
        ROBOT_TEST(the_last_level_ends_the_course, keyboard),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
