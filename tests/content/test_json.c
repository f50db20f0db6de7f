#include "content/samples.h"

#include <cjson/cJSON.h>

#include "content/json_writer.h"
#include "content/scalar.h"

static const Json *parse(Diagnostics *diagnostics, const char *text)
{
    return json_parse(diagnostics->arena, sample_bytes(diagnostics->arena, text), "f", diagnostics);
}

static void values_know_their_lines_among_comments_and_trailing_commas(void **state)
{
    Diagnostics diagnostics = {.arena = *state};
    const Json *root = parse(&diagnostics, "// top\n{ /* two\nlines */ `a`:\n[1,\n`//x`,],\n"
                                           "# note\n`b`: True,\n}");
    assert_no_messages(&diagnostics);
    const Json *list = json_get(root, "a");
    assert_non_null(list);
    assert_int_equal(list->line, 3);
    assert_int_equal(list->count, 2);
    assert_int_equal(list->at[1].line, 5);
    assert_string_equal(list->at[1].text, "//x");
    assert_true(json_boolean(json_get(root, "b"), false));
    assert_null(json_get(root, "B"));
}

static void broken_json_is_refused_with_its_line(void **state)
{
    static const Refusal REFUSALS[] = {
        {"", "f:1: error: the file is empty"},
        {"{}\nx", "f:2: error: found 'x' where the end of the file should be"},
        {"{`a`: 1,\n`a`: 2}", "f:2: error: duplicate name 'a', first used on line 1"},
        {"{`a`:1,`b`:1,`c`:1,`d`:1,`e`:1,`f`:1,`g`:1,`h`:1,`i`:1,`j`:1,`k`:1,\n`l`:1,\n`\\u006c`:"
         "1}",
         "f:3: error: duplicate name 'l', first used on line 2"},
        {"[`\\u12G4`]", "four hexadecimal digits"},
        {"[`a\\u0000b`]", "NUL"},
        {"[`\\ud83e`]", "half of a surrogate pair"},
        {"[`C:\\data`]", "no known escape"},
        {"[\n`open\n`]", "f:2: error: text has no closing quote"},
        {"{`a`: 1\n`b`: 2}",
         "f:2: error: found '\"b\"' where a comma, or the '}' that closes line 1"},
        {"{a: 1}", "where a name should be"},
        {"[01]", "found '01'"},
        {"[NaN]", "found 'NaN'"},
        {"[,]", "found ','"},
        {"[1,\n2", "f:2: error: the file ends"},
        {"[1]\n/* open", "f:2: error: a comment is never closed"},
    };
    for (int i = 0; i < COUNT_OF(REFUSALS); i++) {
        Diagnostics diagnostics = {.arena = *state};
        assert_null(parse(&diagnostics, REFUSALS[i].text));
        assert_reported(&diagnostics, REFUSALS[i].message);
    }
}

static void every_escape_is_undone(void **state)
{
    Diagnostics diagnostics = {.arena = *state};
    const Json *root =
        parse(&diagnostics, "{`k\\u00e9y`: `\\`\\\\\\/\\b\\f\\n\\r\\t\t\\u20AC\\ud83e\\uDDD9.`}");
    assert_no_messages(&diagnostics);
    assert_string_equal(json_string(json_get(root, "k\u00e9y"), ""),
                        "\"\\/\b\f\n\r\t\t\u20AC\U0001F9D9.");
}

static void every_unit_and_many_pairs_decode_as_in_cjson(void **state)
{
    Text text = {.arena = *state};
    text_add_char(&text, '"');
    for (unsigned unit = 1; unit <= 0xFFFF; unit++) {
        if (unit < 0xD800 || unit > 0xDFFF) {
            text_addf(&text, "\\u%04x.", unit);
        } else if (unit < 0xDC00) {
            text_addf(&text, "\\u%04X\\u%04x", unit, 0xDC00 + unit * 7 % 0x400);
        }
    }
    text_add_char(&text, '"');
    Diagnostics diagnostics = {.arena = *state};
    cJSON *other = cJSON_Parse(text.bytes);
    assert_non_null(other);
    assert_string_equal(json_string(parse(&diagnostics, text.bytes), ""), other->valuestring);
    cJSON_Delete(other);
}

static void long_lists_keep_their_order_round_the_lists_inside_them(void **state)
{
    enum {
        LENGTH = 700
    };
    Text text = {.arena = *state};
    text_add_char(&text, '[');
    for (int outer = 0; outer < LENGTH; outer++) {
        text_add_char(&text, '[');
        for (int inner = 0; inner < outer; inner++) {
            text_addf(&text, "%d,", outer + inner);
        }
        text_add(&text, "],");
    }
    text_add_char(&text, ']');
    const Json *root = parse(&(Diagnostics){.arena = *state}, text.bytes);
    assert_int_equal(root->count, LENGTH);
    for (int outer = 0; outer < LENGTH; outer++) {
        assert_int_equal(root->at[outer].count, outer);
        for (int inner = 0; inner < outer; inner++) {
            int64_t found = 0;
            assert_true(json_integer(&root->at[outer].at[inner], 0, INT64_MAX, &found));
            assert_int_equal(found, outer + inner);
        }
    }
}

static void a_fault_of_syntax_is_reported_alone_and_spares_earlier_messages(void **state)
{
    Diagnostics diagnostics = {.arena = *state};
    diagnose_error(&diagnostics, (Location){0}, "earlier");
    assert_null(parse(&diagnostics, "[{`a`: 1, `a`: 2}, ?]"));
    assert_int_equal(diagnostics.errors, 2);
    assert_int_equal(diagnostics.list.count, 2);
    assert_reported(&diagnostics, "earlier");
    assert_reported(&diagnostics, "found '?'");
}

static void a_limit_bounds_only_the_outermost_list_or_the_named_member(void **state)
{
    static const JsonLimit TWO = {"items", 2, "too many"};
    static const Refusal CASES[] = {
        {"[1,\n2,\n3,\n4]", "f:3: error: too many"},
        {"{`Items`: {`a`: 1, `b`: 2, `c`: 3, `d`: 4}}", "too many"},
        {"[[1, 2, 3, 4], 2,]", NULL},
        {"{`a`: [1, 2, 3, 4], `b`: {`items`: [1, 2, 3, 4]}, `c`: 3, `d`: 4}", NULL},
    };
    for (int i = 0; i < COUNT_OF(CASES); i++) {
        Diagnostics diagnostics = {.arena = *state};
        const char *text = sample_bytes(*state, CASES[i].text).at;
        const Json *root = json_parse_limited(*state, text, &TWO, "f", &diagnostics);
        assert_int_equal(root == NULL, CASES[i].message != NULL);
        assert_reported(&diagnostics, root ? "" : CASES[i].message);
    }
}

static void text_is_copied_as_strict_json_or_not_at_all(void **state)
{
    Text text = {.arena = *state};
    JsonWriter writer = {.text = &text};
    json_open_array(&writer, NULL, JSON_ONE_LINE);
    assert_true(json_put_text(&writer, NULL, "{\"a\\n\t\" :[1E2,True,], /* odd */ } // end"));
    assert_false(json_put_text(&writer, NULL, "[1"));
    json_close(&writer);
    assert_string_equal(text_string(&text), "[{\"a\\n\\u0009\": [1E2, true]}]\n");
}

static void nesting_stops_at_the_limit(void **state)
{
    for (int depth = LIMIT_NESTING; depth <= LIMIT_NESTING + 1; depth++) {
        Text text = {.arena = *state};
        for (int i = 0; i < 2 * depth; i++) {
            text_add_char(&text, i < depth ? '[' : ']');
        }
        Diagnostics diagnostics = {.arena = *state};
        assert_int_equal(parse(&diagnostics, text.bytes) != NULL, depth == LIMIT_NESTING);
        assert_reported(&diagnostics, depth == LIMIT_NESTING ? "" : "limit of 64 levels");
    }
}

static void whole_numbers_are_exact_in_any_spelling(void **state)
{
    (void)state;
    static const struct {
        const char *text;
        int64_t value;
    } WHOLE[] = {{" +12 ", 12},
                 {"12.00", 12},
                 {"1.2E+1", 12},
                 {"1200e-2", 12},
                 {"-0", 0},
                 {"9223372036854775807", INT64_MAX},
                 {"-9223372036854775808", INT64_MIN}};
    static const char *const OTHERS[] = {"",     "1.5",  "1e-1",   "1,200", "9223372036854775808",
                                         "1e19", "12 g", "1e9999", "1e",    "-"};
    int64_t value = 1;
    for (int i = 0; i < COUNT_OF(WHOLE); i++) {
        assert_true(scalar_to_integer(WHOLE[i].text, &value));
        assert_int_equal(value, WHOLE[i].value);
    }
    for (int i = 0; i < COUNT_OF(OTHERS); i++) {
        assert_false(scalar_to_integer(OTHERS[i], &value));
    }
}

static const char *write_example(Arena *arena, bool compact)
{
    Text text = {.arena = arena};
    JsonWriter writer = {.text = &text, .compact = compact};
    json_open_object(&writer, NULL, JSON_LINE_EACH);
    json_put_strings(&writer, "list", (const char *[]){"a\n", "b"}, 2);
    json_put_string(&writer, "absent", NULL);
    json_open_object(&writer, "empty", JSON_LINE_EACH);
    json_close(&writer);
    json_put_integer(&writer, "n", INT64_MAX);
    json_close(&writer);
    return text_string(&text);
}

static void the_writer_lays_out_lines_unless_compact(void **state)
{
    assert_string_equal(write_example(*state, false),
                        "{\n  \"list\": [\"a\\n\", \"b\"],\n  \"empty\": {},\n"
                        "  \"n\": 9223372036854775807\n}\n");
    assert_string_equal(write_example(*state, true),
                        "{\"list\":[\"a\\n\",\"b\"],\"empty\":{},\"n\":9223372036854775807}\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(values_know_their_lines_among_comments_and_trailing_commas),
        ARENA_TEST(broken_json_is_refused_with_its_line),
        ARENA_TEST(every_escape_is_undone),
        ARENA_TEST(every_unit_and_many_pairs_decode_as_in_cjson),
        ARENA_TEST(long_lists_keep_their_order_round_the_lists_inside_them),
        ARENA_TEST(a_fault_of_syntax_is_reported_alone_and_spares_earlier_messages),
        ARENA_TEST(a_limit_bounds_only_the_outermost_list_or_the_named_member),
        ARENA_TEST(text_is_copied_as_strict_json_or_not_at_all),
        ARENA_TEST(nesting_stops_at_the_limit),
        ARENA_TEST(whole_numbers_are_exact_in_any_spelling),
        ARENA_TEST(the_writer_lays_out_lines_unless_compact),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
