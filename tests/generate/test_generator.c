#include "base/random.h"
#include "generate/puzzle_output.h"
#include "rules/relationship_spec.h"
#include "support/content.h"

static const char *json_of(Arena *arena, const Puzzle *puzzle)
{
    Text text = {.arena = arena};
    assert_non_null(puzzle);
    puzzle_write_json(&text, puzzle);
    for (size_t i = 0; i < text.length; i++) {
        text.bytes[i] = (char)(text.bytes[i] == '"' ? '\'' : text.bytes[i]);
    }
    return text_string(&text);
}

static const Puzzle *puzzle_of(Arena *arena, const char *items, const char *more,
                               const char *blocks)
{
    Diagnostics diagnostics = {.arena = arena};
    Generation generation =
        content_generate(arena, content_database(arena, items),
                         content_map_source(arena, more, blocks), "7", &diagnostics);
    assert_no_errors(&diagnostics);
    return generation.puzzle;
}

static const char *output_of(Arena *arena, const char *items, const char *more, const char *blocks)
{
    return json_of(arena, puzzle_of(arena, items, more, blocks));
}

static const char TEA_ITEMS[] =
    "'goal': {'givenby': ['cook']}, 'cook': {'requests': ['milk']}, 'tin': {'filledby': ['key']},"
    "'milk': {'carryable': true, 'mutables': ['heat'], 'heat': ['cold', 'hot']},"
    "'stove': {'changes': [['heat', 'hot']]}";
static const char TEA_AREAS[] =
    "'areas': {'yard': {}, 'shed': {}, 'attic': {'passages': ['yard']}},";
static const char TEA_BLOCKS[] =
    "'out': {'type': 'request', 'requester': 'here', 'requested': 'warm'},"
    "'warm': {'type': 'change', 'changer': 'here', 'changee': 'there'},"
    "'there': {'type': 'spawn', 'area': 'shed'}, 'hidden': {'type': 'unbox', 'box': 'here'},"
    "'gate': {'type': 'door', 'source': 'yard', 'dest': 'shed', 'key': 'hidden'}";

/* This is the fixture of version 1 of the format, which programs rely on. */
static void the_output_lists_every_instance_and_an_order_that_wins(void **state)
{
    assert_string_equal(
        output_of(*state, TEA_ITEMS, TEA_AREAS, TEA_BLOCKS),
        "{'format': 1, 'seed': '7', 'goal': 'goal#0', 'items': ["
        "{'id': 'cook#0', 'item': 'cook', 'area': 'yard'}, "
        "{'id': 'stove#0', 'item': 'stove', 'area': 'yard'}, "
        "{'id': 'tin#0', 'item': 'tin', 'area': 'yard'}, "
        "{'id': 'shed key#0', 'item': 'shed key', 'inside': 'tin#0'}, "
        "{'id': 'milk#0', 'item': 'milk', 'area': 'shed', 'state': {'heat': 'cold'}}, "
        "{'id': 'goal#0', 'item': 'goal'}], 'relationships': ["
        "{'type': 'start', 'area': 'yard'}, "
        "{'type': 'connect', 'from': 'yard', 'to': 'shed', 'keys': ['shed key#0']}, "
        "{'type': 'change', 'changer': 'stove#0', 'changee': 'milk#0', 'property': 'heat', "
        "'value': 'hot'}, "
        "{'type': 'request', 'requester': 'cook#0', 'requested': 'milk#0', 'wants': {'heat': "
        "'hot'}, "
        "'reward': 'goal#0'}]}\n");
}

static const char PIE_ITEMS[] = "'goal': {'madeby': [['jam', 'dough \\\\ & \\u0022']]}, 'fig': "
                                "{'carryable': true, 'capacity': 4},"
                                "'jam': {'carryable': true, 'madeby': [['fig', 'fig']]}, 'dough "
                                "\\\\ & \\u0022': {'madeby': [['fig', 'fig']]}";
static const char PIE_BLOCKS[] =
    "'out': {'type': 'combine', 'ingredient1': 'mix', 'ingredient2': 'mix'},"
    "'mix': {'type': 'combine', 'ingredient1': 'here', 'ingredient2': 'here'}";

static void the_walkthrough_groups_steps_that_can_go_in_any_order(void **state)
{
    Text text = {.arena = *state};
    puzzle_write_walkthrough(&text, puzzle_of(*state, PIE_ITEMS, "", PIE_BLOCKS), NULL);
    assert_contains(text.bytes,
                    "3 steps, starting in yard.\n 1. In any order:\n    - Combine fig#0 (in yard)");
    assert_contains(text.bytes, ".\n    - Combine fig#2 (in yard) and fig#3 (in yard) to make ");
    assert_contains(text.bytes, ".\n 2. Combine ");
}

static void the_chart_links_each_step_to_those_before_and_escapes_names(void **state)
{
    Text text = {.arena = *state};
    puzzle_write_dot(&text, puzzle_of(*state, PIE_ITEMS, "", PIE_BLOCKS), NULL);
    assert_contains(text.bytes, "step1 -> step3;\n    step2 -> step3;\n");
    assert_contains(text.bytes, "step3 -> goal;");
    assert_contains(text.bytes, "&amp;");
    assert_contains(text.bytes, "\\\".\"]");
}

static void a_request_wants_the_filling_of_a_container(void **state)
{
    assert_contains(
        output_of(*state,
                  "'goal': {'givenby': ['cook']}, 'cook': {'requests': ['jug']},"
                  "'jug': {'carryable': true, 'filledby': ['milk']}, 'milk': {}",
                  "",
                  "'out': {'type': 'request', 'requester': 'here', 'requested': 'fill'},"
                  "'fill': {'type': 'insert', 'box': 'here', 'filler': 'here'}"),
        "'requested': 'jug#0', 'wants': {'contains': 'milk#0'}");
}

static void container_combine_passes_over_a_box_that_cannot_be_carried(void **state)
{
    assert_contains(
        output_of(*state,
                  "'goal': {'madeby': [['pond', 'fire']]}, 'pond': {}, 'fire': {'size': 5},"
                  "'vat': {'container': true, 'size': 9},"
                  "'pail': {'container': true, 'size': 1, 'carryable': true}",
                  "",
                  "'out': {'type': 'container-combine', 'ingredient1': 'here',"
                  "        'ingredient2': 'here', 'box': 'here'}"),
        "{'type': 'insert', 'filler': 'pond#0', 'container': 'pail#0'}");
}

static void the_radios_battery_makes_the_torch_work(void **state)
{
    const char *output = output_of(
        *state,
        "'goal': {}, 'dark': {'openedby': ['torch']}, 'radio': {'parts': ['battery', 'wire']}, "
        "'wire': {},"
        "'battery': {'carryable': true}, 'torch': {'carryable': true, 'mendedwith': ['battery']}",
        "'areas': {'yard': {}, 'cellar': {}},",
        "'out': {'type': 'spawn', 'area': 'cellar'}, 'open': {'type': 'take-apart', 'whole': "
        "'here'},"
        "'mend': {'type': 'restore', 'broken': 'here', 'part': 'open'},"
        "'steps': {'type': 'door', 'source': 'yard', 'dest': 'cellar', 'key': 'mend', 'lock': "
        "'dark'}");
    assert_contains(output,
                    "{'type': 'take-apart', 'whole': 'radio#0', 'parts': ['battery#0', 'wire#0']}, "
                    "{'type': 'restore', 'broken': 'torch#0', 'part': 'battery#0'}, "
                    "{'type': 'connect', 'from': 'yard', 'to': 'cellar', 'keys': ['torch#0'], "
                    "'lock': 'dark#0'}");
}

static void loops_are_built_and_areas_that_nothing_needs_are_not(void **state)
{
    const Puzzle *puzzle = puzzle_of(
        *state, "'goal': {'madeby': [['fig', 'fig']]}, 'fig': {'carryable': true, 'capacity': 2}",
        "'areas': {'yard': {'passages': ['a', 'b', 'unused']}, 'a': {'passages': ['b']}, 'b': {}, "
        "'unused': {}},",
        "'out': {'type': 'combine', 'ingredient1': 'in a', 'ingredient2': 'in b'},"
        "'in a': {'type': 'spawn', 'area': 'a'}, 'in b': {'type': 'spawn', 'area': 'b'}");
    assert_int_equal(puzzle->areas.count, 3);
    assert_contains(json_of(*state, puzzle), "{'type': 'connect', 'from': 'a', 'to': 'b'}");
}

/* A tree of recipes hidden among rivals that compete for the same items, all of capacity 1. */
typedef struct {
    Database *database;
    MapSource *source;
} Planted;

static const char *thing(Arena *arena, int number)
{
    return number == 0 ? "goal" : string_format(arena, "thing %d", number);
}

static Planted plant(Arena *arena, int combines, int items, int rivals, bool all_have_recipes)
{
    Random random = random_from_seed("planted", STREAM_BOT);
    Text names = {.arena = arena};
    Text blocks = {.arena = arena};
    for (int item = 0; item < items; item++) {
        text_addf(&names, "'%s': {'carryable': true, 'madeby': [", thing(arena, item));
        if (item < combines) {
            text_addf(&names, "['%s', '%s'],", thing(arena, 2 * item + 1),
                      thing(arena, 2 * item + 2));
            text_addf(&blocks,
                      "'b%d': {'type': 'combine', 'ingredient1': 'b%d', 'ingredient2': 'b%d'},",
                      item, 2 * item + 1, 2 * item + 2);
        } else if (item <= 2 * combines) {
            text_addf(&blocks, "'b%d': {'type': 'spawn', 'area': 'yard'},", item);
        }
        for (int i = 0; i < rivals && (all_have_recipes || item < combines); i++) {
            int first = random_between(&random, 1, items - 1);
            int second = random_between(&random, 1, items - 1);
            text_addf(&names, "['%s', '%s'],", thing(arena, first), thing(arena, second));
        }
        text_add(&names, "]},");
    }
    return (Planted){content_database(arena, names.bytes),
                     content_map_source(arena, "'output': 'b0',", blocks.bytes)};
}

static Generator *generator_of(Arena *arena, Planted planted, GeneratorOptions options)
{
    Diagnostics diagnostics = {.arena = arena};
    const PuzzleMap *map = puzzle_map_compile(arena, planted.source, &diagnostics);
    return generator_create(arena, planted.database, map, options, &diagnostics);
}

static void assert_within_capacity(const Puzzle *puzzle, int steps)
{
    assert_non_null(puzzle);
    assert_int_equal(puzzle_step_count(puzzle), steps);
    for (int i = 0; i < puzzle->instances.count; i++) {
        assert_int_equal(puzzle->instances.at[i].number, 0);
    }
}

static void a_large_planted_puzzle_is_found_without_the_sat_library(void **state)
{
    Generator *generator =
        generator_of(*state, plant(*state, 1000, 4000, 1, false), (GeneratorOptions){0});
    Generation generation = generator_run(generator, *state, 0, "1", NULL);
    assert_within_capacity(generation.puzzle, 1000);
    assert_null(generation.solver);
}

static void recipes_with_many_cycles_still_give_a_puzzle(void **state)
{
    Generator *generator = generator_of(*state, plant(*state, 1000, 8000, 3, true),
                                        (GeneratorOptions){.budget = 10000000});
    assert_within_capacity(generator_run(generator, *state, 0, "1", NULL).puzzle, 1000);
}

static void a_seed_gives_the_same_puzzle_whatever_seeds_came_before(void **state)
{
    const Planted cases[] = {plant(*state, 6, 16, 2, true), plant(*state, 60, 240, 1, false),
                             plant(*state, 12, 26, 2, true)};
    for (int i = 0; i < COUNT_OF(cases); i++) {
        Generator *shared = generator_of(*state, cases[i], (GeneratorOptions){0});
        Names different = names_create(*state);
        for (int number = 0; number < 10; number++) {
            const char *seed = string_format(*state, "%d", number);
            Generator *fresh = generator_of(*state, cases[i], (GeneratorOptions){0});
            const char *alone = json_of(*state, generator_run(fresh, *state, 0, seed, NULL).puzzle);
            assert_string_equal(
                json_of(*state, generator_run(shared, *state, 0, seed, NULL).puzzle), alone);
            names_add(&different, alone + sizeof "{'format': 1, 'seed': '0'");
        }
        assert_true(different.strings.count >= 8);
    }
}

static void a_small_budget_leaves_the_question_undecided(void **state)
{
    Diagnostics diagnostics = {.arena = *state};
    Generator *generator =
        generator_of(*state, plant(*state, 100, 400, 1, false), (GeneratorOptions){.budget = 500});
    assert_int_equal(generator_run(generator, *state, 0, "1", &diagnostics).outcome,
                     OUTCOME_UNDECIDED);
    assert_reported(&diagnostics, "after the budget of 500 steps; raise --budget");
}

static bool cancel_on_second_report(void *reports, int64_t steps, int64_t budget)
{
    assert_in_range(steps, 1, budget);
    return ++*(int *)reports < 2;
}

static void long_work_reports_progress_and_can_be_cancelled(void **state)
{
    int reports = 0;
    GeneratorOptions options = {.progress = {cancel_on_second_report, &reports}};
    Generator *generator = generator_of(*state, plant(*state, 300, 900, 3, true), options);
    assert_int_equal(generator_run(generator, *state, 0, "1", NULL).outcome, OUTCOME_CANCELLED);
    assert_int_equal(reports, 2);
}

static void a_chain_of_ninety_thousand_blocks_does_not_overflow_the_stack(void **state)
{
    MapSource *source = content_map_source(*state, "'output': 'here',", "");
    for (int i = 0; i < 45000; i++) {
        SourceBlock *block =
            map_source_add_block(source, string_format(*state, "b%d", i), "combine", 0);
        source_block_set(*state, block, "ingredient1", source->output);
        source_block_set(*state, block, "ingredient2", "here");
        source->output = block->name;
    }
    const Database *database =
        content_database(*state, "'goal': {'capacity': 50000, 'madeby': [['goal', 'fig']]},"
                                 "'fig': {'capacity': 50000, 'carryable': true}");
    Diagnostics diagnostics = {.arena = *state};
    const Puzzle *puzzle = content_generate(*state, database, source, "1", &diagnostics).puzzle;
    assert_non_null(puzzle);
    assert_int_equal(puzzle_step_count(puzzle), 45000);
}

static void each_block_says_which_items_it_can_yield(void **state)
{
    Planted tea = {content_database(*state, TEA_ITEMS),
                   content_map_source(*state, TEA_AREAS, TEA_BLOCKS)};
    ItemList yields = generator_yields(generator_of(*state, tea, (GeneratorOptions){0}), *state, 0);
    assert_int_equal(yields.count, 1);
    assert_string_equal(database_name(tea.database, yields.at[0]), "goal");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(the_output_lists_every_instance_and_an_order_that_wins),
        ARENA_TEST(the_walkthrough_groups_steps_that_can_go_in_any_order),
        ARENA_TEST(the_chart_links_each_step_to_those_before_and_escapes_names),
        ARENA_TEST(a_request_wants_the_filling_of_a_container),
        ARENA_TEST(container_combine_passes_over_a_box_that_cannot_be_carried),
        ARENA_TEST(the_radios_battery_makes_the_torch_work),
        ARENA_TEST(loops_are_built_and_areas_that_nothing_needs_are_not),
        ARENA_TEST(a_large_planted_puzzle_is_found_without_the_sat_library),
        ARENA_TEST(recipes_with_many_cycles_still_give_a_puzzle),
        ARENA_TEST(a_seed_gives_the_same_puzzle_whatever_seeds_came_before),
        ARENA_TEST(a_small_budget_leaves_the_question_undecided),
        ARENA_TEST(long_work_reports_progress_and_can_be_cancelled),
        ARENA_TEST(a_chain_of_ninety_thousand_blocks_does_not_overflow_the_stack),
        ARENA_TEST(each_block_says_which_items_it_can_yield),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
