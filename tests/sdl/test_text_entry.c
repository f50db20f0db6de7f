/* Typing into the window: the caret, pasting on any layout, and input methods. */
#include "sdl/pixels.h"
#include "sdl/robot.h"

#include <string.h>

#include "sdl/screens/text_entry.h"
#include "sdl/widgets/text_field.h"

#define BOX ((Box){100, 100, 200, 36})

static void keep(App *app, void *context, const char *text)
{
    (void)app;
    Robot *robot = context;
    robot->context = arena_strdup(robot->arena, text);
}

static void open_with(Robot *robot, const char *text)
{
    text_entry_open(robot->app, "entry.done", text, keep, robot);
}

static void assert_entered(Robot *robot, const char *text)
{
    robot_type(robot, "");
    assert_string_equal(robot->context, text);
}

static void the_caret_moves_and_rubs_out_by_graphemes(void **state)
{
    Robot *robot = *state;
    open_with(robot, "aकि🇪🇸e\u0301👩\u200D🍳");
    static const SDL_Scancode KEYS[] = {SDL_SCANCODE_BACKSPACE, SDL_SCANCODE_LEFT,
                                        SDL_SCANCODE_BACKSPACE, SDL_SCANCODE_HOME,
                                        SDL_SCANCODE_KP_6,      SDL_SCANCODE_DELETE};
    for (int i = 0; i < COUNT_OF(KEYS); i++) {
        robot_tap(robot, KEYS[i]);
    }
    robot_type(robot, "b");
    assert_string_equal(robot->context, "abe\u0301");

    open_with(robot, "אב");
    robot_tap(robot, SDL_SCANCODE_RIGHT);
    robot_tap(robot, SDL_SCANCODE_BACKSPACE);
    assert_entered(robot, "ב");
}

static void paste_is_the_key_marked_v_or_the_one_in_its_place(void **state)
{
    static const struct {
        SDL_Keysym key;
        const char *text;
    } CASES[] = {
        {{SDL_SCANCODE_V, SDLK_v, KMOD_LCTRL, 0}, "crumb"},
        {{SDL_SCANCODE_V, 0x43C, KMOD_LCTRL, 0}, "crumb"},       /* Russian */
        {{SDL_SCANCODE_PERIOD, SDLK_v, KMOD_LCTRL, 0}, "crumb"}, /* Dvorak */
        {{SDL_SCANCODE_V, SDLK_k, KMOD_LCTRL, 0}, ""},
        {{SDL_SCANCODE_V, SDLK_v, KMOD_LCTRL | KMOD_RALT, 0}, ""}, /* AltGr types "@" in Czech. */
    };
    Robot *robot = *state;
    assert_true(clipboard_copy("crumb"));
    for (int i = 0; i < COUNT_OF(CASES); i++) {
        open_with(robot, "");
        robot_send(robot, (SDL_Event){.key = {.type = SDL_KEYDOWN, .keysym = CASES[i].key}});
        if (CASES[i].key.sym == 0x43C) {
            robot_send(robot, (SDL_Event){
                                  .text = {.type = SDL_TEXTINPUT, .text = "м"}}); /* As X11 does. */
        }
        assert_entered(robot, CASES[i].text);
    }
}

static Canvas screen_of(Robot *robot)
{
    Canvas copy = canvas_create(robot->arena);
    app_draw(robot->app);
    canvas_draw(&copy, cel_whole(&robot->app->painter.canvas.image), (Pixel){0, 0}, 1, UNTINTED);
    return copy;
}

static void composed_text_shows_until_it_is_settled(void **state)
{
    Robot *robot = *state;
    robot->app->settings.values[SETTING_REDUCED_MOTION] = 1;
    open_with(robot, "a");
    Canvas before = screen_of(robot);
    int caret = robot->app->display.caret.x;
    robot_send(robot, (SDL_Event){.edit = {.type = SDL_TEXTEDITING, .text = "まじょ", .start = 3}});
    Canvas during = screen_of(robot);
    assert_false(canvases_equal(&before, &during));
    assert_true(robot->app->display.caret.x >= caret + 3 * font_height(FONT_BODY));

    robot_tap(robot, SDL_SCANCODE_BACKSPACE);
    robot_tap(robot, SDL_SCANCODE_RETURN);
    assert_screen(robot, "text-entry");
    robot_send(robot, (SDL_Event){.text = {.type = SDL_TEXTINPUT, .text = "魔女"}});
    assert_entered(robot, "a魔女");
}

static void the_caret_stays_in_sight_in_a_full_field(void **state)
{
    static const char *const WORDS[] = {"crumb ", "פירור ", "a א 1 "};
    Robot *robot = *state;
    for (int i = 0; i < COUNT_OF(WORDS); i++) {
        TextField field = {0};
        for (int count = 0; count < TEXT_FIELD_BYTES; count++) {
            text_field_insert(&field, WORDS[i]);
        }
        assert_in_range(strlen(field.text), TEXT_FIELD_BYTES - 2, TEXT_FIELD_BYTES - 1);
        for (; field.caret > 0; field.caret = grapheme_before(field.text, field.caret)) {
            Box caret = text_field_draw(&field, &robot->app->painter, BOX);
            assert_in_range(caret.x + caret.width / 2, BOX.x, BOX.x + BOX.width);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ROBOT_TEST(the_caret_moves_and_rubs_out_by_graphemes, keyboard),
        ROBOT_TEST(paste_is_the_key_marked_v_or_the_one_in_its_place, keyboard),
        ROBOT_TEST(composed_text_shows_until_it_is_settled, keyboard),
        ROBOT_TEST(the_caret_stays_in_sight_in_a_full_field, keyboard),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
