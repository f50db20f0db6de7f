/* Share codes, the daily seed and endings. */
#include "support/player.h"

#include <string.h>

#include "base/version.h"
#include "save/code_layout.h"
#include "session/seeds.h"
#include "session/senders_rooms.h"
#include "session/share_code.h"

static const Game *open_pantry(Arena *arena, const Library *library, RunOptions options)
{
    Diagnostics diagnostics = {.arena = arena};
    Outcome outcome;
    const Game *game = game_start(arena, library, (GameRequest){.options = options}, (Progress){0},
                                  &outcome, &diagnostics);
    assert_no_errors(&diagnostics);
    return game;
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
        const Game *sent = open_pantry(*state, library, options);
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
    Code code = {.generator = 1,
                 .options.seed = "123456",
                 .hash = 0xABCDEF,
                 .puzzle_hash = 1,
                 .uses_hash = 2,
                 .room_count = 48,
                 .room_sum = 0x1234};
    assert_string_equal(code_spell(*state, &code), "CW-3800G-QQSBD-040RG-6J0G9-W30MM-0");
    code.options.map = "first-steps";
    assert_string_equal(code_spell(*state, &code), "CW-3800H-QQSBD-040RG-6J0G9-W3GWS-03DC");
}

static void no_single_slip_makes_another_valid_code(void **state)
{
    char *code = arena_strdup(*state, code_spell(*state, &(Code){.options.seed = "42", .hash = 7}));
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
    Library *library = test_library(*state, FROZEN_CONTENT);
    Code code;
    assert_true(code_read(*state, open_pantry(*state, library, options)->share_code, &code));
    code.puzzle_hash++;
    assert_contains(fault_in(*state, code_spell(*state, &code)), "made with different content");
    code.solver = "picosat 1";
    assert_contains(fault_in(*state, code_spell(*state, &code)), "found by the solver picosat 1");
    code.generator = 77;
    assert_contains(fault_in(*state, code_spell(*state, &code)), "version 77 of the generator");
    code.options.map = "banquet";
    assert_contains(fault_in(*state, code_spell(*state, &code)),
                    "names a map that this database lacks");
    code.options.database = "/somewhere/else/larder.json";
    assert_contains(fault_in(*state, code_spell(*state, &code)), "larder");
    assert_contains(fault_in(*state, "CW-3B040CBV"), "version 99, from a newer Crumbwitch");
}

static void a_code_from_another_generator_works_if_its_game_is_the_same(void **state)
{
    RunOptions options = {.database = "pantry", .seed = "1"};
    Library *library = test_library(*state, FROZEN_CONTENT);
    Code code;
    assert_true(code_read(*state, open_pantry(*state, library, options)->share_code, &code));
    code.generator = GENERATOR_VERSION + 1;
    Diagnostics diagnostics = {.arena = *state};
    assert_non_null(share_code_open(*state, library, code_spell(*state, &code), &options,
                                    (Progress){0}, &diagnostics));
}

static bool finds_deck(Arena *arena, int room_count, int first_added, int added)
{
    PrefabList all = {0};
    PrefabList sent = {0};
    for (int i = 0; i < room_count; i++) {
        Prefab room = {.name = string_format(arena, "room %d", i)};
        LIST_PUSH(arena, &all, room);
        if (i < first_added || i >= first_added + added) {
            LIST_PUSH(arena, &sent, room);
        }
    }
    SendersRooms search = senders_rooms_start(arena, all, (uint64_t)sent.count, rooms_sum(sent));
    for (PrefabList deck; senders_rooms_next(&search, &deck);) {
        assert_int_equal(deck.count, sent.count);
        int same = 0;
        while (same < deck.count && deck.at[same].name == sent.at[same].name) {
            same++;
        }
        if (same == deck.count) {
            return true;
        }
    }
    return false;
}

static void the_search_for_rooms_reaches_as_far_as_promised_and_then_stops(void **state)
{
    assert_true(finds_deck(*state, 56, 0, 5));
    assert_true(finds_deck(*state, 148, 48, 100));
    assert_true(finds_deck(*state, 3, 0, 3));
    assert_false(finds_deck(*state, 60, 0, 6));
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
        ARENA_TEST(a_code_from_another_generator_works_if_its_game_is_the_same),
        ARENA_TEST(the_search_for_rooms_reaches_as_far_as_promised_and_then_stops),
        ARENA_TEST(the_daily_seed_changes_at_midnight_utc),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
