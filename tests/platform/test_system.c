#include "support/test.h"

#include <stdlib.h>

#include "base/path.h"
#include "platform/console.h"
#include "platform/desktop.h"
#include "platform/process.h"
#include "platform/system.h"

static void set_variable(const char *name, const char *value)
{
    assert_int_equal(value ? setenv(name, value, 1) : unsetenv(name), 0);
}

static void the_language_is_the_first_that_the_locale_names(void **state)
{
    (void)state;
    static const char *const NAMES[] = {"LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"};
    static const struct {
        const char *values[COUNT_OF(NAMES)];
        const char *code;
    } CASES[] = {
        {{NULL}, ""},
        {{"es"}, "es"},
        {{"gl:es", "fr_FR", "de_DE", "it_IT"}, "gl"},
        {{":es_MX"}, "es"},
        {{"", "fr_FR.UTF-8", "de_DE", "it_IT"}, "fr"},
        {{NULL, "", "ast_ES", "it_IT"}, "ast"},
        {{NULL, NULL, NULL, "ca@valencia"}, "ca"},
        {{"es", "C", NULL, "es_ES"}, ""},
        {{"es", NULL, NULL, "C.UTF-8"}, "es"},
        {{NULL, NULL, NULL, "C.UTF-8"}, ""},
        {{"../es", NULL, NULL, "it_IT"}, "it"},
        {{"es/x", NULL, NULL, "spanish"}, ""},
    };
    for (int i = 0; i < COUNT_OF(CASES); i++) {
        for (int name = 0; name < COUNT_OF(NAMES); name++) {
            set_variable(NAMES[name], CASES[i].values[name]);
        }
        UserLanguage language = system_language();
        assert_string_equal(language.code, CASES[i].code);
    }
}

static void the_users_folders_follow_xdg_unless_it_is_relative(void **state)
{
    (void)state;
    PathBuffer path;
    set_variable("HOME", "/home/witch/");
    set_variable("XDG_DATA_HOME", "/games");
    set_variable("XDG_CONFIG_HOME", "settings");
    system_user_folder(USER_DATA, &path);
    assert_string_equal(path.text, "/games");
    system_user_folder(USER_SETTINGS, &path);
    assert_string_equal(path.text, "/home/witch/.config");
    set_variable("HOME", "");
    system_user_folder(USER_SETTINGS, &path);
    assert_string_equal(path.text, ".config");
}

static void the_program_knows_its_own_path(void **state)
{
    PathBuffer program;
    assert_true(system_program(&program));
    assert_true(path_is_absolute(program.text));
    assert_string_equal(path_beside_program(*state, "test_system"), program.text);
}

static void a_date_is_told_in_the_zone_that_is_asked_for(void **state)
{
    (void)state;
    struct tm date;
    set_variable("TZ", "EAST-9");
    assert_true(system_date(0, ZONE_UTC, &date));
    assert_int_equal(date.tm_hour, 0);
    assert_true(system_date(0, ZONE_LOCAL, &date));
    assert_int_equal(date.tm_hour, 9);
    assert_false(system_date(INT64_MAX, ZONE_UTC, &date));
}

static void time_passes_and_chance_varies(void **state)
{
    (void)state;
    int64_t began = system_nanoseconds();
    uint64_t first = system_entropy();
    system_pause(3);
    assert_true(system_nanoseconds() - began >= 3000000);
    assert_int_not_equal(system_entropy(), first);
}

static void characters_are_measured_beyond_ascii(void **state)
{
    (void)state;
    set_variable("LC_ALL", "C.UTF-8");
    console_start();
    assert_int_equal(console_character_width(0x9B54), 2);
    assert_int_equal(console_character_width(0x0301), 0);
    assert_int_equal(console_character_width(0x10FFFF), 1);
}

static void the_families_asked_for_rank_first(void **state)
{
    (void)state;
    InstalledFonts *fonts = installed_fonts_open("No Such Family,Terminus");
    assert_true(installed_fonts_count(fonts) > 1);
    assert_string_equal(installed_font(fonts, 0).family, "Terminus");
    assert_true(installed_font_has(fonts, 0, 'a'));
    assert_false(installed_font_has(fonts, 0, 0x9B54));
    installed_fonts_close(fonts);
    assert_int_equal(installed_fonts_count(NULL), 0);
}

static bool count_down(void *left)
{
    return --*(int *)left > 0;
}

static void the_main_loop_ends_with_the_frame_that_says_so(void **state)
{
    (void)state;
    int left = 3;
    process_loop(count_down, &left);
    assert_int_equal(left, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(the_families_asked_for_rank_first),
        ARENA_TEST(the_language_is_the_first_that_the_locale_names),
        ARENA_TEST(the_users_folders_follow_xdg_unless_it_is_relative),
        ARENA_TEST(the_program_knows_its_own_path),
        ARENA_TEST(a_date_is_told_in_the_zone_that_is_asked_for),
        ARENA_TEST(time_passes_and_chance_varies),
        ARENA_TEST(characters_are_measured_beyond_ascii),
        ARENA_TEST(the_main_loop_ends_with_the_frame_that_says_so),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
