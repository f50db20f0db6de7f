/* Usage: screenshots FOLDER
 * Plays the real game with the tests' robot, and saves a picture of each screen in the folder,
 * and the frames of a short film in FOLDER/film. */
#include "sdl/robot.h"

#include "run/hint.h"
#include "run/riddle_props.h"
#include "run/riddle_view.h"
#include "sdl/media/image_file.h"
#include "sdl/scene/terrain.h"

enum {
    FILM_FRAME_MS = 60,
    FILM_FRAMES = 260,
    SETTLE_MS = 5000,
};

typedef struct {
    const char *folder;
    int frames;
} Camera;

static void save(Robot *robot, const char *name)
{
    const Camera *camera = robot->context;
    const char *path = string_format(robot->arena, "%s/%s.png", camera->folder, name);
    folder_make(path_folder(robot->arena, path), &robot->diagnostics);
    image_save(&robot->app->painter.canvas.image, path, &robot->diagnostics);
    assert_no_errors(&robot->diagnostics);
}

static void shoot(Robot *robot, const char *name)
{
    if (robot->app->play) {
        robot->app->play->tips = (Tips){0};
    }
    robot->app->notice = NULL;
    robot_wait(robot, SETTLE_MS);
    save(robot, name);
}

static void film(Robot *robot, int milliseconds)
{
    Camera *camera = robot->context;
    robot->app->play->tips = (Tips){0};
    for (int spent = 0; spent < milliseconds && camera->frames < FILM_FRAMES;
         spent += FILM_FRAME_MS) {
        robot_wait(robot, FILM_FRAME_MS);
        save(robot, string_format(robot->arena, "film/%03d", camera->frames++));
    }
}

static void film_command(Robot *robot)
{
    Events events = run_events(robot->app->play->run);
    int scrolling = events_find(events, EVENT_ENTERED) ? 3 * STEP_MS : STEP_MS;
    film(robot, events.worth_saving ? 8 * STEP_MS : scrolling);
}

static void film_speech(Robot *robot)
{
    film(robot, 25 * FILM_FRAME_MS);
}

static ThingId asker_in_room(const PlayScreen *play)
{
    RoomView room = view_room(play->run);
    for (int i = 0; i < room.thing_count; i++) {
        ThingView view = view_thing(play->run, room.things[i]);
        if (view.wants && view.kind == THING_CHARACTER) {
            return view.id;
        }
    }
    return NONE;
}

static bool is_lively(const PlayScreen *play)
{
    const Room *room = view_room(play->run).room;
    Point water[ROOM_TILES];
    bool pretty =
        tiles_find(&room->tiles, TILE_WATER, water) > 0 && !string_equal(room->theme, "clouds");
    return pretty && asker_in_room(play) != NONE && view_room(play->run).thing_count >= 3 &&
           play->bag.things.count >= 2;
}

static bool is_well_on(const PlayScreen *play)
{
    return play->bag.things.count >= 3 && view_room(play->run).room->area >= 2;
}

static bool has_dug(const PlayScreen *play)
{
    return play_faces_board(play, SPATIAL_DIG) &&
           string_equal(view_room(play->run).room->theme, "grass") &&
           view_room(play->run).board_state->dig.move_count > 0;
}

static bool is_among_enemies(const PlayScreen *play)
{
    RoomView room = view_room(play->run);
    Point water[ROOM_TILES];
    return room.enemy_count >= 3 && tiles_find(&room.room->tiles, TILE_WATER, water) > 0 &&
           point_distance(room.enemies[0].at, run_witch(play->run).site.at) < 6 &&
           play->bag.things.count >= 2;
}

static bool faces_riddle(const PlayScreen *play, RiddleKind kind)
{
    RiddleView view = riddle_view_here(play->run);
    return riddle_is_posed(&view) && view.logic->kind == kind;
}

static bool faces_bells(const PlayScreen *play)
{
    return faces_riddle(play, RIDDLE_ORDER);
}

static bool faces_statues(const PlayScreen *play)
{
    return faces_riddle(play, RIDDLE_PICK);
}

/* Content changes, so a seed that has the wanted scene is searched for and not written down. */
static void find_scene(Robot *robot, RunOptions options, bool (*wanted)(const PlayScreen *play))
{
    for (int seed = 1;; seed++) {
        assert_true(seed < 100);
        options.seed = string_format(robot->arena, "%d", seed);
        robot_start(robot, options);
        if (robot_play(robot, wanted)) {
            robot_listen(robot);
            return;
        }
    }
}

static void shoot_conversation(Robot *robot, const char *database, const char *name)
{
    find_scene(robot, (RunOptions){.database = database}, is_lively);
    const PlayScreen *play = robot->app->play;
    robot_click(robot, play_thing_box(play, asker_in_room(play)), SDL_BUTTON_LEFT);
    while (play->on_errand) {
        robot_wait(robot, STEP_MS);
    }
    robot_tap(robot, SDL_SCANCODE_F1);
    shoot(robot, name);
}

static void carry_out(Robot *robot, Errand errand)
{
    Command command;
    while (errand_next(&errand, robot->app->play->run, &command) == ERRAND_GOING) {
        play_apply(robot->app, command);
    }
    speech_close(&robot->app->play->speech);
}

/* With one fact still to be found, and any bells begun. */
static void shoot_riddle(Robot *robot, const char *database, RiddleKind kind, const char *name)
{
    find_scene(robot, (RunOptions){.database = database, .peaceful = true},
               kind == RIDDLE_ORDER ? faces_bells : faces_statues);
    const Run *run = robot->app->play->run;
    RiddleView view = riddle_view_here(run);
    for (; view.heard_count < view.logic->fact_count - 1; view = riddle_view(run, view.id)) {
        carry_out(robot, errand_to_do(command_on(COMMAND_TALK, view.teller, NONE)));
    }
    Site plaque = {view.board->room, board_threshold(view.board, riddle_front(view.board))};
    carry_out(robot, (Errand){.site = plaque, .wish = command_plain(COMMAND_WAIT)});
    for (int i = 0; i < riddle_length(view.logic) / 2; i++) {
        ThingId bell = riddle_prop_find(run_things(run), view.board, view.logic->answer[i]);
        carry_out(robot, errand_to_do(command_on(COMMAND_CHOOSE, bell, NONE)));
    }
    shoot(robot, name);
}

static void shoot_game(Robot *robot)
{
    shoot_conversation(robot, NULL, "talk");
    robot_listen(robot);
    shoot(robot, "play");
    robot->after_command = film_command;
    robot->on_speech = film_speech;
    robot_play(robot, NULL);
    robot->after_command = robot->on_speech = NULL;
    robot_listen(robot);
    shoot(robot, "win");

    find_scene(robot, (RunOptions){0}, is_well_on);
    robot_press(robot, INTENT_MAP);
    shoot(robot, "map");
    robot_press(robot, INTENT_BACK);
    robot_press(robot, INTENT_JOURNAL);
    shoot(robot, "journal");

    find_scene(robot, (RunOptions){0}, has_dug);
    robot_press(robot, INTENT_HINT);
    assert_true(hint_shown_piece(robot->app->play->run, &robot->app->play->aim));
    speech_close(&robot->app->play->speech);
    shoot(robot, "dig");
    shoot_riddle(robot, NULL, RIDDLE_ORDER, "riddle");
    shoot_riddle(robot, "city", RIDDLE_PICK, "statues");
    shoot_conversation(robot, "dream", "dream");
    shoot_conversation(robot, "city", "city");
}

int main(int count, char **arguments)
{
    if (count != 2) {
        (void)fputs("usage: screenshots FOLDER\n", stderr);
        return 2;
    }
    robot_report_failures();
    Arena *arena = arena_create();
    Robot *robot = robot_create(arena, DEVICE_KEYBOARD);
    robot->context = &(Camera){.folder = arguments[1]};
    shoot(robot, "title");
    robot_choose(robot, "New game");
    shoot(robot, "new-game");
    shoot_game(robot);
    app_use_pack(robot->app, NULL);
    app_go(robot->app, SCREEN_TITLE);
    robot_choose(robot, "Saved games");
    shoot(robot, "saved-games");
    find_scene(robot, (RunOptions){.database = "station"}, is_among_enemies);
    shoot(robot, "station");
    robot_destroy(robot);
    arena_destroy(arena);
    return 0;
}
