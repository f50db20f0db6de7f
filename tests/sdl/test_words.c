/* Which words the menus are in, and reading a designer's texts however long they are. */
#include "sdl/robot.h"

#include <string.h>

#include "sdl/screens/dialog.h"

enum {
    LONG_TEXT_WORDS = 400
};

#define TEA_ITEMS                                                                                  \
    "\"items\": {\"leaf\": {\"carryable\": true}, \"cup\": {\"carryable\": true},"                 \
    "\"tea\": {\"carryable\": true, \"madeby\": [[\"leaf\", \"cup\"]], \"ending\": \"%s\"}}"

static const char *write_pack(Robot *robot, const char *about, const char *ending, const char *rows)
{
    robot_write(robot, "desktop/tea/words.csv", string_format(robot->arena, "id,text\n%s\n", rows));
    return robot_write(robot, "desktop/tea/tea.json",
                       string_format(robot->arena, "{%s" TEA_ITEMS "}", about, ending));
}

static void play(Robot *robot, const char *database)
{
    robot_start(robot, (RunOptions){.database = database, .seed = "1", .no_spatial = true});
}

static void set_language(Robot *robot, const char *code)
{
    settings_set_language(&robot->app->settings, code);
    app_settings_changed(robot->app);
}

#define assert_language(robot, name)                                                               \
    assert_string_equal(app_word((robot)->app, "language.name"), (name))
#define assert_resume(robot, label)                                                                \
    assert_string_equal(app_word((robot)->app, "pause.resume"), (label))

static void the_language_changes_at_once_and_lasts(void **state)
{
    Robot *robot = *state;
    robot_write(robot, "assets/words/xx/menus.csv", "id,text\nsettings.language,Tongue\n");
    robot_choose(robot, "Settings");
    assert_string_equal(robot_row(robot, "Language")->value, "Automatic");
    robot_set(robot, "Language", "English");
    robot_choose_id(robot, "settings.language");
    assert_language(robot, "Español");
    robot_choose_id(robot, "settings.language");
    assert_string_equal(robot_row(robot, "Tongue")->value, "xx");
    robot_relaunch(robot);
    robot_choose(robot, "Settings");
    robot_choose(robot, "Tongue");
    assert_string_equal(robot_row(robot, "Language")->value, "Automatic");
}

static void automatic_is_the_games_language_and_else_the_systems(void **state)
{
    Robot *robot = *state;
    SDL_setenv("LANGUAGE", "", 1);
    SDL_setenv("LC_ALL", "es_MX.UTF-8", 1);
    robot_relaunch(robot);
    assert_language(robot, "Español");
    play(robot, write_pack(robot, "", "", ""));
    assert_language(robot, "Español");
    assert_contains(story_goal(play_story(robot->app)), "I want");
    play(robot, write_pack(robot, "\"language\": \"en\",", "", ""));
    assert_language(robot, "English");
    set_language(robot, "es");
    assert_language(robot, "Español");
    set_language(robot, "gone");
    assert_language(robot, "English");
}

static void a_dropped_spanish_database_is_spanish_from_the_form_to_the_title(void **state)
{
    Robot *robot = *state;
    robot_drop(robot, write_pack(robot, "\"language\": \"es-MX\",", "", ""));
    assert_language(robot, "Español");
    robot_choose_id(robot, "new-game.start");
    robot_await_loading(robot);
    assert_language(robot, "Español");
    robot_relaunch(robot);
    assert_language(robot, "Español");
    robot_choose_id(robot, "title.dig");
    robot_choose(robot, "1");
    assert_ptr_equal(robot->app->play->session->words, robot->app->painter.words);
    play(robot, NULL);
    assert_language(robot, "English");
}

static void a_pack_rewrites_only_menus_that_are_in_its_language(void **state)
{
    Robot *robot = *state;
    play(robot, write_pack(robot, "", "", "pause.resume,Pour"));
    assert_resume(robot, "Pour");
    set_language(robot, "es");
    assert_string_not_equal(app_word(robot->app, "pause.resume"), "Pour");
    set_language(robot, "");
    play(robot, write_pack(robot, "\"language\": \"fr\",", "", "pause.resume,Reprendre"));
    assert_resume(robot, "Reprendre");
    set_language(robot, "en");
    assert_resume(robot, "Resume");
}

static void a_save_keeps_its_language_when_its_database_has_gone(void **state)
{
    Robot *robot = *state;
    const char *database = write_pack(robot, "\"language\": \"es\",", "", "");
    play(robot, database);
    play_apply(robot->app, command_plain(COMMAND_WAIT));
    assert_int_equal(remove(database), 0);
    robot_relaunch(robot);
    robot_choose(robot, "Continue");
    assert_language(robot, "Español");
}

static void a_fault_in_a_packs_words_is_not_taken_for_a_damaged_save(void **state)
{
    Robot *robot = *state;
    play(robot, write_pack(robot, "", "", "pause.resum,Pour"));
    play_apply(robot->app, command_plain(COMMAND_WAIT));
    robot_relaunch(robot);
    robot_choose(robot, "Continue");
    assert_contains(robot->app->notice, "own words could not be used");
    assert_contains(robot->app->notice, "words.csv:2: warning");
}

static const char *long_text(Arena *arena)
{
    Text text = {.arena = arena};
    for (int word = 0; word < LONG_TEXT_WORDS; word++) {
        text_addf(&text, "%s<%d>", word > 0 ? " " : "", word);
    }
    return text_string(&text);
}

static void hear(void *context, const char *text, Box box, bool whole)
{
    (void)box;
    text_addf(context, "%s ", whole && *text == '<' ? text : "");
}

static void assert_read_on_to_the_end(Robot *robot)
{
    Text read = {.arena = robot->arena};
    do {
        robot->app->painter.listener = (TextListener){hear, &read};
        app_draw(robot->app);
        robot->app->painter.listener = (TextListener){0};
        robot_choose(robot, "Read on");
    } while (!strstr(robot_row(robot, "Read on")->label, "(1/"));
    for (int word = 0; word < LONG_TEXT_WORDS; word++) {
        assert_contains(text_string(&read), string_format(robot->arena, "<%d>", word));
    }
}

static void a_long_ending_and_a_long_dialog_can_be_read_whole(void **state)
{
    Robot *robot = *state;
    play(robot, write_pack(robot, "", long_text(robot->arena), ""));
    robot_play(robot, NULL);
    robot_listen(robot);
    robot_wait(robot, 2000);
    assert_screen(robot, "win");
    assert_read_on_to_the_end(robot);
    dialog_add(dialog_open(robot->app, long_text(robot->arena), (Box){0}), "menu.ok", NULL, 0);
    assert_read_on_to_the_end(robot);
    robot_choose(robot, "OK");
    robot_choose(robot, "Title screen");
    assert_screen(robot, "title");
}

static bool shows(Robot *robot, Pen pen, Box box, const char *text, const char *page)
{
    Canvas whole = canvas_create(robot->arena);
    Canvas part = canvas_create(robot->arena);
    lettering_draw(&whole, pen, box, text);
    pen.size = FONT_NARROW;
    lettering_draw(&part, pen, box, page);
    return memcmp(whole.image.pixels, part.image.pixels,
                  sizeof(Colour) * CANVAS_WIDTH * CANVAS_HEIGHT) == 0;
}

static void a_label_that_cannot_fit_turns_its_own_pages(void **state)
{
    Robot *robot = *state;
    Pen pen = painter_pen(&robot->app->painter, COLOUR_WHITE, ALIGN_LEFT);
    static const char *const PAGES[] = {"seventeen…", "eighteen…", "nineteen", "seventeen…"};
    for (int i = 0; i < COUNT_OF(PAGES); i++) {
        pen.shown_ms = INT64_C(1500) * i;
        assert_true(
            shows(robot, pen, (Box){0, 0, 70, 20}, "seventeen eighteen nineteen", PAGES[i]));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ROBOT_TESTS(the_language_changes_at_once_and_lasts),
        ROBOT_TEST(automatic_is_the_games_language_and_else_the_systems, keyboard),
        ROBOT_TEST(a_dropped_spanish_database_is_spanish_from_the_form_to_the_title, keyboard),
        ROBOT_TEST(a_pack_rewrites_only_menus_that_are_in_its_language, keyboard),
        ROBOT_TEST(a_save_keeps_its_language_when_its_database_has_gone, keyboard),
        ROBOT_TEST(a_fault_in_a_packs_words_is_not_taken_for_a_damaged_save, keyboard),
        ROBOT_TESTS(a_long_ending_and_a_long_dialog_can_be_read_whole),
        ROBOT_TEST(a_label_that_cannot_fit_turns_its_own_pages, keyboard),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
