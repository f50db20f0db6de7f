#include "sdl/robot.h"

#include <ftw.h>
#include <stdlib.h>
#include <string.h>

enum {
    MOST_MOVES = 200, /* Of a cursor, before deciding that it will never arrive. */
    OPEN_FOLDERS = 8,
};

void robot_report_failures(void)
{
    SDL_setenv("CMOCKA_TEST_ABORT", "1", 1);
}

static void plug_in_controller(Robot *robot)
{
    int index = SDL_JoystickAttachVirtual(SDL_JOYSTICK_TYPE_GAMECONTROLLER, SDL_CONTROLLER_AXIS_MAX,
                                          SDL_CONTROLLER_BUTTON_MAX, 0);
    robot->pad = SDL_JoystickOpen(index);
    assert_non_null(robot->pad);
    SDL_JoystickSetVirtualAxis(robot->pad, SDL_CONTROLLER_AXIS_TRIGGERLEFT, SDL_JOYSTICK_AXIS_MIN);
    SDL_JoystickSetVirtualAxis(robot->pad, SDL_CONTROLLER_AXIS_TRIGGERRIGHT, SDL_JOYSTICK_AXIS_MIN);
    robot_wait(robot, 1);
    robot_wait(robot, 1);
}

static void launch(Robot *robot)
{
    SDL_setenv("SDL_VIDEODRIVER", "dummy", 1);
    SDL_setenv("SDL_AUDIODRIVER", "dummy", 0);
    SDL_SetHint(SDL_HINT_JOYSTICK_ALLOW_BACKGROUND_EVENTS, "1");
    robot->app = app_open(robot->library, APP_WINDOWED, &robot->diagnostics);
    assert_no_errors(&robot->diagnostics);
    assert_non_null(robot->app);
    robot->app->now = 0;
    app_go(robot->app, SCREEN_TITLE);
    robot_wait(robot, 1000);
    if (robot->device == DEVICE_CONTROLLER) {
        plug_in_controller(robot);
    }
}

Robot *robot_create(Arena *arena, Device device)
{
    const char *temporary = getenv("TMPDIR");
    SDL_setenv("LC_ALL", "C", 1); /* The robot reads English. */
    Robot *robot = ARENA_NEW(arena, Robot, 1);
    *robot = (Robot){.arena = arena, .diagnostics = {.arena = arena}, .device = device};
    robot->home =
        mkdtemp(string_format(arena, "%s/crumbwitch-XXXXXX", temporary ? temporary : "/tmp"));
    assert_non_null(robot->home);
    robot->library = library_open_at(arena, ".", robot->home);
    launch(robot);
    return robot;
}

void robot_relaunch(Robot *robot)
{
    app_close(robot->app);
    launch(robot);
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *walk)
{
    (void)status;
    (void)kind;
    (void)walk;
    return remove(path);
}

void robot_destroy(Robot *robot)
{
    app_close(robot->app);
    nftw(robot->home, remove_entry, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS);
}

static int set_up(void **state, Device device)
{
    *state = robot_create(arena_create(), device);
    return 0;
}

int robot_set_up_keyboard(void **state)
{
    return set_up(state, DEVICE_KEYBOARD);
}

int robot_set_up_mouse(void **state)
{
    return set_up(state, DEVICE_MOUSE);
}

int robot_set_up_controller(void **state)
{
    return set_up(state, DEVICE_CONTROLLER);
}

int robot_tear_down(void **state)
{
    Robot *robot = *state;
    robot_destroy(robot);
    arena_destroy(robot->arena);
    return 0;
}

void robot_wait(Robot *robot, int milliseconds)
{
    app_frame(robot->app, robot->app->now + milliseconds);
}

/* Takes the waiting events without the cost of a picture. */
static void deliver(Robot *robot)
{
    app_step(robot->app, robot->app->now + 1);
}

void robot_send(Robot *robot, SDL_Event event)
{
    assert_int_equal(SDL_PushEvent(&event), 1);
    deliver(robot);
}

void robot_key(Robot *robot, SDL_Scancode key, bool down)
{
    SDL_Keysym keysym = {.scancode = key, .sym = SDL_GetKeyFromScancode(key)};
    robot_send(robot,
               (SDL_Event){.key = {.type = down ? SDL_KEYDOWN : SDL_KEYUP, .keysym = keysym}});
}

void robot_tap(Robot *robot, SDL_Scancode key)
{
    if (robot->log) {
        (void)fprintf(robot->log, "key %s\n", SDL_GetScancodeName(key));
    }
    robot_key(robot, key, true);
    robot_key(robot, key, false);
}

static Pixel middle(Box box)
{
    assert_true(box.width > 0);
    return (Pixel){box.x + box.width / 2, box.y + box.height / 2};
}

static Pixel in_window(const Robot *robot, Box box)
{
    Pixel size = {0};
    SDL_GetWindowSize(robot->app->display.window, &size.x, &size.y);
    Box fit = display_fit(size.x, size.y);
    Pixel at = middle(box);
    return (Pixel){fit.x + at.x * fit.width / CANVAS_WIDTH,
                   fit.y + at.y * fit.height / CANVAS_HEIGHT};
}

void robot_point(Robot *robot, Box box)
{
    Pixel at = in_window(robot, box);
    robot_send(robot, (SDL_Event){.motion = {.type = SDL_MOUSEMOTION, .x = at.x, .y = at.y}});
}

void robot_button(Robot *robot, Box box, int button, bool down)
{
    Pixel at = in_window(robot, box);
    robot_send(robot, (SDL_Event){.button = {.type = down ? SDL_MOUSEBUTTONDOWN : SDL_MOUSEBUTTONUP,
                                             .button = (Uint8)button,
                                             .x = at.x,
                                             .y = at.y}});
}

void robot_click(Robot *robot, Box box, int button)
{
    if (robot->log) {
        (void)fprintf(robot->log, "click %d %d %d\n", middle(box).x, middle(box).y, button);
    }
    robot_point(robot, box);
    robot_button(robot, box, button, true);
    robot_button(robot, box, button, false);
}

void robot_drop(Robot *robot, const char *path)
{
    SDL_Event event = {.drop = {.type = SDL_DROPFILE, .file = SDL_strdup(path)}};
    assert_int_equal(SDL_PushEvent(&event), 1); /* The app frees the path. */
    deliver(robot);
}

static void set_button(Robot *robot, int button, bool down)
{
    if (button >= BUTTON_LEFT_TRIGGER) {
        SDL_JoystickSetVirtualAxis(robot->pad,
                                   SDL_CONTROLLER_AXIS_TRIGGERLEFT + button - BUTTON_LEFT_TRIGGER,
                                   down ? SDL_JOYSTICK_AXIS_MAX : SDL_JOYSTICK_AXIS_MIN);
    } else {
        assert_int_equal(SDL_JoystickSetVirtualButton(robot->pad, button, down), 0);
    }
    deliver(robot);
}

static void click_tool(Robot *robot, Intent intent)
{
    const Tool *tools = play_tools(robot->app->play);
    for (int tool = 0; tool < TOOL_COUNT; tool++) {
        if (tools[tool].intent == intent) {
            robot_click(robot, toolbar_box(tool), SDL_BUTTON_LEFT);
            return;
        }
    }
    assert_int_equal(intent, INTENT_BAG);
    robot_click(robot, BAG_BUTTON, SDL_BUTTON_LEFT);
}

void robot_press(Robot *robot, Intent intent)
{
    if (robot->device == DEVICE_KEYBOARD) {
        robot_tap(robot, robot->app->settings.bindings.keys[intent][0]);
    } else if (robot->device == DEVICE_CONTROLLER) {
        set_button(robot, INTENT_SPECS[intent].button, true);
        set_button(robot, INTENT_SPECS[intent].button, false);
    } else if (intent == INTENT_BACK) {
        robot_click(robot, (Box){0, 0, 2, 2}, SDL_BUTTON_RIGHT);
    } else {
        click_tool(robot, intent);
    }
}

const char *robot_screen(Robot *robot)
{
    return app_top(robot->app)->screen->name;
}

static int find_row(Robot *robot, const char *label)
{
    const Menu *menu = &app_top(robot->app)->menu;
    int found = NONE;
    for (int row = menu->rows.count - 1; row >= 0; row--) {
        if (string_equal(menu->rows.at[row].label, label)) {
            return row;
        }
        found = string_starts_with(menu->rows.at[row].label, label) ? row : found;
    }
    if (found == NONE) {
        fail_msg("the %s screen has no row '%s'", robot_screen(robot), label);
    }
    return found;
}

const MenuRow *robot_row(Robot *robot, const char *label)
{
    int row = find_row(robot, label);
    return &app_top(robot->app)->menu.rows.at[row];
}

/* One move nearer the row. False once it can be chosen. */
static bool approach_row(Robot *robot, int row)
{
    const Menu *menu = &app_top(robot->app)->menu;
    bool later = row > menu->chosen;
    if (robot->device == DEVICE_MOUSE) {
        if (menu_row_box(menu, row).width > 0) {
            return false;
        }
        robot_send(robot, (SDL_Event){.wheel = {.type = SDL_MOUSEWHEEL, .y = later ? -1 : 1}});
    } else if (row == menu->chosen) {
        return false;
    } else if (menu_row_box(menu, row).y == menu_row_box(menu, menu->chosen).y) {
        robot_press(robot, later ? INTENT_RIGHT : INTENT_LEFT);
    } else {
        robot_press(robot, later ? INTENT_DOWN : INTENT_UP);
    }
    return true;
}

void robot_choose_row(Robot *robot, int row)
{
    for (int moves = 0; approach_row(robot, row); moves++) {
        assert_true(moves < MOST_MOVES);
    }
    app_draw(robot->app);
    if (robot->device == DEVICE_MOUSE) {
        Box box = menu_row_box(&app_top(robot->app)->menu, row);
        robot_click(robot, (Box){box.x + box.width / 2, box.y, box.width / 2, box.height},
                    SDL_BUTTON_LEFT);
    } else {
        robot_press(robot, INTENT_CONFIRM);
    }
}

void robot_choose(Robot *robot, const char *label)
{
    robot_choose_row(robot, find_row(robot, arena_strdup(robot->arena, label)));
}

void robot_choose_id(Robot *robot, const char *id)
{
    const Menu *menu = &app_top(robot->app)->menu;
    for (int row = 0; row < menu->rows.count; row++) {
        if (menu->rows.at[row].id && string_equal(menu->rows.at[row].id, id)) {
            robot_choose_row(robot, row);
            return;
        }
    }
    robot_choose(robot, app_word(robot->app, id));
}

void robot_set(Robot *robot, const char *label, const char *value)
{
    for (int turns = 0; !string_equal(robot_row(robot, label)->value, value); turns++) {
        assert_true(turns < MOST_MOVES);
        robot_choose(robot, label);
    }
}

void robot_type(Robot *robot, const char *text)
{
    assert_screen(robot, "text-entry");
    for (; *text; text++) {
        SDL_Event typed = {.text = {.type = SDL_TEXTINPUT, .text = {*text}}};
        if (robot->device == DEVICE_KEYBOARD) {
            robot_send(robot, typed);
        } else {
            robot_choose(robot,
                         *text == ' ' ? app_word(robot->app, "entry.space") : typed.text.text);
        }
    }
    if (robot->device == DEVICE_KEYBOARD) {
        robot_tap(robot, SDL_SCANCODE_RETURN);
    } else {
        robot_choose_id(robot, "entry.done");
    }
}

void robot_await_loading(Robot *robot)
{
    while (string_equal(robot_screen(robot), "loading") && !robot->app->quitting) {
        SDL_Delay(1);
        app_step(robot->app, robot->app->now);
    }
}

void robot_start(Robot *robot, RunOptions options)
{
    loading_open(robot->app, (GameRequest){.options = options}, NULL);
    robot_await_loading(robot);
    assert_screen(robot, "play");
}

const char *robot_write(Robot *robot, const char *name, const char *content)
{
    const char *path = name[0] == '/' ? name : path_join(robot->arena, robot->home, name);
    folder_make(path_folder(robot->arena, path), &robot->diagnostics);
    file_write(path, bytes_of_string(content), BACKUP_NONE, &robot->diagnostics);
    assert_no_errors(&robot->diagnostics);
    return path;
}
