#include "support/test.h"

#include "base/memory_guard.h"
#include "base/names.h"
#include "base/random.h"

static void allocate_too_much(void *arena)
{
    arena_alloc(arena_child(arena), SIZE_MAX / 2, 16);
    fail_msg("the allocation should not have returned");
}

static void running_out_of_memory_unwinds_to_the_guard(void **state)
{
    assert_false(arena_guard(*state, allocate_too_much, *state));
    assert_string_equal(arena_strdup(*state, "still usable"), "still usable");
}

static void children_can_be_destroyed_in_any_order(void **state)
{
    Arena *children[] = {arena_child(*state), arena_child(*state), arena_child(*state)};
    const char *kept = arena_strdup(children[0], "kept");
    arena_destroy(children[1]);
    arena_destroy(children[2]);
    assert_string_equal(kept, "kept");
}

static void memory_is_zeroed_again_after_a_reset(void **state)
{
    ARENA_NEW(*state, int, 4)[3] = 7;
    arena_reset(*state);
    assert_int_equal(ARENA_NEW(*state, int, 4)[3], 0);
}

static void lists_keep_their_elements_as_they_grow(void **state)
{
    IntList list = {0};
    for (int i = 0; i < 200000; i++) {
        LIST_PUSH(*state, &list, list.count % 1000);
    }
    assert_int_equal(list.at[123456], 456);
    assert_int_equal(indices_sort_unique(list.at, list.count), 1000);
    assert_true(indices_sorted_contain(list.at, 1000, 999));
    assert_false(indices_sorted_contain(list.at, 1000, 1000));
}

static void names_get_one_index_each(void **state)
{
    Names names = names_create_folded(*state);
    for (int i = 0; i < 5000; i++) {
        assert_int_equal(names_add(&names, string_format(*state, "Name %d", i)), i);
    }
    assert_int_equal(names_add(&names, "NAME 77"), 77);
    assert_int_equal(names_find(&names, "name 5000"), NONE);
}

static void a_near_miss_is_suggested_and_a_far_one_is_not(void **state)
{
    const char *known[] = {"frog", "hydrogen", "oxygen"};
    assert_string_equal(names_suggest(*state, "hydorgen", known, 3, ""),
                        "did you mean 'hydrogen'?");
    assert_string_equal(names_suggest(*state, "FROG", known, 3, ""), "did you mean 'frog'?");
    assert_string_equal(names_suggest(*state, "teapot", known, 3, "add it"), "add it");
}

static void whole_numbers_end_below_two_to_the_64(void **state)
{
    (void)state;
    uint64_t number = 0;
    assert_true(string_to_whole_number("18446744073709551615", &number));
    assert_true(number == UINT64_MAX);
    assert_false(string_to_whole_number("18446744073709551616", &number));
    assert_false(string_to_whole_number("-1", &number));
    assert_false(string_to_whole_number("", &number));
}

static void streams_of_one_seed_differ_and_draws_are_even(void **state)
{
    (void)state;
    Random puzzle = random_from_seed("7", STREAM_PUZZLE);
    Random layout = random_from_seed("7", STREAM_LAYOUT);
    assert_true(random_next(&puzzle) != random_next(&layout));
    int counts[6] = {0};
    for (int i = 0; i < 60000; i++) {
        counts[random_below(&puzzle, 6)]++;
    }
    for (int face = 0; face < 6; face++) {
        assert_in_range(counts[face], 9600, 10400);
    }
}

static void a_message_cannot_send_escapes_to_the_terminal(void **state)
{
    Diagnostics diagnostics = {.arena = *state};
    diagnose_error(&diagnostics, (Location){.file = "a.json", .line = 3}, "bad '%s'", "\033[2J\n");
    assert_string_equal(diagnostics_string(*state, &diagnostics), "a.json:3: error: bad ' [2J '\n");
}

static void errors_past_the_limit_are_counted_but_not_kept(void **state)
{
    Diagnostics diagnostics = {.arena = *state};
    for (int i = 0; i < 80; i++) {
        diagnose_error(&diagnostics, (Location){0}, "fault %d", i);
    }
    assert_int_equal(diagnostics.errors, 80);
    assert_int_equal(diagnostics.list.count, 51);
    assert_reported(&diagnostics, "only the first 50 errors");
}

static void printable_text_keeps_letters_and_loses_controls(void **state)
{
    Text text = {.arena = *state};
    text_add_printable(&text, "a\x1B[0m\u00E9\xC2\x9Bz\xE2\x80\xAEy\xE2\x80\xAC\u2026\xE2\x80");
    assert_string_equal(text_string(&text), "a [0m\u00E9 z y \u2026\xE2\x80");
}

static void fail_at_once(Arena *scratch, void *bytes_taken)
{
    arena_copy(scratch, NULL, 0, *(size_t *)bytes_taken, 1);
    arena_exhausted(scratch);
}

typedef struct {
    Diagnostics diagnostics;
    size_t bytes_taken;
} Reading;

static void read_and_run_out(void *context)
{
    Reading *reading = context;
    Diagnostics *diagnostics = &reading->diagnostics;
    assert_false(memory_guard(diagnostics->arena, "big.json", fail_at_once, &reading->bytes_taken,
                              diagnostics));
}

static void a_file_is_blamed_for_memory_only_if_it_took_much(void **state)
{
    Reading reading = {{.arena = *state}, 1000};
    assert_false(arena_guard(*state, read_and_run_out, &reading));
    assert_int_equal(reading.diagnostics.errors, 0);
    reading.bytes_taken = (size_t)20 << 20;
    assert_true(arena_guard(*state, read_and_run_out, &reading));
    assert_reported(&reading.diagnostics,
                    "big.json:1: error: the file holds too much for the limit");
    assert_true(arena_size(*state) < reading.bytes_taken);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(printable_text_keeps_letters_and_loses_controls),
        ARENA_TEST(running_out_of_memory_unwinds_to_the_guard),
        ARENA_TEST(children_can_be_destroyed_in_any_order),
        ARENA_TEST(memory_is_zeroed_again_after_a_reset),
        ARENA_TEST(lists_keep_their_elements_as_they_grow),
        ARENA_TEST(names_get_one_index_each),
        ARENA_TEST(a_near_miss_is_suggested_and_a_far_one_is_not),
        ARENA_TEST(whole_numbers_end_below_two_to_the_64),
        ARENA_TEST(streams_of_one_seed_differ_and_draws_are_even),
        ARENA_TEST(a_message_cannot_send_escapes_to_the_terminal),
        ARENA_TEST(errors_past_the_limit_are_counted_but_not_kept),
        ARENA_TEST(a_file_is_blamed_for_memory_only_if_it_took_much),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
