/* What grown maps are like to play. */
#include "content/database_file.h"
#include "content/map_file.h"
#include "generate/puzzle_output.h"
#include "generate/random_content.h"
#include "generate/score.h"
#include "rules/relationship_spec.h"
#include "session/puzzle_maker.h"
#include "support/content.h"
#include "support/invented_database.h"

#define THING(name, more) "'" name "': {'carryable': true, " more "},"

static const char CARVING[] = THING("toy", "'madeby': [['hull', 'mast']]")
    THING("adze", "'destroyoncombine': false") THING("log", "") THING("pole", "")
        THING("hull", "'madeby': [['adze', 'log']]") THING("mast", "'madeby': [['adze', 'pole']]");

static PuzzleMaker *maker_of(Arena *arena, const Database *written, RunOptions options)
{
    Diagnostics diagnostics = {.arena = arena};
    PuzzleMaker *maker =
        puzzle_maker_from_content(arena, written, NULL, 0, &options, (Progress){0}, &diagnostics);
    assert_no_errors(&diagnostics);
    return maker;
}

static MadePuzzle make(PuzzleMaker *maker, Arena *arena, int seed)
{
    Diagnostics diagnostics = {.arena = arena};
    MadePuzzle made =
        puzzle_maker_generate(maker, arena, string_format(arena, "%d", seed), &diagnostics);
    assert_no_errors(&diagnostics);
    return made;
}

static const char *json_of(Arena *arena, const Puzzle *puzzle)
{
    Text text = {.arena = arena};
    puzzle_write_json(&text, puzzle);
    return text_string(&text);
}

/* The first instance of the item, or NULL. */
static const Instance *find(const Puzzle *puzzle, const char *name)
{
    for (InstanceId id = 0; id < puzzle->instances.count; id++) {
        if (string_equal(database_name(puzzle->database, puzzle->instances.at[id].item), name)) {
            return &puzzle->instances.at[id];
        }
    }
    return NULL;
}

/* The goal is 'toy'. Every seed must give that many steps besides doors, and that many reuses. */
static void assert_always_grows(Arena *arena, const char *items, int steps, int reuses)
{
    for (int seed = 0; seed < 12; seed++) {
        RunOptions options = {.goal = "toy",
                              .auto_map = {.length = LENGTH_SHORT, .shape = (Shape)(seed % 2)}};
        PuzzleMaker *maker = maker_of(arena, content_written(arena, items), options);
        Merits merits = puzzle_merits(arena, make(maker, arena, seed).puzzle);
        assert_int_equal(merits.steps - merits.doors, steps);
        assert_int_equal(merits.reuses, reuses);
    }
}

static void one_tool_serves_two_recipes(void **state)
{
    assert_always_grows(*state, CARVING, 3, 1);
}

static void one_character_trades_twice(void **state)
{
    assert_always_grows(*state,
                        THING("toy", "'madeby': [['hull', 'mast']]") THING("hull", "")
                            THING("mast", "") THING("tar", "")
                                THING("rum", "") "'wright': {'npc': true, 'requests': ['tar', "
                                                 "'rum'], 'gives': ['hull', 'mast']}",
                        3, 1);
}

static void one_changer_serves_twice_unless_it_is_used_up(void **state)
{
#define PAINTING(more)                                                                             \
    THING("toy", "'madeby': [['hull', 'mast']], 'conditions': [['hull', 'red'], ['mast', 'red']]") \
    THING("hull", "'mutables': ['hue'], 'hue': ['bare', 'red']")                                   \
    THING("mast", "'mutables': ['hue'], 'hue': ['bare', 'red']")                                   \
    "'vat': {'changes': [['hue', 'red']], " more "}"
    assert_always_grows(*state, PAINTING(""), 3, 1);
    assert_always_grows(*state, PAINTING("'destroyonpropchange': true"), 2, 0);
}

static void a_recipe_of_four_is_grown_whole(void **state)
{
    assert_always_grows(*state,
                        THING("toy", "'madeby': [['hull', 'mast', 'sail', 'flag']]")
                            THING("hull", "") THING("mast", "") THING("sail", "") THING("flag", ""),
                        1, 0);
}

static void whoever_gives_an_ending_asks_for_four_things(void **state)
{
    const char *items =
        THING("toy", "'ending': 'Afloat.'") THING("a", "") THING("b", "") THING("c", "") THING(
            "d", "") "'wright': {'npc': true, 'requests': ['a', 'b', 'c', 'd'], 'gives': ['toy']}";
    const Puzzle *puzzle =
        make(maker_of(*state, content_written(*state, items), (RunOptions){0}), *state, 1).puzzle;
    assert_int_equal(relationship_as_request(&LIST_LAST(&puzzle->relationships))->requested_count,
                     4);
}

static void needs_that_interlock_are_favoured(void **state)
{
    const char *items = "'hard': {'abstract': true}, 'long': {'abstract': true}," THING(
        "toy", "'madeby': [['hull', 'mast']]") THING("log", "") THING("rag", "")
        THING("hull", "'madeby': [['hard', 'log']]") THING("mast", "'madeby': [['long', 'rag']]")
            THING("poker", "'parents': ['hard', 'long']") THING("flint", "'parents': ['hard']")
                THING("brick", "'parents': ['hard']") THING("anvil", "'parents': ['hard']")
                    THING("reed", "'parents': ['long']") THING("cane", "'parents': ['long']")
                        THING("rope", "'parents': ['long']");
    PuzzleMaker *maker =
        maker_of(*state, content_written(*state, items), (RunOptions){.goal = "toy"});
    int interlocked = 0;
    for (int seed = 0; seed < 30; seed++) {
        interlocked += puzzle_merits(*state, make(maker, *state, seed).puzzle).needs.interlocks > 0;
    }
    assert_true(interlocked >= 24); /* By chance it would be two in five. */
}

static void casting_is_honoured(void **state)
{
    const char *items = THING(
        "toy",
        "'madeby': [['hull', 'oak'], ['hull', 'elm'], ['hull', "
        "'ash']]") THING("hull",
                         "'neverloose': true, 'givenby': ['wright']") THING("oak",
                                                                            "'drawweight': 1000")
        THING("elm", "") THING("ash", "") THING("tar", "'homeplaces': ['cave']") THING(
            "rum",
            "'alwayspresent': true, 'homeplaces': ['lighthouse']") "'wright': {'npc': true, "
                                                                   "'requests': ['tar', 'rum'], "
                                                                   "'homeplaces': ['orchard']}";
    PuzzleMaker *maker =
        maker_of(*state, content_written(*state, items), (RunOptions){.goal = "toy"});
    int oaks = 0;
    for (int seed = 0; seed < 30; seed++) {
        const Puzzle *puzzle = make(maker, *state, seed).puzzle;
        assert_int_equal(find(puzzle, "hull")->area, NONE);
        assert_false(find(puzzle, "rum")->decoy);
        assert_contains(puzzle->areas.at[find(puzzle, "rum")->area].name, "Lighthouse");
        assert_contains(puzzle->areas.at[find(puzzle, "wright")->area].name, "Orchard");
        oaks += find(puzzle, "oak") != NULL;
    }
    assert_true(oaks >= 25);
}

static int count_riddles(const Puzzle *puzzle)
{
    int count = 0;
    for (AreaId area = 0; area < puzzle->areas.count; area++) {
        count += puzzle->areas.at[area].approach == SPATIAL_RIDDLE;
    }
    return count;
}

static void a_small_database_makes_a_short_game_and_says_so_once(void **state)
{
    Diagnostics diagnostics = {.arena = *state};
    const Database *written = content_written(*state, CARVING);
    PuzzleMaker *maker = maker_of(*state, written, (RunOptions){0});
    for (int seed = 0; seed < 3; seed++) {
        MadePuzzle made =
            puzzle_maker_generate(maker, *state, string_format(*state, "%d", seed), &diagnostics);
        assert_true(made.falls_short);
        assert_in_range(puzzle_step_count(made.puzzle), 3, 4);
        assert_int_equal(count_riddles(made.puzzle), 3);
    }
    assert_int_equal(diagnostics.list.count, 1);
    assert_reported(&diagnostics, "note: this is a short game");

    RunOptions options = {.auto_map.length = LENGTH_SHORT};
    assert_false(make(maker_of(*state, written, options), *state, 1).falls_short);
    options.no_spatial = true;
    assert_true(make(maker_of(*state, written, options), *state, 1).falls_short);
}

static void a_database_of_nothing_but_doors_still_gives_a_game(void **state)
{
    const char *items[] = {THING("toy", ""),
                           THING("toy", "") THING("oar", "") "'creek': {'openedby': ['oar']}"};
    for (int i = 0; i < COUNT_OF(items); i++) {
        PuzzleMaker *maker =
            maker_of(*state, content_written(*state, items[i]), (RunOptions){.goal = "toy"});
        const Puzzle *puzzle = make(maker, *state, 1).puzzle;
        assert_int_equal(puzzle_step_count(puzzle), 1);
        assert_true(count_riddles(puzzle) > 0);
        assert_int_equal(find(puzzle, "creek") != NULL, i);
    }
}

/* Shortcuts count as doors here. Where no step leads to the goal, doors are all that there is. */
static void assert_few_doors(const Puzzle *puzzle)
{
    int steps = 0;
    int doors = 0;
    for (int i = 0; i < puzzle->relationships.count; i++) {
        const Relationship *step = &puzzle->relationships.at[i];
        steps += relationship_is_step(step);
        doors += relationship_is_step(step) && relationship_as_connect(step);
    }
    const Instance *prize = &puzzle->instances.at[puzzle->goal];
    bool only_found = (prize->area != NONE || prize->inside != NONE) && prize->works_when == NONE;
    if (3 * doors > steps && !only_found) {
        fail_msg("seed %s: %d of %d steps are doors", puzzle->seed, doors, steps);
    }
}

static void assert_saved_map_gives_the_same(Arena *arena, PuzzleMaker *maker, MadePuzzle made,
                                            int seed)
{
    Diagnostics diagnostics = {.arena = arena};
    Text text = {.arena = arena};
    FileFormat format = seed % 2 ? FORMAT_XML : FORMAT_JSON;
    assert_true(map_write(&text, made.map, format, &diagnostics));
    const MapSource *map = map_read(arena, bytes_of_text(&text), format, "saved", &diagnostics);
    PuzzleMaker *again =
        puzzle_maker_from_content(arena, puzzle_maker_written_database(maker), &map, 1,
                                  &(RunOptions){0}, (Progress){0}, &diagnostics);
    assert_string_equal(json_of(arena, make(again, arena, seed).puzzle),
                        json_of(arena, made.puzzle));
}

typedef struct {
    int puzzles;
    int with_reuse;
    int steps;
    int problems_first;
} Totals;

static void add_up(Totals *totals, Arena *arena, const Database *written, AutoMapOptions options,
                   int seed)
{
    Arena *scratch = arena_child(arena);
    PuzzleMaker *maker = maker_of(scratch, written, (RunOptions){.auto_map = options});
    MadePuzzle made = make(maker, scratch, seed);
    Merits merits = puzzle_merits(scratch, made.puzzle);
    assert_few_doors(made.puzzle);
    assert_saved_map_gives_the_same(scratch, maker, made, seed);
    totals->puzzles++;
    totals->with_reuse += merits.reuses > 0;
    totals->steps += merits.steps;
    totals->problems_first += merits.problems_first;
    arena_destroy(scratch);
}

static void assert_on_target(const char *name, Totals totals)
{
    print_message("%s: %d of %d puzzles reuse; the problem is first in %d of %d steps\n", name,
                  totals.with_reuse, totals.puzzles, totals.problems_first, totals.steps);
    assert_true(100 * totals.with_reuse >= 60 * totals.puzzles);
    assert_true(100 * totals.problems_first >= 70 * totals.steps);
}

static void each_world_reuses_things_and_puts_problems_first(void **state)
{
    static const char *const FILES[] = {"data/fairytale.json", "data/dream.json", "data/city.json",
                                        "data/station/station.csv"};
    for (int i = 0; i < COUNT_OF(FILES); i++) {
        Diagnostics diagnostics = {.arena = *state};
        const Database *written = database_read_file(*state, FILES[i], &diagnostics);
        Totals totals = {0};
        for (int seed = 0; seed < random_case_count(12); seed++) {
            add_up(&totals, *state, written, invented_map_options(seed), seed);
        }
        assert_on_target(FILES[i], totals);
    }
}

static void so_do_databases_with_no_prose(void **state)
{
    Totals totals = {0};
    for (int seed = 0; seed < random_case_count(60); seed++) {
        arena_reset(*state);
        Diagnostics diagnostics = {.arena = *state};
        add_up(&totals, *state,
               invented_database(*state, seed, invented_large_size(seed), &diagnostics),
               invented_map_options(seed), seed);
    }
    assert_on_target("invented databases", totals);
}

static void doors_never_pad_a_small_random_database(void **state)
{
    for (int seed = 0; seed < random_case_count(150); seed++) {
        arena_reset(*state);
        const char *text = string_format(*state, "%d", seed);
        Random random = random_from_seed(text, STREAM_BOT);
        const Database *database = random_database(*state, &random, 4 + seed % 8);
        assert_few_doors(
            auto_map_grow(*state, database, 0, text, invented_map_options(seed)).puzzle);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(one_tool_serves_two_recipes),
        ARENA_TEST(one_character_trades_twice),
        ARENA_TEST(one_changer_serves_twice_unless_it_is_used_up),
        ARENA_TEST(a_recipe_of_four_is_grown_whole),
        ARENA_TEST(whoever_gives_an_ending_asks_for_four_things),
        ARENA_TEST(needs_that_interlock_are_favoured),
        ARENA_TEST(casting_is_honoured),
        ARENA_TEST(a_small_database_makes_a_short_game_and_says_so_once),
        ARENA_TEST(a_database_of_nothing_but_doors_still_gives_a_game),
        ARENA_TEST(each_world_reuses_things_and_puts_problems_first),
        ARENA_TEST(so_do_databases_with_no_prose),
        ARENA_TEST(doors_never_pad_a_small_random_database),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
