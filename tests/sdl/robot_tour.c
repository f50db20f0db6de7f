/* A visit to everything that the window can show. The robot goes by keyboard, and looks at each
 * sight as a player with each device would see it. */
#include "sdl/robot.h"

#include "run/hint.h"
#include "sdl/play/play_uses.h"
#include "sdl/scene/terrain.h"
#include "sdl/screens/dialog.h"
#include "session/bot.h"
#include "spatial/course.h"

enum {
    SETTLE_MS = 3000
};

typedef struct {
    Robot *robot;
    const char *database;
    void (*look)(Robot *robot, const char *sight);
} Tour;

static void see(const Tour *tour, const char *sight)
{
    App *app = tour->robot->app;
    static const Device DEVICES[] = {DEVICE_CONTROLLER, DEVICE_MOUSE, DEVICE_KEYBOARD};
    for (int i = 0; i < COUNT_OF(DEVICES); i++) {
        app->controls.device = DEVICES[i];
        tour->look(tour->robot, sight);
    }
    app->notice = NULL;
}

/* With the cursor on each row, for its help. */
static void see_menu(const Tour *tour, const char *sight)
{
    Layer *layer = app_top(tour->robot->app);
    for (int row = layer->menu.rows.count - 1; row >= 0; row--) {
        layer->menu.chosen = row;
        see(tour, sight);
    }
}

static void enter(const Tour *tour, const char *id)
{
    robot_choose_id(tour->robot, id);
    see_menu(tour, id);
}

static void back(const Tour *tour)
{
    robot_tap(tour->robot, SDL_SCANCODE_ESCAPE);
}

static void visit(const Tour *tour, const char *id)
{
    enter(tour, id);
    back(tour);
}

static void visit_settings(const Tour *tour)
{
    enter(tour, "menu.settings");
    enter(tour, "settings.keys");
    robot_choose_id(tour->robot, "control.hint");
    see(tour, "listening");
    robot_tap(tour->robot, SDL_SCANCODE_H);
    back(tour);
    back(tour);
    robot_choose_id(tour->robot, "menu.help");
    for (int page = 0; page < 3; page++) {
        see(tour, string_format(tour->robot->arena, "help-%d", page));
        robot_choose_row(tour->robot, 0);
    }
    back(tour);
}

static void visit_new_game(const Tour *tour)
{
    Robot *robot = tour->robot;
    robot_drop(robot, robot_write(robot, "desktop/1.txt", ""));
    see(tour, "not-added");
    robot_drop(robot, tour->database);
    see_menu(tour, "new-game");
    static const char *const TURNS[] = {
        "new-game.length",     "new-game.length",     "new-game.shape",
        "new-game.mode",       "new-game.mode",       "new-game.difficulty",
        "new-game.difficulty", "new-game.difficulty", "new-game.difficulty"};
    for (int i = 0; i < COUNT_OF(TURNS); i++) {
        robot_choose_id(robot, TURNS[i]);
        see(tour, "new-game");
    }
    visit(tour, "new-game.seed");
    enter(tour, "new-game.code");
    robot_type(robot, "1");
    robot_await_loading(robot);
    see(tour, "not-made");
    robot_choose_id(robot, "menu.ok");
    back(tour);
}

static void visit_course(const Tour *tour)
{
    Robot *robot = tour->robot;
    enter(tour, "title.dig");
    robot_choose(robot, "1");
    see(tour, "course-first");
    back(tour);
    robot_choose_row(robot, COURSE_LEVELS);
    see(tour, "endless");
    back(tour);
    robot->app->profile.course_solved = COURSE_LEVELS - 1;
    robot_press(robot, INTENT_CONFIRM);
    const PlayScreen *play = robot->app->play;
    for (DigMove hint; play_faces_board(play, SPATIAL_DIG);) {
        robot_press(robot, INTENT_HINT);
        assert_true(hint_shown_piece(play->run, &hint));
        see(tour, "course");
        RoomView room = view_room(play->run);
        robot_aim(robot, scene_dig_site(&room), &play->aim, hint);
    }
    while (play->on_errand) {
        robot_wait(robot, STEP_MS);
    }
    see(tour, "course-solved");
    robot_press(robot, INTENT_CONFIRM);
    see(tour, "course-finished");
    back(tour);
    back(tour);
}

static void point_at(const Tour *tour, Box box)
{
    if (box.width > 0) {
        robot_point(tour->robot, box);
        see(tour, "play");
    }
}

static void see_things(const Tour *tour, const ThingId *things, int count)
{
    App *app = tour->robot->app;
    for (int i = 0; i < count; i++) {
        point_at(tour, play_thing_box(app->play, things[i]));
        for (Device device = DEVICE_KEYBOARD; device <= DEVICE_MOUSE; device++) {
            app->controls.device = device;
            play_offer_verbs(app, things[i]);
            see(tour, "verbs");
            back(tour);
        }
    }
}

static void see_room(const Tour *tour)
{
    Robot *robot = tour->robot;
    PlayScreen *play = robot->app->play;
    RoomView room = view_room(play->run);
    see_things(tour, room.things, room.thing_count);
    for (int tool = 0; tool < TOOL_COUNT; tool++) {
        point_at(tour, toolbar_box(tool));
    }
    point_at(tour, BAG_BUTTON);
    point_at(tour, tile_box(run_witch(play->run).site.at));
    point_at(tour, tile_box(room_doorway(room_way_in(room.room))));
    point_at(tour, tile_box((Point){0, 0}));
    point_at(tour, ROOM_BOX);
}

static void see_speech(Robot *robot)
{
    const Tour *tour = robot->context;
    robot_wait(robot, SETTLE_MS);
    point_at(tour, speech_box(&robot->app->play->speech));
}

static void see_command(Robot *robot)
{
    Events events = run_events(robot->app->play->run);
    if (events.worth_saving || events_find(events, EVENT_ENTERED)) {
        see(robot->context, "play");
    }
}

static bool carries_two_things(const PlayScreen *play)
{
    return play->bag.things.count >= 2 && !view_room(play->run).board && play_near(play) == NONE;
}

static bool faces_earth(const PlayScreen *play)
{
    return play_faces_board(play, SPATIAL_DIG);
}

static bool faces_crates(const PlayScreen *play)
{
    return play_faces_board(play, SPATIAL_CRATES);
}

static bool faces_statues(const PlayScreen *play)
{
    return play_faces_board(play, SPATIAL_RIDDLE) &&
           view_room(play->run).board->riddle.logic.kind == RIDDLE_PICK;
}

/* Content changes, so a seed that has the wanted scene is searched for. */
static void find_scene(const Tour *tour, bool (*wanted)(const PlayScreen *play))
{
    Robot *robot = tour->robot;
    int seed = 0;
    do {
        assert_true(++seed < 100);
        robot_start(robot, (RunOptions){.database = tour->database,
                                        .seed = string_format(robot->arena, "%d", seed)});
    } while (!robot_play(robot, wanted));
    robot_listen(robot);
    see_room(tour);
    robot_press(robot, INTENT_BAG);
    see(tour, "bag");
    robot_press(robot, INTENT_PAUSE);
    see_menu(tour, "pause");
}

static void visit_pause_menu(const Tour *tour)
{
    Robot *robot = tour->robot;
    visit(tour, "pause.restart");
    robot_choose_row(robot, 6);
    see(tour, "mode");
    back(tour);
    enter(tour, "menu.copy-code");
    enter(tour, "pause.enemies-on");
    visit(tour, "control.reload");
    static const Intent PAGES[] = {INTENT_JOURNAL, INTENT_MAP};
    for (int i = 0; i < COUNT_OF(PAGES); i++) {
        robot_press(robot, PAGES[i]);
        see(tour, robot_screen(robot));
        back(tour);
    }
}

static void visit_levels(const Tour *tour)
{
    Robot *robot = tour->robot;
    robot_start(
        robot,
        (RunOptions){.database = tour->database, .seed = "1", .difficulty = DIFFICULTY_TRICKY});
    robot_listen(robot);
    robot_press(robot, INTENT_PAUSE);
    robot_choose_row(robot, 8);
    see(tour, "level");
    robot_choose_id(robot, "pause.difficulty.gentle");
    assert_int_equal(run_status(robot->app->play->run).difficulty, DIFFICULTY_GENTLE);
    robot_listen(robot);
}

static void visit_bag_and_tips(const Tour *tour)
{
    Robot *robot = tour->robot;
    PlayScreen *play = robot->app->play;
    robot_wait(robot, SETTLE_MS);
    see_things(tour, play->bag.things.at, 1);
    robot_press(robot, INTENT_NEXT);
    see_room(tour);
    point_at(tour, play_thing_box(play, play->held));
    play_hold(robot->app, NONE);
    bag_set_open(&play->bag, false);
    for (Lesson lesson = 0; lesson < LESSON_COUNT; lesson++) {
        play->tips = (Tips){.waiting = {lesson}, .count = 1};
        see(tour, "tip");
    }
}

/* Its names are numbers, which are in no language. The first two make the goal, or are wasted. */
static void visit_dead_end(const Tour *tour)
{
    Robot *robot = tour->robot;
    const char *database =
        robot_write(robot, "desktop/2.json",
                    "{\"title\": \"2\", \"goal\": \"3\", \"items\": {"
                    "\"1\": {\"carryable\": true}, \"2\": {\"carryable\": true},"
                    "\"3\": {\"carryable\": true, \"madeby\": [[\"1\", \"2\"]]},"
                    "\"4\": {\"carryable\": true, \"madeby\": [[\"1\", \"2\"]]}}}");
    const char *map = robot_write(
        robot, "desktop/3.json",
        "{\"start\": \"5\", \"output\": \"mix\", \"areas\": {\"5\": {}}, \"blocks\": {"
        "\"mix\": {\"type\": \"combine\", \"ingredient1\": \"x\", \"ingredient2\": \"x\"},"
        "\"x\": {\"type\": \"spawn\", \"area\": \"5\"}}}");
    robot_start(robot, (RunOptions){.database = database,
                                    .map = map,
                                    .seed = "1",
                                    .auxiliary = AUXILIARY_ALL,
                                    .no_spatial = true});
    PlayScreen *play = robot->app->play;
    for (ThingId thing = 0; thing < run_state(play->run)->things.count; thing++) {
        Errand errand = errand_to_do(command_on(COMMAND_TAKE, thing, NONE));
        for (Command next; state_exists(run_state(play->run), thing) &&
                           errand_next(&errand, play->run, &next) == ERRAND_GOING;) {
            play_apply(robot->app, next);
        }
    }
    play_use(robot->app, LIST_LAST(&play->bag.things),
             play->bag.things.at[play->bag.things.count - 2]);
    assert_screen(robot, "dialog");
    see(tour, "which-use");
    robot_choose_row(robot, 1);
    see(tour, "dead-end");
    robot_choose_id(robot, "dead-end.go-on");
    app_go(robot->app, SCREEN_PAUSE);
    see_menu(tour, "pause");
}

/* A file stands where the folder of saves should be. */
static void visit_failed_saves(const Tour *tour)
{
    Robot *robot = tour->robot;
    const char *saves = library_folder(robot->library, FOLDER_SAVES);
    assert_int_equal(rename(saves, path_join(robot->arena, robot->home, "gone")), 0);
    robot_write(robot, saves, "");
    robot_choose_id(robot, "pause.enemies-on");
    see(tour, "not-saved");
    visit(tour, "pause.restart");
    enter(tour, "pause.save-and-leave");
    robot_choose_id(robot, "pause.leave.yes");
    app_profile_changed(robot->app);
    see(tour, "not-saved");
    assert_int_equal(remove(saves), 0);
    assert_int_equal(rename(path_join(robot->arena, robot->home, "gone"), saves), 0);
}

static void win(const Tour *tour)
{
    Robot *robot = tour->robot;
    robot->after_command = see_command;
    robot->on_speech = see_speech;
    robot_press(robot, INTENT_HINT);
    robot_play(robot, NULL);
    robot_listen(robot);
    robot->after_command = robot->on_speech = NULL;
    robot_wait(robot, SETTLE_MS);
    assert_screen(robot, "win");
    see_menu(tour, "win");
}

static void watch(const Tour *tour)
{
    Robot *robot = tour->robot;
    const Game *game =
        game_start(robot->arena, robot->library,
                   (GameRequest){.options = {.database = tour->database, .seed = "1"}},
                   (Progress){0}, &(Outcome){0}, &robot->diagnostics);
    Run *run = run_start(robot->arena, game);
    play_watch(robot->app, run, bot_pilot(bot_create(robot->arena, run, 0)));
    robot_wait(robot, SETTLE_MS);
    see(tour, "watching");
    robot_press(robot, INTENT_CONFIRM);
    see(tour, "watching");
    robot->app->play->pilot_done = true;
    see(tour, "watched");
}

static void visit_saved_games(const Tour *tour)
{
    Robot *robot = tour->robot;
    app_go(robot->app, SCREEN_TITLE);
    see(tour, "title");
    const char *newest = slots_list(robot->arena, robot->library).at[0].path;
    robot_write(robot, newest, "{");
    robot_write(robot, file_backup_path(robot->arena, newest), "{");
    enter(tour, "title.saves");
    visit(tour, "saves.delete");
    robot_choose_row(robot, 0);
    see(tour, "damaged");
}

static void see_long_dialog(const Tour *tour)
{
    Text text = {.arena = tour->robot->arena};
    for (int number = 0; number < 500; number++) {
        text_addf(&text, "%d ", number);
    }
    dialog_add(dialog_open(tour->robot->app, text_string(&text), (Box){0}), "menu.ok", NULL, 0);
    see(tour, "long-dialog");
    back(tour);
}

static void see_loading(const Tour *tour)
{
    Robot *robot = tour->robot;
    loading_open(robot->app, (GameRequest){.options = {.database = tour->database, .seed = "1"}},
                 NULL);
    robot->app->now += SETTLE_MS;
    see(tour, "loading");
    robot_await_loading(robot);
    robot_listen(robot);
    robot_press(robot, INTENT_BAG);
    see(tour, "empty-bag");
    robot_press(robot, INTENT_PAUSE);
    visit(tour, "pause.restart");
}

void robot_tour(Robot *robot, const char *database, void (*look)(Robot *robot, const char *sight))
{
    Tour tour = {robot, database, look};
    robot->context = &tour;
    see_menu(&tour, "title");
    visit_new_game(&tour);
    visit_settings(&tour);
    visit_course(&tour);
    see_long_dialog(&tour);
    see_loading(&tour);
    visit_levels(&tour);
    find_scene(&tour, faces_earth);
    find_scene(&tour, faces_crates);
    find_scene(&tour, play_has_rung);
    find_scene(&tour, faces_statues);
    find_scene(&tour, carries_two_things);
    visit_pause_menu(&tour);
    visit_bag_and_tips(&tour);
    win(&tour);
    visit_dead_end(&tour);
    visit_failed_saves(&tour);
    watch(&tour);
    visit_saved_games(&tour);
    robot->context = NULL;
}
