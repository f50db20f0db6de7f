/* Text in any script: shaping, wrapping and drawing it. */
#include "sdl/pixels.h"
#include "sdl/robot.h"

#include <string.h>

#include "base/random.h"
#include "base/utf8.h"

static Pen pen_of(Robot *robot)
{
    return painter_pen(&robot->app->painter, COLOUR_WHITE, ALIGN_LEFT);
}

static const char *unmarked(const char *line)
{
    const char *rest = line;
    uint32_t first = utf8_next(&rest);
    return first == 0x200E || first == 0x200F ? rest : line;
}

static bool is_between_graphemes(const char *text, const char *place)
{
    while (text < place) {
        text = grapheme_end(text);
    }
    return text == place;
}

static ShapedLine shaped(Robot *robot, const char *text)
{
    return shaper_shape(robot->app->painter.shaper, FONT_BODY, text, strlen(text));
}

static const Glyph *glyph_of(Robot *robot, const char *text, int from_left)
{
    ShapedLine line = shaped(robot, text);
    assert_true(from_left < line.glyphs.count);
    return line.glyphs.at[from_left].glyph;
}

static void wrapping_keeps_every_letter_and_never_overflows(void **state)
{
    static const char *const WORDS[] = {"a",
                                        "sandwich",
                                        "Ünïcödé",
                                        "魔女のサンドイッチ",
                                        "שלום",
                                        "हिन्दी",
                                        "ผู้ใหญ่ผู้ใหญ่",
                                        "q\u0307q\u0307q\u0307q\u0307",
                                        "🇪🇸🇵🇱👩\u200D🍳",
                                        " ",
                                        "\n",
                                        "Donaudampfschifffahrtsgesellschaftskapitän"};
    Robot *robot = *state;
    Random random = random_from_seed("words", STREAM_COSMETICS);
    for (int round = 0; round < 200; round++) {
        Text text = {.arena = robot->arena};
        for (int i = 0; i < 20; i++) {
            text_addf(&text, "%s ", WORDS[random_below(&random, COUNT_OF(WORDS))]);
        }
        int width = random_between(&random, 32, 500);
        StringList lines = lettering_wrap(robot->arena, pen_of(robot), text_string(&text), width);
        const char *rest = text_string(&text);
        for (int i = 0; i < lines.count; i++) {
            assert_true(lettering_width(pen_of(robot), lines.at[i]) <= width);
            const char *line = unmarked(lines.at[i]);
            line += strspn(line, " ");
            rest += strspn(rest, " \n");
            assert_true(string_starts_with(rest, line));
            assert_true(is_between_graphemes(text_string(&text), rest));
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

static void a_grapheme_is_what_a_reader_calls_a_character(void **state)
{
    static const char *const ONES[] = {
        "e\u0323\u0302", "👩\u200D🍳", "🇪🇸", "👍🏽", "क्षि", "ที่", "\u1112\u1161\u11AB"};
    for (int i = 0; i < COUNT_OF(ONES); i++) {
        const char *thrice = string_format(*state, "%s%s%s", ONES[i], ONES[i], ONES[i]);
        assert_int_equal(graphemes_count(thrice), 3);
        assert_int_equal(graphemes_prefix(thrice, 1), strlen(ONES[i]));
        assert_int_equal(grapheme_before(thrice, strlen(thrice)), 2 * strlen(ONES[i]));
    }
}

static void marks_sit_on_their_letters(void **state)
{
    Canvas composed = lettered(*state, "é й 한");
    Canvas decomposed = lettered(*state, "e\u0301 и\u0306 \u1112\u1161\u11AB");
    assert_true(canvases_equal(&composed, &decomposed));
    static const char *const MARKED[] = {"q\u0307", "x\u0323", "ש\u05B8",
                                         "ب\u064E", "ท\u0E35", "क\u0941"};
    for (int i = 0; i < COUNT_OF(MARKED); i++) {
        ShapedLine line = shaped(*state, MARKED[i]);
        assert_int_equal(line.glyphs.count, 2);
        const PlacedGlyph *a = &line.glyphs.at[0];
        const PlacedGlyph *b = &line.glyphs.at[1];
        assert_true(a->at.x < b->at.x + b->glyph->image.width);
        assert_true(b->at.x < a->at.x + a->glyph->image.width);
        assert_int_equal(line.width, larger(a->glyph->advance, b->glyph->advance));
    }
}

static void arabic_letters_join(void **state)
{
    static const char *const FORMS[] = {"\uFE90", "\uFE92", "\uFE91"}; /* Last, middle and first. */
    for (int i = 0; i < COUNT_OF(FORMS); i++) {
        assert_ptr_equal(glyph_of(*state, "ببب", i), glyph_of(*state, FORMS[i], 0));
    }
    assert_int_equal(shaped(*state, "لا").glyphs.count, 1);
    assert_ptr_equal(glyph_of(*state, "لا", 0), glyph_of(*state, "\uFEFB", 0));
    assert_int_equal(shaped(*state, "السلام").glyphs.count, 5);
}

static void devanagari_fuses_consonants_and_puts_its_short_i_first(void **state)
{
    assert_int_equal(shaped(*state, "क्ष").glyphs.count, 1);
    assert_ptr_equal(glyph_of(*state, "कि", 1), glyph_of(*state, "क", 0));
}

static void an_emoji_is_one_picture_no_taller_than_its_line(void **state)
{
    static const char *const EMOJI[] = {"🍞", "👩\u200D🍳", "🇪🇸", "❤\uFE0F"};
    Robot *robot = *state;
    for (int i = 0; i < COUNT_OF(EMOJI); i++) {
        assert_int_equal(shaped(robot, EMOJI[i]).glyphs.count, 1);
        assert_true(glyph_of(robot, EMOJI[i], 0)->coloured);
        for (Pen pen = pen_of(robot); pen.size < FONT_SIZE_COUNT; pen.size++) {
            Canvas canvas = canvas_create(robot->arena);
            int height = font_height(pen.size);
            Box box = {100, 100, 3 * height / 2, height};
            lettering_draw(&canvas, pen, box, EMOJI[i]);
            assert_true(count_inked(&canvas, box) > height * height / 4);
            assert_int_equal(count_inked(&canvas, box), count_inked(&canvas, WHOLE_CANVAS));
        }
    }
}

static void a_wrapped_line_keeps_the_direction_of_its_paragraph(void **state)
{
    Robot *robot = *state;
    Pen pen = pen_of(robot);
    int width = lettering_width(pen, "אבגדהוזחט");
    StringList lines =
        lettering_wrap(robot->arena, pen, "אבגדהוזח abc אב.\nabcdefgh אב abc.", width);
    assert_int_equal(lines.count, 4);
    assert_ptr_equal(glyph_of(robot, lines.at[1], 0), glyph_of(robot, ".", 0));
    assert_ptr_equal(glyph_of(robot, lines.at[1], 6), glyph_of(robot, "c", 0));
    assert_ptr_equal(glyph_of(robot, lines.at[3], 0), glyph_of(robot, "ב", 0));
    assert_ptr_equal(glyph_of(robot, lines.at[3], 6), glyph_of(robot, ".", 0));
}

static void right_to_left_text_is_set_and_revealed_from_the_right(void **state)
{
    Robot *robot = *state;
    Pen pen = pen_of(robot);
    Canvas part = canvas_create(robot->arena);
    Canvas first = canvas_create(robot->arena);
    Box box = {0, 0, 200, 20};
    lettering_paragraph(&first, pen, box, "א");
    pen.withheld = 2;
    lettering_paragraph(&part, pen, box, "אבג");
    assert_true(count_inked(&part, (Box){180, 0, 20, 20}) > 0);
    assert_true(canvases_equal(&part, &first));
}

static void japanese_breaks_anywhere_but_before_a_stop(void **state)
{
    Robot *robot = *state;
    Pen pen = pen_of(robot);
    StringList lines =
        lettering_wrap(robot->arena, pen, "a 魔女の家。魔女", lettering_width(pen, "a 魔女の家"));
    assert_int_equal(lines.count, 2);
    assert_string_equal(lines.at[1], "家。魔女");
}

static void any_characters_can_be_wrapped_and_drawn(void **state)
{
    static const int BLOCKS[] = {1,      0x80,   0x300,  0x590,   0x600,   0x900,   0xE00,
                                 0x2000, 0x2060, 0xFE00, 0x1F1C0, 0x1F380, 0x10FF80};
    Robot *robot = *state;
    Random random = random_from_seed("characters", STREAM_COSMETICS);
    Canvas canvas = canvas_create(robot->arena);
    for (int round = 0; round < 300; round++) {
        Text text = {.arena = robot->arena};
        for (int i = 0; i < 40; i++) {
            int block = BLOCKS[random_below(&random, COUNT_OF(BLOCKS))];
            utf8_add(&text, (uint32_t)(block + random_below(&random, 0x80)));
        }
        ShapedLine line = shaped(robot, text_string(&text));
        assert_int_equal(line.graphemes.count, graphemes_count(text_string(&text)));
        assert_in_range(shaped_caret(&line, text.length), 0, line.width);
        lettering_paragraph(&canvas, pen_of(robot), (Box){0, 0, 120, 60}, text_string(&text));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ROBOT_TEST(wrapping_keeps_every_letter_and_never_overflows, keyboard),
        ROBOT_TEST(long_text_stays_in_its_box, keyboard),
        ROBOT_TEST(other_scripts_have_glyphs_of_their_own, keyboard),
        ROBOT_TEST(hebrew_runs_from_right_to_left, keyboard),
        ARENA_TEST(a_grapheme_is_what_a_reader_calls_a_character),
        ROBOT_TEST(marks_sit_on_their_letters, keyboard),
        ROBOT_TEST(arabic_letters_join, keyboard),
        ROBOT_TEST(devanagari_fuses_consonants_and_puts_its_short_i_first, keyboard),
        ROBOT_TEST(an_emoji_is_one_picture_no_taller_than_its_line, keyboard),
        ROBOT_TEST(a_wrapped_line_keeps_the_direction_of_its_paragraph, keyboard),
        ROBOT_TEST(right_to_left_text_is_set_and_revealed_from_the_right, keyboard),
        ROBOT_TEST(japanese_breaks_anywhere_but_before_a_stop, keyboard),
        ROBOT_TEST(any_characters_can_be_wrapped_and_drawn, keyboard),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
