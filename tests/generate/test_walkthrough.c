/* Walkthroughs of puzzles in which one thing serves several steps. */
#include <string.h>

#include "generate/puzzle_output.h"
#include "support/content.h"

static const char *walkthrough(Arena *arena, const char *items, const char *blocks)
{
    Diagnostics diagnostics = {.arena = arena};
    Generation made = content_generate(arena, content_database(arena, items),
                                       content_map_source(arena, "", blocks), "1", &diagnostics);
    assert_non_null(made.puzzle);
    Text text = {.arena = arena};
    puzzle_write_walkthrough(&text, made.puzzle, NULL);
    return text_string(&text);
}

static void a_tool_is_placed_where_it_is_first_read_of(void **state)
{
    const char *text = walkthrough(
        *state,
        "'thing': {'abstract': true, 'carryable': true}, 'log': {'parents': ['thing']},"
        "'saw': {'parents': ['thing'], 'destroyoncombine': false}, 'pole': {'parents': ['thing']},"
        "'plank': {'parents': ['thing'], 'madeby': [['log', 'saw']]},"
        "'seat': {'parents': ['thing'], 'madeby': [['plank', 'saw']]},"
        "'leg': {'parents': ['thing'], 'madeby': [['pole', 'saw']]},"
        "'goal': {'madeby': [['seat', 'leg']]}",
        "'out': {'type': 'combine', 'ingredient1': 'twice', 'ingredient2': 'cut'},"
        "'twice': {'type': 'combine', 'ingredient1': 'cut', 'ingredient2': 'tool'},"
        "'cut': {'type': 'combine', 'ingredient1': 'here', 'ingredient2': 'tool'},"
        "'tool': {'type': 'spawn', 'area': 'yard', 'shared': true}");
    assert_ptr_equal(strstr(text, "saw"), strstr(text, "saw (in "));
    assert_contains(text, " 2. Combine plank and saw to make seat.");
}

static void a_second_want_comes_a_round_after_the_first(void **state)
{
    const char *text =
        walkthrough(*state,
                    "'thing': {'abstract': true, 'carryable': true}, 'bait': {'abstract': true},"
                    "'worm': {'parents': ['thing', 'bait']}, 'net': {'parents': ['thing']},"
                    "'eel': {'parents': ['thing']}, 'crab': {'parents': ['thing']},"
                    "'angler': {'requests': ['bait', 'net'], 'gives': ['eel', 'crab']},"
                    "'goal': {'madeby': [['eel', 'crab']]}",
                    "'out': {'type': 'combine', 'ingredient1': 'trade', 'ingredient2': 'trade'},"
                    "'trade': {'type': 'request', 'requester': 'who', 'requested': 'here'},"
                    "'who': {'type': 'spawn', 'area': 'yard', 'shared': true}");
    assert_contains(text, " 1. Give ");
    assert_contains(text, " 2. Give ");
    assert_contains(text, "[or any bait]");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(a_tool_is_placed_where_it_is_first_read_of),
        ARENA_TEST(a_second_want_comes_a_round_after_the_first),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
