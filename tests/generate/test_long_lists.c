/* Lists whose products are too large to list, and shortages too large to search. */
#include "generate/auto_map.h"
#include "rules/relationship_spec.h"
#include "support/content.h"

enum {
    WIDE = 2500, /* Its square is more options than the default budget can hold. */
    PIGEONS = 200
};

static const Database *market(Arena *arena, int traders, int wares, const char *more)
{
    const char *names = content_repeat(arena, "'ware #',", wares);
    return content_database(
        arena, string_format(arena,
                             "'goal': {'carryable': true}, %s %s %s 'trader': {'abstract': true, "
                             "'gives': [%s 'goal'], 'requests': [%s]}",
                             more, content_repeat(arena, "'ware #': {'carryable': true},", wares),
                             content_repeat(arena, "'trader #': {'parents': ['trader']},", traders),
                             names, names));
}

static Generation generate(Arena *arena, const Database *database, const char *more,
                           const char *blocks, Outcome expected, Diagnostics *diagnostics)
{
    Generation generation = content_generate(
        arena, database, content_map_source(arena, more, blocks), "1", diagnostics);
    assert_int_equal(generation.outcome, expected);
    return generation;
}

static bool has_item(const Puzzle *puzzle, const char *name)
{
    for (int i = 0; i < puzzle->instances.count; i++) {
        if (string_equal(database_name(puzzle->database, puzzle->instances.at[i].item), name)) {
            return true;
        }
    }
    return false;
}

static void a_map_is_grown_for_a_wide_market(void **state)
{
    const Database *database = market(*state, WIDE, WIDE, "");
    const Puzzle *puzzle = auto_map_grow(*state, database, 0, "1", (AutoMapOptions){0}).puzzle;
    assert_non_null(puzzle);
    assert_in_range(puzzle_step_count(puzzle), 9, 16);
}

static void the_one_trade_that_a_map_allows_is_found(void **state)
{
    const Database *database = market(*state, WIDE, WIDE, "");
    Diagnostics diagnostics = {.arena = *state};
    const Puzzle *puzzle =
        generate(*state, database, "",
                 "'out': {'type': 'request', 'requester': 'who', 'requested': 'what',"
                 "        'requested2': 'here', 'requested3': 'here'},"
                 "'who': {'type': 'filter', 'input': 'here', 'property': 'classname', 'value': "
                 "'trader 1234'},"
                 "'what': {'type': 'filter', 'input': 'here', 'property': 'classname', 'value': "
                 "'ware 77'}",
                 OUTCOME_PUZZLE, &diagnostics)
            .puzzle;
    assert_true(has_item(puzzle, "trader 1234") && has_item(puzzle, "ware 77"));
}

/* Every ware has a recipe, so no glance shows that only one has a recipe that works. */
static void a_sample_widens_until_it_has_the_one_way_that_works(void **state)
{
    const char *names = content_repeat(*state, "'ware #',", WIDE);
    const Database *database = content_database(
        *state, string_format(
                    *state,
                    "'goal': {}, 'oak': {'capacity': 2}, 'egg': {'carryable': true}, %s %s"
                    "'pie': {'carryable': true, 'madeby': [['egg', 'oak']]},"
                    "'trader': {'abstract': true, 'gives': ['goal'], 'requests': [%s 'pie']}",
                    content_repeat(
                        *state, "'ware #': {'carryable': true, 'madeby': [['oak', 'oak']]},", WIDE),
                    content_repeat(*state, "'trader #': {'parents': ['trader']},", WIDE), names));
    Diagnostics diagnostics = {.arena = *state};
    assert_true(has_item(
        generate(*state, database, "",
                 "'out': {'type': 'request', 'requester': 'here', 'requested': 'mix'},"
                 "'mix': {'type': 'combine', 'ingredient1': 'here', 'ingredient2': 'here'}",
                 OUTCOME_PUZZLE, &diagnostics)
            .puzzle,
        "pie"));
}

static void a_dead_end_under_a_wide_block_is_proven_and_explained(void **state)
{
    Diagnostics diagnostics = {.arena = *state};
    generate(*state, market(*state, WIDE, WIDE, ""), "",
             "'out': {'type': 'request', 'requester': 'here', 'requested': 'mix'},"
             "'mix': {'type': 'combine', 'ingredient1': 'here', 'ingredient2': 'here'}",
             OUTCOME_IMPOSSIBLE, &diagnostics);
    assert_reported(&diagnostics, "block 'mix' must yield 'ware ");
    assert_reported(&diagnostics, "for 'out', but no recipe makes it");
}

static void a_dead_end_beside_a_wide_block_is_explained(void **state)
{
    const Database *database = market(*state, WIDE, WIDE,
                                      "'egg': {'carryable': true},"
                                      "'ware': {'madeby': [['egg', 'ware 0']]},");
    Diagnostics diagnostics = {.arena = *state};
    const MapSource *source = content_map_source(
        *state, "",
        "'out': {'type': 'combine', 'ingredient1': 'read', 'ingredient2': 'ask'},"
        "'read': {'type': 'learn', 'teacher': 'here'},"
        "'ask': {'type': 'request', 'requester': 'here', 'requested': 'here'}");
    Generator *generator =
        generator_create(*state, database, puzzle_map_compile(*state, source, &diagnostics),
                         (GeneratorOptions){0}, &diagnostics);
    assert_int_equal(
        generator_run(generator, *state, database_find(database, "ware"), "1", &diagnostics)
            .outcome,
        OUTCOME_IMPOSSIBLE);
    assert_reported(&diagnostics,
                    "block 'read' must yield 'egg' for 'out', but it cannot be learnt");
}

static void a_seed_of_a_wide_market_owes_nothing_to_those_before_it(void **state)
{
    const Database *database = market(*state, 600, 600, "");
    Diagnostics diagnostics = {.arena = *state};
    const MapSource *source = content_map_source(
        *state, "", "'out': {'type': 'request', 'requester': 'here', 'requested': 'here'}");
    Generator *generator =
        generator_create(*state, database, puzzle_map_compile(*state, source, &diagnostics),
                         (GeneratorOptions){0}, &diagnostics);
    const Puzzle *first = generator_run(generator, *state, 0, "1", &diagnostics).puzzle;
    const Puzzle *second = generator_run(generator, *state, 0, "2", &diagnostics).puzzle;
    const Puzzle *alone = content_generate(*state, database, source, "2", &diagnostics).puzzle;
    assert_int_not_equal(first->instances.at[0].item, second->instances.at[0].item);
    for (int i = 0; i < alone->instances.count; i++) {
        assert_int_equal(second->instances.at[i].item, alone->instances.at[i].item);
    }
}

/* A block for each pigeon, each fed by the next, and the last by a spawn. */
static const char *chain(Arena *arena, const char *block)
{
    return string_format(arena, "%s 'link %d': {'type': 'spawn', 'area': 'yard'}",
                         content_repeat(arena, block, PIGEONS), PIGEONS);
}

static void too_few_traders_for_a_long_chain_are_counted(void **state)
{
    Diagnostics diagnostics = {.arena = *state};
    generate(
        *state, market(*state, PIGEONS - 1, 2 * PIGEONS, ""), "'output': 'link 0',",
        chain(*state, "'link #': {'type': 'request', 'requester': 'here', 'requested': 'link +'},"),
        OUTCOME_IMPOSSIBLE, &diagnostics);
    assert_reported(&diagnostics, "block 'link 0' needs 200 characters who give");
    assert_reported(&diagnostics, "their capacities add up to 199; raise them by 1 in all");
}

static void as_many_traders_as_links_are_enough(void **state)
{
    Diagnostics diagnostics = {.arena = *state};
    generate(
        *state, market(*state, PIGEONS, 2 * PIGEONS, ""), "'output': 'link 0',",
        chain(*state, "'link #': {'type': 'request', 'requester': 'here', 'requested': 'link +'},"),
        OUTCOME_PUZZLE, &diagnostics);
}

/* Each link needs a bun, which takes one of the plums, whether by a recipe or from its holder. */
static void a_shortage_is_seen_behind_a_plentiful_ingredient_and_a_choice_of_blocks(void **state)
{
    const char *items = string_format(
        *state,
        "'goal': {'carryable': true, 'capacity': 999, 'madeby': [['goal', 'bun']]},"
        "'flour': {'carryable': true, 'capacity': 999}, %s"
        "'bun': {'carryable': true, 'capacity': 999, 'givenby': ['plum 0'], 'madeby': [%s]}",
        content_repeat(*state, "'plum #': {'requests': ['flour']},", PIGEONS - 1),
        content_repeat(*state, "['flour', 'plum #'],", PIGEONS - 1));
    const char *blocks = string_format(
        *state,
        "'bun': {'type': 'filter', 'input': 'either', 'property': 'classname', 'value': 'bun'},"
        "'either': {'type': 'or', 'option1': 'bake', 'option2': 'ask'},"
        "'bake': {'type': 'combine', 'ingredient1': 'here', 'ingredient2': 'here'},"
        "'ask': {'type': 'request', 'requester': 'here', 'requested': 'here'}, %s",
        chain(*state,
              "'link #': {'type': 'combine', 'ingredient1': 'bun', 'ingredient2': 'link +'},"));
    Diagnostics diagnostics = {.arena = *state};
    generate(*state, content_database(*state, items), "'output': 'link 0',", blocks,
             OUTCOME_IMPOSSIBLE, &diagnostics);
    assert_reported(&diagnostics, "needs 200 items (at 'either'), but only 'plum 0',");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(a_map_is_grown_for_a_wide_market),
        ARENA_TEST(the_one_trade_that_a_map_allows_is_found),
        ARENA_TEST(a_sample_widens_until_it_has_the_one_way_that_works),
        ARENA_TEST(a_dead_end_under_a_wide_block_is_proven_and_explained),
        ARENA_TEST(a_dead_end_beside_a_wide_block_is_explained),
        ARENA_TEST(a_seed_of_a_wide_market_owes_nothing_to_those_before_it),
        ARENA_TEST(too_few_traders_for_a_long_chain_are_counted),
        ARENA_TEST(as_many_traders_as_links_are_enough),
        ARENA_TEST(a_shortage_is_seen_behind_a_plentiful_ingredient_and_a_choice_of_blocks),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
