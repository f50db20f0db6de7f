/* Paths as Windows spells them: base/path.c is built here against another system's two answers. */
#define PATH_SEPARATORS FOREIGN_SEPARATORS
#define path_root_length foreign_root_length
#include "base/path.c" /* NOLINT(bugprone-suspicious-include) */

#include "support/test.h"

const char FOREIGN_SEPARATORS[] = "/\\";

size_t foreign_root_length(const char *path)
{
    size_t drive = path[0] && path[1] == ':' ? 2 : 0;
    return drive + (path[drive] == '/' || path[drive] == '\\');
}

static void either_separator_parts_a_path(void **state)
{
    assert_string_equal(path_name("packs\\moon/pie.json"), "pie.json");
    assert_string_equal(path_folder(*state, "packs/moon\\pie.json"), "packs/moon");
    assert_string_equal(path_extension("v1.0\\pie"), "");
    assert_true(path_has_folder("packs\\moon"));
    assert_false(path_has_folder("moon"));
    assert_string_equal(path_join(*state, "packs\\", "moon"), "packs\\moon");
}

static void a_drive_is_a_root(void **state)
{
    assert_string_equal(path_folder(*state, "C:\\games"), "C:\\");
    assert_string_equal(path_folder(*state, "C:\\"), "C:\\");
    assert_string_equal(path_join(*state, "data", "C:\\pie.json"), "C:\\pie.json");
    assert_true(path_is_absolute("C:/games"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(either_separator_parts_a_path),
        ARENA_TEST(a_drive_is_a_root),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
