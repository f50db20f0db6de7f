/* What every cmocka test includes: cmocka itself, and an arena that lasts for one test. */
#pragma once

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "base/diagnostics.h"

/* Lists a test whose `*state` is a fresh arena. */
#define ARENA_TEST(test) cmocka_unit_test_setup_teardown(test, test_set_up, test_tear_down)

int test_set_up(void **state);
int test_tear_down(void **state);

/* Fails, showing both, unless `text` includes `part`. */
#define assert_contains(text, part) test_assert_contains((text), (part), __FILE__, __LINE__)
void test_assert_contains(const char *text, const char *part, const char *file, int line);

/* Fails unless the printed diagnostics include `part`. */
#define assert_reported(diagnostics, part)                                                         \
    assert_contains(diagnostics_string((diagnostics)->arena, (diagnostics)), (part))

/* Fails, showing them, if there are any errors. */
#define assert_no_errors(diagnostics) test_assert_no_errors((diagnostics), __FILE__, __LINE__)
void test_assert_no_errors(const Diagnostics *diagnostics, const char *file, int line);

/* cmocka does not tell the static analyser that a failed assertion never returns. */
#ifdef __clang_analyzer__
#undef assert_non_null
#define assert_non_null(pointer) ((pointer) ? (void)0 : __builtin_trap())
#endif
