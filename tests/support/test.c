#include "support/test.h"

#include <string.h>

int test_set_up(void **state)
{
    *state = arena_create();
    return *state ? 0 : -1;
}

int test_tear_down(void **state)
{
    arena_destroy(*state);
    return 0;
}

void test_assert_contains(const char *text, const char *part, const char *file, int line)
{
    if (!text || !strstr(text, part)) {
        print_error("expected \"%s\" in:\n%s\n", part, text ? text : "(null)");
        _fail(file, line);
    }
}

void test_assert_no_errors(const Diagnostics *diagnostics, const char *file, int line)
{
    if (diagnostics->errors > 0) {
        print_error("%s", diagnostics_string(diagnostics->arena, diagnostics));
        _fail(file, line);
    }
}
