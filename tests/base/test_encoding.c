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

static void another_code_page_is_read_and_named(void **state)
{
    static const struct {
        const char *bytes;
        const char *text;
        const char *note;
    } CASES[] = {
        {"name\r\n\xF5\xEB\xE5\xE1", "name\nхлеб", "f:2: note: the encoding is not UTF-8"},
        {"mas\xB3o", "masło", "windows-1250 ('masło')"},
        {"th\x8E;p\x90"
         "che",
         "thé;pêche", "macintosh"},
        {"th\x82;p\x88"
         "che",
         "thé;pêche", "IBM850"},
        {"\xEA\xF1\xE1\xF3\xDF", "κρασί", "windows-1253"},
    };
    for (int i = 0; i < COUNT_OF(CASES); i++) {
        Diagnostics diagnostics = {.arena = *state};
        assert_string_equal(
            encoding_decode(*state, bytes_of_string(CASES[i].bytes), "f", &diagnostics),
            CASES[i].text);
        assert_reported(&diagnostics, CASES[i].note);
        assert_int_equal(diagnostics.warnings, 0);
    }
}

static void a_word_that_is_not_plainly_windows_1252_is_never_read_in_silence(void **state)
{
    static const char *const WORDS[] = {"Th\xA8\xA6", "caf\x8E", "caf\x82"};
    for (int i = 0; i < COUNT_OF(WORDS); i++) {
        Diagnostics diagnostics = {.arena = *state};
        encoding_decode(*state, bytes_of_string(WORDS[i]), "f", &diagnostics);
        assert_reported(&diagnostics, "the encoding is not UTF-8");
    }
}

static void east_asian_code_pages_are_refused_by_name(void **state)
{
    Diagnostics diagnostics = {.arena = *state};
    assert_null(
        encoding_decode(*state, BYTES("name\n\x82\xBD\x82\xDC\x82\xB2"), "f", &diagnostics));
    assert_reported(&diagnostics,
                    "f:2: error: the encoding is not UTF-8 but seems to be Shift-JIS");
}

static void an_xml_declaration_settles_the_code_page(void **state)
{
    Diagnostics diagnostics = {.arena = *state};
    Bytes bytes = BYTES("<?xml version='1.0' encoding='Windows-1257'?>vard\xE0");
    assert_true(string_ends_with(encoding_decode(*state, bytes, "f", &diagnostics), "vardą"));
    assert_int_equal(diagnostics.list.count, 0);
}

static void a_stray_byte_leaves_the_utf8_round_it_alone(void **state)
{
    Diagnostics diagnostics = {.arena = *state};
    assert_string_equal(encoding_decode(*state, BYTES("卵と牛乳\x85"), "f", &diagnostics),
                        "卵と牛乳…");
    assert_int_equal(diagnostics.list.count, 0);
}

static void a_byte_order_mark_is_dropped_anywhere_unless_reading_plainly(void **state)
{
    Diagnostics diagnostics = {.arena = *state};
    Bytes bytes = BYTES("a\n\uFEFF\"b\",\uFEFF\uFEFFx");
    assert_string_equal(encoding_decode(*state, bytes, "f", &diagnostics), "a\n\"b\",x");
    assert_string_equal(encoding_read_plainly(*state, &bytes, "f", &diagnostics), bytes.at);
}

static void question_marks_are_lost_letters_only_where_letters_belong(void **state)
{
    static const struct {
        const char *text;
        int warnings;
    } CASES[] = {
        {"name\n????\n??????", 1},
        {"name\nm?ka\njajko\n?mietana", 1},
        {"{\"??\": {}, \"???\": {}}", 1},
        {"egg,???\npan,???", 0},
        {"egg,Who??\npan,What????\npot,Why?", 0},
        {"<?xml version='1.0'?><?style a?><a b='c/d?e=f' g='h/i?j=k'/>", 0},
    };
    for (int i = 0; i < COUNT_OF(CASES); i++) {
        Diagnostics diagnostics = {.arena = *state};
        encoding_decode(*state, bytes_of_string(CASES[i].text), "f", &diagnostics);
        assert_int_equal(diagnostics.warnings, CASES[i].warnings);
    }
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
        ARENA_TEST(another_code_page_is_read_and_named),
        ARENA_TEST(a_word_that_is_not_plainly_windows_1252_is_never_read_in_silence),
        ARENA_TEST(east_asian_code_pages_are_refused_by_name),
        ARENA_TEST(an_xml_declaration_settles_the_code_page),
        ARENA_TEST(a_stray_byte_leaves_the_utf8_round_it_alone),
        ARENA_TEST(a_byte_order_mark_is_dropped_anywhere_unless_reading_plainly),
        ARENA_TEST(question_marks_are_lost_letters_only_where_letters_belong),
        ARENA_TEST(binary_files_are_refused),
        ARENA_TEST(every_character_survives_encoding),
        ARENA_TEST(malformed_sequences_are_not_valid),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
