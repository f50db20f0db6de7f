/* The parts of the window that need no screen: drawing, input and the settings file. */
#include "sdl/pixels.h"
#include "sdl/robot.h"

#include <string.h>

#include "base/random.h"
#include "sdl/media/image_file.h"
#include "sdl/media/tile_sheet.h"
#include "sdl/scene/terrain.h"

static void the_quick_way_to_draw_agrees_with_the_general_one(void **state)
{
    Random random = random_from_seed("cels", STREAM_COSMETICS);
    Image image = {ARENA_NEW(*state, Colour, (size_t)16 * 16), 16, 16};
    for (int i = 0; i < 16 * 16; i++) {
        image.pixels[i] = (Colour)random_next(&random) | (i % 2 ? 0xFF000000U : 0);
    }
    Canvas quick = canvas_create(*state);
    Canvas general = canvas_create(*state);
    for (int i = 0; i < 500; i++) {
        int x = random_between(&random, -40, CANVAS_WIDTH + 10);
        int y = random_between(&random, -40, CANVAS_HEIGHT + 10);
        canvas_draw(&quick, cel_whole(&image), (Pixel){x, y}, 2, UNTINTED);
        canvas_stretch(&general, cel_whole(&image), (Box){x, y, 32, 32}, UNTINTED);
    }
    assert_true(count_inked(&quick, WHOLE_CANVAS) > 0);
    assert_true(canvases_equal(&quick, &general));
}

static void a_cel_beyond_its_image_draws_nothing(void **state)
{
    Image image = {(Colour[]){COLOUR_GOLD}, 1, 1};
    Canvas canvas = canvas_create(*state);
    canvas_draw(&canvas, (Cel){&image, {0, 0, 16, 16}}, (Pixel){0, 0}, 2, UNTINTED);
    assert_int_equal(count_inked(&canvas, WHOLE_CANVAS), 0);
}

static void every_window_size_gives_whole_pixels_of_art(void **state)
{
    (void)state;
    for (int width = CANVAS_WIDTH; width < 4000; width += 37) {
        int height = CANVAS_HEIGHT + width * 7 % 1800;
        Box fit = display_fit(width, height);
        assert_int_equal(fit.width % 320, 0);
        assert_int_equal(fit.width / 320, fit.height / 200);
        assert_true(fit.width <= width && fit.height <= height);
        assert_true(fit.width + 320 > width || fit.height + 200 > height);
    }
}

static void walls_join_in_47_ways(void **state)
{
    (void)state;
    uint64_t seen = 0;
    for (unsigned neighbours = 0; neighbours < 256; neighbours++) {
        assert_in_range(tile_join_column(neighbours), 0, 46);
        seen |= UINT64_C(1) << tile_join_column(neighbours);
    }
    assert_int_equal(seen, (UINT64_C(1) << 47) - 1);
    assert_int_equal(tile_join_column(16 + 1), tile_join_column(1));
}

static void a_file_that_is_no_picture_loads_as_nothing(void **state)
{
    Robot *robot = *state;
    assert_null(
        image_load(robot->arena, robot_write(robot, "bad.png", "\x89PNG\r\n\x1a\nno")).pixels);
    Image wide = {ARENA_NEW(robot->arena, Colour, 3000), 3000, 1};
    const char *path = path_join(robot->arena, robot->home, "wide.png");
    assert_true(image_save(&wide, path, &robot->diagnostics));
    assert_null(image_load(robot->arena, path).pixels);
}

static Input key_event(Controls *controls, SDL_Scancode key, Uint32 type, int64_t now)
{
    Bindings bindings = bindings_default();
    SDL_Event event = {.key = {.type = type, .keysym = {.scancode = key}}};
    return controls_translate(controls, &bindings, &event, now);
}

static void a_held_key_repeats_at_walking_pace_and_stops_at_once(void **state)
{
    (void)state;
    Controls controls = {0};
    assert_int_equal(key_event(&controls, SDL_SCANCODE_D, SDL_KEYDOWN, 0).intent, INTENT_RIGHT);
    int steps = 0;
    for (int now = 0; now < 10 * STEP_MS; now += 16) {
        steps += controls_repeat(&controls, true, now).type == INPUT_INTENT;
    }
    assert_int_equal(steps, 9);
    key_event(&controls, SDL_SCANCODE_W, SDL_KEYDOWN, 2000);
    assert_int_equal(controls_repeat(&controls, true, 2200).intent, INTENT_UP);
    key_event(&controls, SDL_SCANCODE_W, SDL_KEYUP, 2200);
    assert_int_equal(controls_repeat(&controls, true, 2400).intent, INTENT_RIGHT);
    key_event(&controls, SDL_SCANCODE_D, SDL_KEYUP, 2400);
    assert_int_equal(controls_repeat(&controls, true, 9000).type, INPUT_NONE);
}

static void a_wavering_stick_counts_once(void **state)
{
    (void)state;
    static const Sint16 VALUES[] = {5000, 19000, 16000, 19000, 15000, 32000, 3000};
    Controls controls = {0};
    Bindings bindings = bindings_default();
    int presses = 0;
    for (int i = 0; i < COUNT_OF(VALUES); i++) {
        SDL_Event event = {.caxis = {.type = SDL_CONTROLLERAXISMOTION, .value = VALUES[i]}};
        Input input = controls_translate(&controls, &bindings, &event, 0);
        presses += input_is(&input, INTENT_RIGHT);
    }
    assert_int_equal(presses, 1);
    assert_int_equal(controls.held_count, 0);
}

static void rebinding_leaves_every_intent_a_key_of_its_own(void **state)
{
    (void)state;
    Random random = random_from_seed("keys", STREAM_COSMETICS);
    Bindings bindings = bindings_default();
    for (int round = 0; round < 2000; round++) {
        Intent intent = (Intent)random_below(&random, INTENT_COUNT);
        SDL_Scancode key = (SDL_Scancode)random_between(&random, SDL_SCANCODE_A, SDL_SCANCODE_UP);
        bindings_set(&bindings, intent, key);
        assert_int_equal(bindings.keys[intent][0], key);
        for (int other = 0; other < INTENT_COUNT; other++) {
            assert_int_equal(bindings_intent(&bindings, bindings.keys[other][0]), other);
        }
    }
}

static void the_first_formats_still_load(void **state)
{
    Diagnostics diagnostics = {.arena = *state};
    Settings settings = settings_load("tests/sdl/fixtures/settings-1.json", &diagnostics);
    Profile profile = profile_load(*state, "tests/sdl/fixtures/progress-1.json", &diagnostics);
    assert_no_errors(&diagnostics);
    assert_memory_equal(settings.values, ((int[]){3, 10, 0, 1, 1, 0, 1}), sizeof settings.values);
    assert_int_equal(bindings_intent(&settings.bindings, SDL_SCANCODE_I), INTENT_UP);
    assert_int_equal(bindings_intent(&settings.bindings, SDL_SCANCODE_F1), INTENT_HINT);
    assert_true(profile.has_won && profile_knows(&profile, "look") &&
                !profile_knows(&profile, "dig"));
    assert_int_equal(profile.course_solved, 12);
    assert_string_equal(settings.language, "");
    settings = settings_load("tests/sdl/fixtures/settings-1-language.json", &diagnostics);
    assert_no_errors(&diagnostics);
    assert_string_equal(settings.language, "es");
}

static void damaged_settings_give_the_defaults_and_name_the_line(void **state)
{
    static const char *const CASES[][2] = {
        {"{\"format\": 1,\n\"music\": 11}", "s.json:2: error: 'music'"},
        {"{\"format\": 1, \"music\": 0,\n\n\"peaceful\": 3}", "s.json:3: error: 'peaceful'"},
        {"{\"format\": 1, \"keys\": {\"up\": 99999}}", "s.json:1: error: 'up'"},
        {"{\"format\": 1, \"keys\": []}", "s.json:1: error: 'keys'"},
        {"{\"format\": 2, \"music\": 0}", "newer Crumbwitch"},
        {"{\"format\": 1, \"language\": 3}", "s.json:1: error: 'language'"},
        {"[]", "damaged"},
        {"{\"format\": 1, \"mus", "s.json:1: error"},
    };
    Robot *robot = *state;
    Settings usual = settings_default();
    for (int i = 0; i < COUNT_OF(CASES); i++) {
        Diagnostics diagnostics = {.arena = robot->arena};
        Settings settings = settings_load(robot_write(robot, "s.json", CASES[i][0]), &diagnostics);
        assert_reported(&diagnostics, CASES[i][1]);
        assert_true(settings.damaged);
        assert_memory_equal(settings.values, usual.values, sizeof usual.values);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(the_quick_way_to_draw_agrees_with_the_general_one),
        ARENA_TEST(a_cel_beyond_its_image_draws_nothing),
        cmocka_unit_test(every_window_size_gives_whole_pixels_of_art),
        cmocka_unit_test(walls_join_in_47_ways),
        ROBOT_TEST(a_file_that_is_no_picture_loads_as_nothing, keyboard),
        cmocka_unit_test(a_held_key_repeats_at_walking_pace_and_stops_at_once),
        cmocka_unit_test(a_wavering_stick_counts_once),
        cmocka_unit_test(rebinding_leaves_every_intent_a_key_of_its_own),
        ARENA_TEST(the_first_formats_still_load),
        ROBOT_TEST(damaged_settings_give_the_defaults_and_name_the_line, keyboard),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
