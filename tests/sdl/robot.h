/* A player for the real app, on SDL's dummy drivers and a clock of its own. It has one device, and
 * reaches the app only through SDL's events; it reads the app's state as a person reads the screen.
 */
#pragma once

#include <stdio.h>

#include "sdl/app_loop.h"
#include "sdl/play/play_events.h"
#include "sdl/play/play_screen.h"
#include "sdl/screens/loading.h"
#include "support/test.h"

typedef struct Robot Robot;

struct Robot {
    Arena *arena;
    Diagnostics diagnostics;
    const char *home;
    Library *library;
    App *app;
    Device device;
    SDL_Joystick *pad;
    FILE *log;                           /* If not NULL, gets a line for each key and click. */
    void (*after_command)(Robot *robot); /* These two may be NULL. */
    void (*on_speech)(Robot *robot);
    void *context;
};

/* Outside a test, cmocka ends the program without a word unless this has been called. */
void robot_report_failures(void);

/* At the title screen, with a new and empty home folder. */
Robot *robot_create(Arena *arena, Device device);

/* Closes the app and removes the home folder. */
void robot_destroy(Robot *robot);

/* Closes the app and opens it again, as a player does the next day. */
void robot_relaunch(Robot *robot);

/* Lists a test three times, with a Robot for each device as its `*state`. */
#define ROBOT_TEST(test, device)                                                                   \
    ((struct CMUnitTest){#test " (" #device ")", test, robot_set_up_##device, robot_tear_down,     \
                         NULL})
#define ROBOT_TESTS(test)                                                                          \
    ROBOT_TEST(test, keyboard), ROBOT_TEST(test, mouse), ROBOT_TEST(test, controller)

int robot_set_up_keyboard(void **state);
int robot_set_up_mouse(void **state);
int robot_set_up_controller(void **state);
int robot_tear_down(void **state);

/* Lets time pass in one frame. */
void robot_wait(Robot *robot, int milliseconds);

void robot_send(Robot *robot, SDL_Event event);
void robot_key(Robot *robot, SDL_Scancode key, bool down);
void robot_tap(Robot *robot, SDL_Scancode key);
void robot_point(Robot *robot, Box box);
void robot_button(Robot *robot, Box box, int button, bool down);
void robot_click(Robot *robot, Box box, int button);
void robot_drop(Robot *robot, const char *path);

/* By key or button; with the mouse, by the tool for it. */
void robot_press(Robot *robot, Intent intent);

/* The open menu's row with that label or, failing that, the first that starts so. */
const MenuRow *robot_row(Robot *robot, const char *label);
void robot_choose_row(Robot *robot, int row);
void robot_choose(Robot *robot, const char *label);

/* The row that has that id in the catalogue, whatever the language. */
void robot_choose_id(Robot *robot, const char *id);

/* Turns a row until it shows the value. */
void robot_set(Robot *robot, const char *label, const char *value);

/* Enters text on the text screen, and finishes. */
void robot_type(Robot *robot, const char *text);

/* Waits for the loading screen to close. */
void robot_await_loading(Robot *robot);

/* Starts a game directly. */
void robot_start(Robot *robot, RunOptions options);

/* Writes a file below the home folder, and returns its path. */
const char *robot_write(Robot *robot, const char *name, const char *content);

const char *robot_screen(Robot *robot);
#define assert_screen(robot, name) assert_string_equal(robot_screen(robot), (name))

/* These are in robot_play.c. */

/* Reads through whatever is being said. */
void robot_listen(Robot *robot);

void robot_use(Robot *robot, ThingId thing, ThingId target);
void robot_aim(Robot *robot, DigSite site, const DigMove *aim, DigMove wanted);

/* Brings a command about with the robot's device. */
void robot_do(Robot *robot, Command command);

/* Does what the bot would until `enough`, which may be NULL, holds. False if it won first. */
bool robot_play(Robot *robot, bool (*enough)(const PlayScreen *play));

/* This is in robot_tour.c. From the title screen, it visits every screen, dialog and tip in any
 * language, and wins a game of that database. It calls `look` with a name for each sight. */
void robot_tour(Robot *robot, const char *database, void (*look)(Robot *robot, const char *sight));
