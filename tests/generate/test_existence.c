/* Properties of the generator on small random content. CRUMBWITCH_CASES sets how much. */
#include "check/check.h"
#include "generate/assemble.h"
#include "generate/brute_force.h"
#include "generate/endless.h"
#include "generate/explain.h"
#include "generate/random_content.h"
#include "rules/solver.h"

typedef struct {
    Arena *arena;
    const char *seed;
    const Database *database;
    const PuzzleMap *map;
} Case;

enum {
    CASES = 4500
};

/* Every third has shared blocks. */
static Case make_case(Arena *arena, int number)
{
    arena_reset(arena);
    Case made = {.arena = arena, .seed = string_format(arena, "%d", number)};
    Random random = random_from_seed(made.seed, STREAM_BOT);
    if (number % 3 == 2) {
        made.database =
            random_database_of_kept_things(arena, &random, random_between(&random, 4, 6));
        made.map = random_map_with_sharing(arena, &random);
        return made;
    }
    Diagnostics diagnostics = {.arena = arena};
    made.database = random_database(arena, &random, random_between(&random, 4, 6));
    made.map = puzzle_map_compile(arena, random_map(arena, &random), &diagnostics);
    assert_no_errors(&diagnostics);
    return made;
}

static Generation generate(const Case *test, bool strict, Diagnostics *diagnostics)
{
    Generator *generator = generator_create(test->arena, test->database, test->map,
                                            (GeneratorOptions){.strict = strict}, diagnostics);
    if (!generator) {
        return (Generation){.outcome = OUTCOME_BAD_CONTENT}; /* No item has the map's property. */
    }
    return generator_run(generator, test->arena, 0, test->seed, diagnostics);
}

static void expect(bool holds, const Case *test, const char *claim)
{
    if (!holds) {
        fail_msg("case %s: expected that %s", test->seed, claim);
    }
}

static bool can_be_won(Arena *arena, const Puzzle *puzzle)
{
    const Rules *rules = rules_create(arena, puzzle);
    return solver_judge(solver_create(arena, rules, 0), state_create(arena, rules),
                        AUXILIARY_OFF) == VERDICT_WINNABLE;
}

/* Builds what a search has chosen, and counts for itself. */
static void expect_a_sound_choice(const Case *test, const OptionSearch *search)
{
    PuzzleBuilder builder = builder_create(test->arena, search->graph);
    const Puzzle *puzzle = puzzle_assemble(&builder, test->arena, search->root, search->random);
    int *steps = ARENA_NEW(test->arena, int, test->map->nodes.count);
    for (int i = 0; i < puzzle->relationships.count; i++) {
        NodeId node = puzzle->relationships.at[i].node;
        expect(node == NONE || steps[node]++ == 0, test, "no block is built twice");
    }
    for (InstanceId id = 0; id < puzzle->instances.count; id++) {
        expect(puzzle_is_plain_lock(puzzle, id) ||
                   puzzle->instances.at[id].number < puzzle_facts(puzzle, id)->capacity,
               test, "capacities are kept");
    }
    expect(can_be_won(test->arena, puzzle), test, "what was chosen can be won");
}

/* Backtracking settles anything this small, so the other searches are asked directly. */
static void expect_the_slower_searches_agree(const Case *test, bool exists)
{
    Budget budget = budget_create(DEFAULT_BUDGET, (Progress){0});
    Graph graph = graph_create(arena_child(test->arena), test->database, test->map,
                               &BLOCK_RULE_TABLE, false, budget);
    Random random = random_from_seed(test->seed, STREAM_PUZZLE);
    OptionSearch search = {&graph, graph_task(&graph, graph_root_slot(&graph), demand_for(0)),
                           &random, &budget};
    if (graph_judge(&graph, search.root) == VIABILITY_DEAD) {
        return;
    }
    TaskList tasks = graph_reachable(&graph, test->arena, search.root);
    expect(search_by_sat(&search, test->arena, tasks) ==
               (exists ? SEARCH_FOUND : SEARCH_IMPOSSIBLE),
           test, "SAT agrees");
    if (exists) {
        expect_a_sound_choice(test, &search);
    }
    expect(!exists || search_for_shortage(&search, test->arena, tasks).vacancies.count == 0, test,
           "there is no shortage where a puzzle exists");
    budget = budget_create(2000, (Progress){0});
    if (search_by_repair(&search, test->arena) == SEARCH_FOUND) {
        expect(exists, test, "repair finds nothing where nothing fits");
        expect_a_sound_choice(test, &search);
    }
}

static bool uses_a_shared_block_twice(Arena *arena, const Puzzle *puzzle, const PuzzleMap *map)
{
    int *uses = ARENA_NEW(arena, int, map->nodes.count);
    for (int i = 0; i < puzzle->relationships.count; i++) {
        NodeId id = puzzle->relationships.at[i].node;
        for (int j = 0; id != NONE && j < map->nodes.at[id].input_count; j++) {
            if (++uses[map->nodes.at[id].inputs[j]] > 1) {
                return true;
            }
        }
    }
    return false;
}

static void a_puzzle_is_found_exactly_when_brute_force_finds_one(void **state)
{
    int found = 0;
    int reused = 0;
    int found_with[BLOCK_TYPE_COUNT] = {0};
    for (int number = 0; number < random_case_count(CASES); number++) {
        Case test = make_case(*state, number);
        Diagnostics diagnostics = {.arena = test.arena};
        Generation generation = generate(&test, false, &diagnostics);
        bool exists = brute_force_finds_a_puzzle(test.arena, test.database, test.map, 0);
        expect(generation.outcome == (exists ? OUTCOME_PUZZLE : OUTCOME_IMPOSSIBLE), &test,
               exists ? "a puzzle is found" : "none is proven to fit");
        expect(diagnostics.errors == !exists, &test, "a failure, and only that, is explained");
        expect(!exists || can_be_won(test.arena, generation.puzzle), &test, "it can be won");
        expect_the_slower_searches_agree(&test, exists);
        found += exists;
        reused += exists && uses_a_shared_block_twice(test.arena, generation.puzzle, test.map);
        for (int i = 0; exists && i < test.map->nodes.count; i++) {
            found_with[test.map->nodes.at[i].type]++;
        }
    }
    assert_in_range(found, random_case_count(CASES) / 10, random_case_count(CASES) * 9 / 10);
    assert_in_range(reused, random_case_count(CASES) / 150, found);
    for (int type = 0; type < BLOCK_TYPE_COUNT; type++) {
        assert_true(found_with[type] >= 5);
    }
}

static Graph graph_for(const Case *test, GraphScope scope)
{
    Graph graph =
        graph_create(arena_child(test->arena), test->database, test->map, &BLOCK_RULE_TABLE, false,
                     budget_create(DEFAULT_BUDGET, (Progress){0}));
    graph.scope = scope;
    return graph;
}

static Task *root_of(Graph *graph)
{
    return graph_task(graph, graph_root_slot(graph), demand_for(0));
}

static bool is_sound(const Case *test)
{
    Diagnostics diagnostics = {.arena = test->arena};
    return generator_create(test->arena, test->database, test->map, (GeneratorOptions){0},
                            &diagnostics) != NULL;
}

static void a_sample_proves_only_what_the_whole_graph_does(void **state)
{
    int in_doubt = 0;
    int proven = 0;
    for (int number = 0; number < random_case_count(CASES); number++) {
        Case test = make_case(*state, number);
        if (!is_sound(&test)) {
            continue;
        }
        Graph whole = graph_for(&test, (GraphScope){0});
        Graph sample =
            graph_for(&test, (GraphScope){SCOPE_SAMPLE, 1 + number % 3, (uint64_t)number});
        Task *root = root_of(&sample);
        Viability sampled = graph_judge(&sample, root);
        bool doubted = sampled == VIABILITY_DEAD && root->doubtful;
        expect(doubted || sampled == graph_judge(&whole, root_of(&whole)), &test, "they agree");
        if (sampled == VIABILITY_DEAD && !doubted) {
            Diagnostics diagnostics = {.arena = test.arena};
            expect(explain_dead_end(&sample, test.arena, root, &diagnostics), &test, "it says why");
            expect(!string_ends_with(diagnostics.list.at[0].message, "but "), &test,
                   "the reason is not blank");
            proven++;
        }
        in_doubt += doubted;
    }
    assert_true(in_doubt > random_case_count(CASES) / 200);
    assert_true(proven > random_case_count(CASES) / 10);
}

/* Has each slot, position and item that an option claims. */
static IndexMap claims_of(Arena *arena, TaskList tasks)
{
    IndexMap claims = {.arena = arena};
    for (int i = 0; i < tasks.count; i++) {
        for (int j = 0; j < tasks.at[i]->option_count; j++) {
            const Option *option = &tasks.at[i]->options[j];
            for (int k = 0; k < option->claim_count; k++) {
                index_map_put(&claims, key_of_pair(8 * tasks.at[i]->slot + k, option->claims[k]),
                              i);
            }
        }
    }
    return claims;
}

static void expect_every_claim_outlined(const Case *test, Graph *whole, TaskList outline)
{
    IndexMap outlined = claims_of(test->arena, outline);
    IndexMap real = claims_of(test->arena, graph_reachable(whole, test->arena, root_of(whole)));
    for (int i = 0; i < real.capacity; i++) {
        expect(real.values[i] == NONE || index_map_get(&outlined, real.keys[i]) != NONE, test,
               "the outline has the claim");
    }
}

/* The cog and the pin come from the same wholes, but leave different parts over. */
static void an_outline_has_the_other_parts_of_every_whole(void **state)
{
    Diagnostics diagnostics = {.arena = *state};
    const MapSource *source =
        content_map_source(*state, "",
                           "'out': {'type': 'request', 'requester': 'here', 'requested': 'open'},"
                           "'open': {'type': 'take-apart', 'whole': 'here'}");
    Case test = {
        *state, "parts",
        content_database(
            *state, "'goal': {'givenby': ['smith']}, 'bell': {}, 'cog': {}, 'pin': {},"
                    "'smith': {'carryable': true, 'requests': ['cog', 'pin']},"
                    "'toy': {'parts': ['cog', 'pin']}, 'clock': {'parts': ['bell', 'cog', 'pin']}"),
        puzzle_map_compile(*state, source, &diagnostics)};
    Graph whole = graph_for(&test, (GraphScope){0});
    Graph outline = graph_for(&test, (GraphScope){.kind = SCOPE_OUTLINE});
    expect_every_claim_outlined(&test, &whole,
                                graph_reachable(&outline, *state, root_of(&outline)));
}

static void an_outline_has_every_claim_and_no_false_shortage(void **state)
{
    int shortages = 0;
    for (int number = 0; number < random_case_count(CASES); number++) {
        Case test = make_case(*state, number);
        Graph whole = graph_for(&test, (GraphScope){0});
        if (!is_sound(&test) || graph_judge(&whole, root_of(&whole)) == VIABILITY_DEAD) {
            continue;
        }
        Graph outline = graph_for(&test, (GraphScope){.kind = SCOPE_OUTLINE});
        OptionSearch search = {&outline, root_of(&outline), NULL, &outline.budget};
        TaskList tasks = graph_reachable(&outline, test.arena, search.root);
        expect_every_claim_outlined(&test, &whole, tasks);
        if (search_for_shortage(&search, test.arena, tasks).vacancies.count > 0) {
            expect(!brute_force_finds_a_puzzle(test.arena, test.database, test.map, 0), &test,
                   "nothing fits");
            shortages++;
        }
    }
    assert_true(shortages > random_case_count(CASES) / 500);
}

static bool has_a_needless_step(Arena *arena, const Puzzle *puzzle)
{
    for (int i = 0; i < puzzle->relationships.count; i++) {
        if (relationship_is_step(&puzzle->relationships.at[i]) &&
            step_can_be_skipped(arena, puzzle, i)) {
            return true;
        }
    }
    return false;
}

/* A recipe of several takes a twin of an ingredient in every mode, which strictness does not
 * foresee. */
static bool mixes_a_twin(const Puzzle *puzzle)
{
    for (int i = 0; i < puzzle->relationships.count; i++) {
        const Combine *combine = relationship_as_combine(&puzzle->relationships.at[i]);
        for (int j = 0; combine && combine->ingredient_count > 2 && j < combine->ingredient_count;
             j++) {
            if (puzzle->instances.at[combine->ingredients[j].instance].number > 0) {
                return true;
            }
        }
    }
    return false;
}

static void strict_puzzles_are_those_in_which_every_step_is_needed(void **state)
{
    int strict_found = 0;
    int refused = 0;
    for (int number = 0; number < random_case_count(CASES); number++) {
        Case test = make_case(*state, number);
        Diagnostics diagnostics = {.arena = test.arena};
        const Puzzle *loose = generate(&test, false, &diagnostics).puzzle;
        const Puzzle *strict = loose ? generate(&test, true, &diagnostics).puzzle : NULL;
        if (strict) {
            expect(can_be_won(test.arena, strict), &test, "it can be won");
            expect(mixes_a_twin(strict) || !has_a_needless_step(test.arena, strict), &test,
                   "every step is needed");
        } else if (loose) {
            expect(has_a_needless_step(test.arena, loose), &test,
                   "what was refused has a needless step");
        }
        strict_found += strict != NULL;
        refused += loose && !strict;
    }
    assert_true(strict_found > random_case_count(CASES) / 20);
    assert_true(refused > random_case_count(CASES) / 200);
}

/* Seven blocks, each of which uses the one before it twice. */
static const PuzzleMap *large_map(Arena *arena, Random *random)
{
    static const char *const BLOCKS[][3] = {{"combine", "ingredient1", "ingredient2"},
                                            {"or", "option1", "option2"},
                                            {"request", "requester", "requested"}};
    int kinds = random_between(random, 2, 3);
    MapSource *source = content_map_source(arena, "'output': 'here',", "");
    for (int i = 0; i < 7; i++) {
        const char *const *kind = BLOCKS[random_below(random, kinds)];
        SourceBlock *block =
            map_source_add_block(source, string_format(arena, "b%d", i), kind[0], 0);
        source_block_set(arena, block, kind[1], source->output);
        source_block_set(arena, block, kind[2], source->output);
        source->output = block->name;
    }
    Diagnostics diagnostics = {.arena = arena};
    return puzzle_map_compile(arena, source, &diagnostics);
}

static void what_the_short_cut_calls_viable_is_viable_the_long_way(void **state)
{
    int vouched_for = 0;
    for (int number = 0; number < random_case_count(CASES) / 10; number++) {
        Case test = make_case(*state, number);
        Random random = random_from_seed(test.seed, STREAM_AUTO_MAP);
        const PuzzleMap *map = large_map(test.arena, &random);
        Budget budget = budget_create(DEFAULT_BUDGET, (Progress){0});
        Graph quick =
            graph_create(test.arena, test.database, map, &BLOCK_RULE_TABLE, false, budget);
        Graph slow = graph_create(test.arena, test.database, map, &BLOCK_RULE_TABLE, false, budget);
        graph_find_endless_items(&quick);
        for (ItemId item = 0; item < test.database->items.count; item++) {
            Task *task = graph_task(&slow, map->output, demand_for(item));
            if (graph_task(&quick, map->output, demand_for(item))->viability == VIABILITY_VIABLE) {
                expect(graph_judge(&slow, task) == VIABILITY_VIABLE, &test, "the task is viable");
                vouched_for++;
            }
        }
    }
    assert_true(vouched_for > random_case_count(CASES) / 50);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(a_puzzle_is_found_exactly_when_brute_force_finds_one),
        ARENA_TEST(a_sample_proves_only_what_the_whole_graph_does),
        ARENA_TEST(an_outline_has_every_claim_and_no_false_shortage),
        ARENA_TEST(an_outline_has_the_other_parts_of_every_whole),
        ARENA_TEST(strict_puzzles_are_those_in_which_every_step_is_needed),
        ARENA_TEST(what_the_short_cut_calls_viable_is_viable_the_long_way),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
