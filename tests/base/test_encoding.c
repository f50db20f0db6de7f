#include "support/test.h"

#include "base/encoding.h"

#define BYTES(literal) ((Bytes){literal, sizeof(literal) - 1})

static void every_common_encoding_gives_the_same_text(void **state)
{
    const Bytes forms[] = {
        BYTES("n\xC3\xA9\n\xE2\x82\xAC"),
        BYTES("\xEF\xBB\xBFn\xC3\xA9\r\n\xE2\x82\xAC"),
        BYTES("n\xE9\r\x80"),
        BYTES("n\xE9\n\xE2\x82\xAC"),
        BYTES("\xFF\xFEn\0\xE9\0\r\0\n\0\xAC\x20"),
        BYTES("\xFE\xFF\0n\0\xE9\0\n\x20\xAC"),
        BYTES("n\0\xE9\0\n\0\xAC\x20"),
        BYTES("\0n\0\xE9\0\n\x20\xAC"),
        BYTES("\xFF\xFE\0\0n\0\0\0\xE9\0\0\0\n\0\0\0\xAC\x20\0\0"),
    };
    Diagnostics diagnostics = {.arena = *state};
    for (int i = 0; i < COUNT_OF(forms); i++) {
        assert_string_equal(encoding_decode(*state, forms[i], "f", &diagnostics), "né\n€");
    }
    assert_int_equal(diagnostics.list.count, 0);
}

static void surrogate_pairs_join_and_lone_ones_are_replaced(void **state)
{
    Diagnostics diagnostics = {.arena = *state};
    Bytes bytes = BYTES("\xFF\xFE\x3E\xD8\x6A\xDD\x3E\xD8!\0");
    assert_string_equal(encoding_decode(*state, bytes, "f", &diagnostics), "🥪\xEF\xBF\xBD!");
}

static void another_code_page_draws_a_warning(void **state)
{
    Diagnostics diagnostics = {.arena = *state};
    assert_non_null(encoding_decode(*state, BYTES("name\r\n\xF5\xEB\xE5\xE1"), "f", &diagnostics));
    assert_reported(&diagnostics, "f:2: warning: the encoding is not UTF-8");
    assert_non_null(encoding_decode(*state, BYTES("Th\xA8\xA6"), "gbk", &diagnostics));
    assert_reported(&diagnostics, "gbk:1: warning: the encoding is not UTF-8");
    assert_non_null(encoding_decode(*state, BYTES("caf\x8E"), "mac", &diagnostics));
    assert_reported(&diagnostics, "mac:1: warning: the encoding is not UTF-8");
    assert_non_null(encoding_decode(*state, BYTES("caf\x82"), "dos", &diagnostics));
    assert_reported(&diagnostics, "dos:1: warning: the encoding is not UTF-8");
}

static void binary_files_are_refused(void **state)
{
    Diagnostics diagnostics = {.arena = *state};
    assert_null(encoding_decode(*state, BYTES("one line\ntwo\0three."), "f", &diagnostics));
    assert_reported(&diagnostics, "f:2: error: there is a NUL byte");
    assert_null(encoding_decode(*state, BYTES("PK\3\4\24\0\6\0\10\0"), "f", &diagnostics));
    assert_reported(&diagnostics, "this is a workbook");
}

static void every_character_survives_encoding(void **state)
{
    Text text = {.arena = *state};
    for (uint32_t character = 1; character <= 0x10FFFF; character += 7) {
        text.length = 0;
        utf8_add(&text, character);
        const char *cursor = text_string(&text);
        bool is_surrogate = character >= 0xD800 && character <= 0xDFFF;
        assert_int_equal(utf8_next(&cursor), is_surrogate ? UNICODE_REPLACEMENT : character);
        assert_int_equal(utf8_next(&cursor), 0);
    }
}

static void malformed_sequences_are_not_valid(void **state)
{
    (void)state;
    const char *const wrong[] = {"\xC0\xAF", "\xE2\x82", "\xED\xA0\x80", "\xF4\x90\x80\x80",
                                 "\x80"};
    for (int i = 0; i < COUNT_OF(wrong); i++) {
        assert_false(utf8_is_valid(wrong[i]));
        const char *cursor = wrong[i];
        assert_int_equal(utf8_next(&cursor), UNICODE_REPLACEMENT);
        assert_ptr_equal(cursor, wrong[i] + 1);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(every_common_encoding_gives_the_same_text),
        ARENA_TEST(surrogate_pairs_join_and_lone_ones_are_replaced),
        ARENA_TEST(another_code_page_draws_a_warning),
        ARENA_TEST(binary_files_are_refused),
        ARENA_TEST(every_character_survives_encoding),
        ARENA_TEST(malformed_sequences_are_not_valid),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
