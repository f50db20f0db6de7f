/* The parts of the window that need no screen: drawing, text, input and the settings file. */
#include "sdl/robot.h"

#include <string.h>

#include "base/random.h"
#include "sdl/media/image_file.h"
#include "sdl/media/tile_sheet.h"
#include "sdl/scene/terrain.h"

static Colour pixel_at(const Canvas *canvas, int x, int y)
{
    return canvas->image.pixels[y * CANVAS_WIDTH + x];
}

static bool canvases_equal(const Canvas *a, const Canvas *b)
{
    return memcmp(a->image.pixels, b->image.pixels,
                  sizeof(Colour) * CANVAS_WIDTH * CANVAS_HEIGHT) == 0;
}

static int count_inked(const Canvas *canvas, Box box)
{
    int count = 0;
    for (int i = 0; i < box.width * box.height; i++) {
        count += pixel_at(canvas, box.x + i % box.width, box.y + i / box.width) != 0;
    }
    return count;
}

static Pen pen_of(Robot *robot)
{
    return painter_pen(&robot->app->painter, COLOUR_WHITE, ALIGN_LEFT);
}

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

static void wrapping_keeps_every_letter_and_never_overflows(void **state)
{
    static const char *const WORDS[] = {
        "a",    "sandwich", "Ünïcödé", "魔女のサンドイッチ",
        "שלום", " ",        "\n",      "Donaudampfschifffahrtsgesellschaftskapitän"};
    Robot *robot = *state;
    Random random = random_from_seed("words", STREAM_COSMETICS);
    for (int round = 0; round < 200; round++) {
        Text text = {.arena = robot->arena};
        for (int i = 0; i < 20; i++) {
            text_addf(&text, "%s ", WORDS[random_below(&random, COUNT_OF(WORDS))]);
        }
        int width = random_between(&random, 24, 500);
        StringList lines = lettering_wrap(robot->arena, pen_of(robot), text_string(&text), width);
        const char *rest = text_string(&text);
        for (int i = 0; i < lines.count; i++) {
            assert_true(lettering_width(pen_of(robot), lines.at[i]) <= width);
            const char *line = lines.at[i] + strspn(lines.at[i], " ");
            rest += strspn(rest, " \n");
            assert_true(string_starts_with(rest, line));
            rest += strlen(line);
        }
        assert_int_equal(rest[strspn(rest, " \n")], '\0');
    }
}

static void long_text_stays_in_its_box(void **state)
{
    Robot *robot = *state;
    Text text = {.arena = robot->arena};
    for (int i = 0; i < 500; i++) {
        text_add(&text, "crumbs ");
    }
    Canvas canvas = canvas_create(robot->arena);
    Box box = {100, 100, 200, 60};
    lettering_draw(&canvas, pen_of(robot), box, text_string(&text));
    lettering_paragraph(&canvas, pen_of(robot), box, text_string(&text));
    assert_true(count_inked(&canvas, box) > 0);
    assert_int_equal(count_inked(&canvas, box), count_inked(&canvas, WHOLE_CANVAS));
}

static Canvas lettered(Robot *robot, const char *text)
{
    Canvas canvas = canvas_create(robot->arena);
    lettering_draw(&canvas, pen_of(robot), (Box){0, 0, 100, 20}, text);
    return canvas;
}

static void other_scripts_have_glyphs_of_their_own(void **state)
{
    static const char *const LETTERS[] = {"\uFFFD", "Ж", "魔", "女", "한", "ก", "क", "ب", "🍞"};
    Canvas last = lettered(*state, "");
    for (int i = 0; i < COUNT_OF(LETTERS); i++) {
        Canvas canvas = lettered(*state, LETTERS[i]);
        assert_true(count_inked(&canvas, (Box){0, 0, 100, 20}) > 0);
        assert_false(canvases_equal(&canvas, &last));
        last = canvas;
    }
}

static void hebrew_runs_from_right_to_left(void **state)
{
    Canvas word = lettered(*state, "אב");
    Canvas apart = lettered(*state, "ב");
    Box second = {lettering_width(pen_of(*state), "ב"), 0, 50, 20};
    lettering_draw(&apart, pen_of(*state), second, "א");
    assert_true(canvases_equal(&word, &apart));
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
        ROBOT_TEST(wrapping_keeps_every_letter_and_never_overflows, keyboard),
        ROBOT_TEST(long_text_stays_in_its_box, keyboard),
        ROBOT_TEST(other_scripts_have_glyphs_of_their_own, keyboard),
        ROBOT_TEST(hebrew_runs_from_right_to_left, keyboard),
        ROBOT_TEST(a_file_that_is_no_picture_loads_as_nothing, keyboard),
        cmocka_unit_test(a_held_key_repeats_at_walking_pace_and_stops_at_once),
        cmocka_unit_test(a_wavering_stick_counts_once),
        cmocka_unit_test(rebinding_leaves_every_intent_a_key_of_its_own),
        ARENA_TEST(the_first_formats_still_load),
        ROBOT_TEST(damaged_settings_give_the_defaults_and_name_the_line, keyboard),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
