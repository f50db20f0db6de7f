/* A designer's say in where and how often items appear, and the words that a block gives its step.
 */
#include "model/casting.h"
#include "support/content.h"

#define TRADE "'out': {'type': 'request', 'requester': 'here', 'requested': 'here'}"
#define WARES "'fig': {'carryable': true}, 'nut': {'carryable': true},"

enum {
    SEEDS = 400
};

static const Instance *find(const Puzzle *puzzle, const char *name)
{
    for (InstanceId id = 0; id < puzzle->instances.count; id++) {
        if (string_equal(database_name(puzzle->database, puzzle->instances.at[id].item), name)) {
            return &puzzle->instances.at[id];
        }
    }
    return NULL;
}

static Generator *generator_of(Arena *arena, const char *items, const char *more,
                               const char *blocks)
{
    Diagnostics diagnostics = {.arena = arena};
    const PuzzleMap *map =
        puzzle_map_compile(arena, content_map_source(arena, more, blocks), &diagnostics);
    assert_no_errors(&diagnostics);
    return generator_create(arena, content_database(arena, items), map, (GeneratorOptions){0},
                            &diagnostics);
}

static const Puzzle *puzzle_of(Arena *arena, Generator *generator, int seed)
{
    const Puzzle *puzzle =
        generator_run(generator, arena, 0, string_format(arena, "%d", seed), NULL).puzzle;
    assert_non_null(puzzle);
    return puzzle;
}

/* Of SEEDS puzzles, those in which a step uses the item. */
static int times_used(Arena *arena, Generator *generator, const char *name)
{
    int times = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
        const Instance *instance = find(puzzle_of(arena, generator, seed), name);
        times += instance && !instance->decoy;
    }
    return times;
}

static const char *why_not(Arena *arena, const char *items, const char *blocks)
{
    Diagnostics diagnostics = {.arena = arena};
    Generation generation =
        generator_run(generator_of(arena, items, "", blocks), arena, 0, "1", &diagnostics);
    assert_int_equal(generation.outcome, OUTCOME_IMPOSSIBLE);
    return diagnostics_string(arena, &diagnostics);
}

static void a_home_is_a_whole_word_or_phrase_in_any_case(void **state)
{
    (void)state;
    const char *homes[] = {"snow", "ice rink"};
    const Facts snowman = {.homes = {homes, 2, 2}};
    assert_true(casting_is_at_home(&snowman, &(Area){.name = "snow-2"}));
    assert_true(casting_is_at_home(&snowman, &(Area){.name = "a", .title = "The Old Ice Rink"}));
    assert_true(casting_is_at_home(&snowman, &(Area){.name = "a", .theme = "Snow"}));
    assert_false(
        casting_is_at_home(&snowman, &(Area){.name = "snowdrop bed", .title = "Rice Rink"}));
    assert_true(casting_is_at_home(&(Facts){0}, &(Area){.name = "bakehouse"}));
}

static void an_item_starts_only_at_home(void **state)
{
    static const char ITEMS[] = "'goal': {'givenby': ['snowman', 'cook']}," WARES
                                "'snowman': {'requests': ['fig'], 'homeplaces': ['snow']},"
                                "'cook': {'requests': ['fig']}";
    assert_int_equal(times_used(*state, generator_of(*state, ITEMS, "", TRADE), "snowman"), 0);
    Generator *wintry =
        generator_of(*state, ITEMS, "'areas': {'yard': {'title': 'Deep Snow'}},", TRADE);
    assert_in_range(times_used(*state, wintry, "snowman"), SEEDS * 4 / 10, SEEDS * 6 / 10);
}

static void what_is_in_a_box_starts_where_the_box_does(void **state)
{
    assert_contains(why_not(*state,
                            "'goal': {'homeplaces': ['sea']}, 'tin': {'filledby': ['goal']}",
                            "'out': {'type': 'unbox', 'box': 'here'}"),
                    "'goal' is not at home in area 'yard'; add a word");
}

static void what_is_never_loose_takes_a_step(void **state)
{
    assert_contains(why_not(*state,
                            "'goal': {'givenby': ['cook']}, 'cook': {'requests': ['jam']},"
                            "'jam': {'carryable': true, 'neverloose': true}",
                            TRADE),
                    "'jam' never just lies about; let a step yield it");
}

static void items_are_drawn_by_weight(void **state)
{
    Generator *generator = generator_of(
        *state,
        "'goal': {'givenby': ['cook']}, 'cook': {'requests': ['fig', 'nut', 'yam']}," WARES
        "'yam': {'carryable': true, 'drawweight': 60}",
        "", TRADE);
    assert_in_range(times_used(*state, generator, "yam"), SEEDS * 68 / 100, SEEDS * 82 / 100);
    assert_in_range(times_used(*state, generator, "fig"), SEEDS * 7 / 100, SEEDS * 18 / 100);
}

static void a_weight_out_of_range_is_a_warning(void **state)
{
    Diagnostics diagnostics = {.arena = *state};
    Database *database = content_written(*state, "'bow': {'drawweight': 0}");
    assert_true(database_run_extensions(database, &diagnostics));
    assert_contains(diagnostics_string(*state, &diagnostics),
                    "'drawweight' of 'bow' is out of range");
    assert_int_equal(database_facts(database, 0)->draw_weight, USUAL_DRAW_WEIGHT);
}

/* The cat is two blocks down one way in three, and wants a fig that its rival step may take. */
static void what_is_always_present_is_in_a_step_if_it_can_be(void **state)
{
    Generator *generator = generator_of(
        *state,
        "'goal': {'givenby': ['cook']}, 'cook': {'requests': ['fig', 'nut', 'cream', 'egg', "
        "'wool']}," WARES
        "'cream': {'carryable': true}, 'egg': {'carryable': true}, 'wool': {'carryable': true},"
        "'cat': {'gives': ['cream'], 'requests': ['fig'], 'alwayspresent': true},"
        "'cow': {'gives': ['cream', 'egg', 'wool'], 'requests': ['fig', 'nut']}",
        "",
        "'out': {'type': 'request', 'requester': 'here', 'requested': 'here', 'requested2': 'b'},"
        "'b': {'type': 'request', 'requester': 'here', 'requested': 'here'}");
    assert_in_range(times_used(*state, generator, "cat"), SEEDS * 99 / 100, SEEDS);
}

static void otherwise_it_is_just_there_at_home(void **state)
{
    Generator *generator =
        generator_of(*state,
                     "'goal': {}, 'moth': {'alwayspresent': true, 'neverloose': true},"
                     "'cat': {'alwayspresent': true, 'homeplaces': ['loft']}",
                     "'areas': {'yard': {'passages': ['loft']}, 'loft': {}},",
                     "'out': {'type': 'spawn', 'area': 'loft'}");
    for (int seed = 0; seed < 10; seed++) {
        const Puzzle *puzzle = puzzle_of(*state, generator, seed);
        assert_true(find(puzzle, "cat")->decoy);
        assert_string_equal(puzzle->areas.at[find(puzzle, "cat")->area].name, "loft");
        assert_null(find(puzzle, "moth"));
    }
}

static void a_blocks_clue_goes_to_its_step_and_a_composites_to_its_last(void **state)
{
    Generator *generator = generator_of(
        *state,
        "'goal': {'madeby': [['jam', 'fig']]}, 'jam': {'carryable': true, 'madeby': [['fig', "
        "'fig']]},"
        "'fig': {'carryable': true, 'capacity': 3}",
        "'composites': {'twice': {'inputs': ['x1'], 'output': 'b', 'blocks': {"
        "'a': {'type': 'combine', 'ingredient1': 'x1', 'ingredient2': 'x1', 'clue': 'None'},"
        "'b': {'type': 'combine', 'ingredient1': 'a', 'ingredient2': 'x1'}}}},",
        "'out': {'type': 'twice', 'x1': 'here', 'clue': 'Figs, and more figs.'}");
    const Puzzle *puzzle = puzzle_of(*state, generator, 1);
    assert_null(puzzle->relationships.at[0].clue);
    assert_string_equal(puzzle->relationships.at[1].clue, "None");
    assert_string_equal(puzzle->relationships.at[2].clue, "Figs, and more figs.");
}

static void a_recipe_of_several_needs_a_block_of_as_many(void **state)
{
    static const char ITEMS[] =
        "'goal': {'madeby': [['fig', 'nut', 'pan', 'nut']]}, 'pan': {},"
        "'fig': {'carryable': true}, 'nut': {'carryable': true, 'capacity': 2}";
    assert_contains(
        why_not(*state, ITEMS,
                "'out': {'type': 'combine', 'ingredient1': 'here', 'ingredient2': 'here'}"),
        "the block has 2 ingredients and the recipe for 'goal' has 4");
    Generator *generator =
        generator_of(*state, ITEMS, "",
                     "'out': {'type': 'combine', 'ingredient1': 'here', 'ingredient2': 'here',"
                     "'ingredient3': 'here', 'ingredient4': 'here'}");
    Names orders = names_create(*state);
    for (int seed = 0; seed < SEEDS; seed++) {
        const Instance *at = puzzle_of(*state, generator, seed)->instances.at;
        names_add(&orders, string_format(*state, "%d%d%d%d", at[0].item, at[1].item, at[2].item,
                                         at[3].item));
    }
    assert_int_equal(orders.strings.count, 12);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(a_home_is_a_whole_word_or_phrase_in_any_case),
        ARENA_TEST(an_item_starts_only_at_home),
        ARENA_TEST(what_is_in_a_box_starts_where_the_box_does),
        ARENA_TEST(what_is_never_loose_takes_a_step),
        ARENA_TEST(items_are_drawn_by_weight),
        ARENA_TEST(a_weight_out_of_range_is_a_warning),
        ARENA_TEST(what_is_always_present_is_in_a_step_if_it_can_be),
        ARENA_TEST(otherwise_it_is_just_there_at_home),
        ARENA_TEST(a_blocks_clue_goes_to_its_step_and_a_composites_to_its_last),
        ARENA_TEST(a_recipe_of_several_needs_a_block_of_as_many),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
