/* Usage: inputs SEED
 * Prints the keys and clicks that take a new player from the title screen to the win, by following
 * the bot in the real app. Lines are "key NAME", "click X Y BUTTON", "type TEXT" and "await
 * CAPTION". They turn instant text on, and then do not depend on timing. */
#include "sdl/robot.h"

enum {
    COMMANDS_PER_DEVICE = 25
};

static void change_device(Robot *robot)
{
    int *commands = robot->context;
    robot->device = ++*commands / COMMANDS_PER_DEVICE % 2 ? DEVICE_MOUSE : DEVICE_KEYBOARD;
}

int main(int count, char **arguments)
{
    if (count != 2) {
        (void)fputs("usage: inputs SEED\n", stderr);
        return 2;
    }
    robot_report_failures();
    Arena *arena = arena_create();
    Robot *robot = robot_create(arena, DEVICE_MOUSE);
    robot->log = stdout;
    robot_choose(robot, "Settings");
    robot_choose(robot, "Instant text");
    robot_choose(robot, "Back");
    robot->device = DEVICE_KEYBOARD;
    robot_choose(robot, "New game");
    robot_choose(robot, "Seed");
    (void)printf("await Seed\ntype %s\n", arguments[1]);
    robot_type(robot, arguments[1]);
    robot_choose(robot, "Start");
    robot_await_loading(robot);
    (void)printf("await %s\n",
                 story_title(play_story(robot->app).voice, run_game(robot->app->play->run)));

    robot->context = &(int){0};
    robot->after_command = change_device;
    robot_play(robot, NULL);
    robot_listen(robot);
    (void)printf("await The End\n");
    robot_destroy(robot);
    arena_destroy(arena);
    return 0;
}
