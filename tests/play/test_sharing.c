/* Share codes, the daily seed and endings. */
#include "player.h"

#include <string.h>

#include "play/share_code.h"

static const Adventure *open_pantry(Arena *arena, const Library *library, RunOptions options)
{
    Diagnostics diagnostics = {.arena = arena};
    Outcome outcome;
    const Adventure *adventure =
        adventure_open(arena, library, &options, (Progress){0}, &outcome, &diagnostics);
    assert_no_errors(&diagnostics);
    return adventure;
}

static const char *fault_in(Arena *arena, const char *code)
{
    Diagnostics diagnostics = {.arena = arena};
    RunOptions options = {0};
    assert_null(share_code_open(arena, test_library(arena, FROZEN_CONTENT), code, &options,
                                (Progress){0}, &diagnostics));
    return diagnostics_string(arena, &diagnostics);
}

static void a_code_gives_the_same_game_however_it_is_typed(void **state)
{
    const RunOptions cases[] = {
        {.seed = "18446744073709551615"},
        {.seed = "007", .map = "feast", .auxiliary = AUXILIARY_ALL, .no_spatial = true},
        {.seed = "any text, caf\xC3\xA9", .map = "duet", .peaceful = true, .budget = 5000000},
        {.seed = "",
         .map = AUTO_MAP,
         .goal = "duet",
         .strict = true,
         .auto_map = {.length = LENGTH_LONG,
                      .shape = SHAPE_PUZZLE_TREE,
                      .puzzle_share = 30,
                      .herrings = true}},
    };
    Library *library = test_library(*state, FROZEN_CONTENT);
    for (int i = 0; i < COUNT_OF(cases); i++) {
        RunOptions options = cases[i];
        options.database = "pantry";
        const Adventure *sent = open_pantry(*state, library, options);
        Diagnostics diagnostics = {.arena = *state};
        const char *typed = string_format(*state, " %s\n", string_lower(*state, sent->share_code));
        RunOptions decoded = {0};
        share_code_open(*state, library, typed, &decoded, (Progress){0}, &diagnostics);
        assert_no_errors(&diagnostics);
        assert_string_equal(saved(*state, run_start(*state, open_pantry(*state, library, decoded))),
                            saved(*state, run_start(*state, sent)));
    }
}

static void the_format_of_codes_is_fixed_and_short(void **state)
{
    assert_string_equal(share_code_create(*state, &(RunOptions){.seed = "123456"}, 0xABCDEF, NULL),
                        "CW-100YY-6FN06-HFGCK-9");
    RunOptions first_game = {.map = "first-steps", .seed = "123456"};
    assert_string_equal(share_code_create(*state, &first_game, 0xABCDEF, NULL),
                        "CW-104YY-6FN06-HF0J7-34820");
}

static void no_single_slip_makes_another_valid_code(void **state)
{
    char *code =
        arena_strdup(*state, share_code_create(*state, &(RunOptions){.seed = "42"}, 7, NULL));
    assert_true(share_code_is_valid(*state, code));
    for (char *at = code; *at; at++) {
        char right = *at;
        for (const char *slip = "0123456789ABCDEFGHJKMNPQRSTVWXYZ"; *slip; slip++) {
            *at = *slip;
            assert_int_equal(share_code_is_valid(*state, code), *slip == right);
        }
        *at = right;
    }
    assert_contains(fault_in(*state, "CW-12345"), "mistyped");
}

static void a_mismatch_is_named(void **state)
{
    RunOptions options = {.database = "pantry", .seed = "1"};
    Diagnostics diagnostics = {.arena = *state};
    Library *library = test_library(*state, FROZEN_CONTENT);
    Scenario *scenario = scenario_open(*state, library, &options, (Progress){0}, &diagnostics);
    uint64_t hash = stage_open(*state, library, scenario, &options, &diagnostics).content_hash;
    assert_contains(fault_in(*state, share_code_create(*state, &options, hash + 1, NULL)),
                    "made with different content");
    assert_contains(fault_in(*state, share_code_create(*state, &options, hash, "picosat 1")),
                    "found by the solver picosat 1");
    assert_contains(fault_in(*state, "CW-3B040CBV"), "version 99 of the generator");
    options.map = "banquet";
    assert_contains(fault_in(*state, share_code_create(*state, &options, hash, NULL)),
                    "names a map that this database lacks");
    options.database = "/somewhere/else/larder.json";
    assert_contains(fault_in(*state, share_code_create(*state, &options, hash, NULL)), "larder");
}

static void the_daily_seed_changes_at_midnight_utc(void **state)
{
    assert_string_equal(daily_seed(*state, 951868799), "daily-2000-02-29");
    assert_string_equal(daily_seed(*state, 951868800), "daily-2000-03-01");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(a_code_gives_the_same_game_however_it_is_typed),
        ARENA_TEST(the_format_of_codes_is_fixed_and_short),
        ARENA_TEST(no_single_slip_makes_another_valid_code),
        ARENA_TEST(a_mismatch_is_named),
        ARENA_TEST(the_daily_seed_changes_at_midnight_utc),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
