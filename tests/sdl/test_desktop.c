/* The window as a guest of the desktop: its keypad, its screensaver and its graphics driver. */
#include "sdl/robot.h"

static void the_keypad_walks_unless_it_is_bound_to_something_else(void **state)
{
    Robot *robot = *state;
    robot_start(robot, (RunOptions){.database = "water", .seed = "1"});
    robot_listen(robot);
    static const struct {
        SDL_Scancode key;
        int dx, dy;
    } STEPS[] = {{SDL_SCANCODE_KP_4, -1, 0},
                 {SDL_SCANCODE_KP_6, 1, 0},
                 {SDL_SCANCODE_KP_8, 0, -1},
                 {SDL_SCANCODE_KP_2, 0, 1}};
    const Run *run = play_story(robot->app).run;
    for (int i = 0; i < COUNT_OF(STEPS); i++) {
        Site before = run_witch(run).site;
        robot_tap(robot, STEPS[i].key);
        robot_wait(robot, 2 * STEP_MS);
        assert_int_equal(run_witch(run).site.at.x, before.at.x + STEPS[i].dx);
        assert_int_equal(run_witch(run).site.at.y, before.at.y + STEPS[i].dy);
    }
    Bindings bindings = bindings_default();
    bindings_set(&bindings, INTENT_HINT, SDL_SCANCODE_KP_8);
    assert_int_equal(bindings_intent(&bindings, SDL_SCANCODE_KP_8), INTENT_HINT);
}

static void only_a_controller_in_use_holds_off_the_screensaver(void **state)
{
    Robot *robot = *state;
    assert_true(SDL_IsScreenSaverEnabled());
    robot_press(robot, INTENT_DOWN);
    robot_wait(robot, 60 * 1000);
    assert_int_equal(SDL_IsScreenSaverEnabled(), robot->device != DEVICE_CONTROLLER);
    robot_wait(robot, 10 * 60 * 1000);
    assert_true(SDL_IsScreenSaverEnabled());
}

static Colour shown_in_the_middle(const Display *display)
{
    Colour colour = 0;
    SDL_Rect middle = {0, 0, 1, 1};
    SDL_GetRendererOutputSize(display->renderer, &middle.x, &middle.y);
    middle = (SDL_Rect){middle.x / 2, middle.y / 2, 1, 1};
    assert_int_equal(SDL_RenderReadPixels(display->renderer, &middle, SDL_PIXELFORMAT_ARGB8888,
                                          &colour, sizeof colour),
                     0);
    return colour;
}

static void the_picture_comes_back_after_a_render_reset(void **state)
{
    Robot *robot = *state;
    Display *display = &robot->app->display;
    Canvas canvas = canvas_create(robot->arena);
    canvas_fill(&canvas, WHOLE_CANVAS, COLOUR_GOLD);
    display_present(display, &canvas);
    static const Uint32 RESETS[] = {SDL_RENDER_TARGETS_RESET, SDL_RENDER_DEVICE_RESET};
    for (int i = 0; i < COUNT_OF(RESETS); i++) {
        SDL_RenderClear(display->renderer);
        assert_int_not_equal(shown_in_the_middle(display), COLOUR_GOLD);
        if (RESETS[i] == SDL_RENDER_DEVICE_RESET) {
            SDL_DestroyTexture(display->texture);
            display->texture = NULL;
        }
        display_filter(display, &(SDL_Event){.type = RESETS[i]});
        display_present(display, &canvas);
        assert_int_equal(shown_in_the_middle(display), COLOUR_GOLD);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ROBOT_TEST(the_keypad_walks_unless_it_is_bound_to_something_else, keyboard),
        ROBOT_TEST(only_a_controller_in_use_holds_off_the_screensaver, keyboard),
        ROBOT_TEST(only_a_controller_in_use_holds_off_the_screensaver, controller),
        ROBOT_TEST(the_picture_comes_back_after_a_render_reset, keyboard),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
