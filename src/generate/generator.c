#include "generate/generator.h"

#include <inttypes.h>

#include "generate/blocks/block.h"
#include "generate/endless.h"
#include "generate/explain.h"

struct Generator {
    GeneratorOptions options;
    Graph graph;
    Builder builder;
    Backtracker *backtracker;
    Arena *scratch; /* For the slower searches and for explanations. */
};

static Budget fresh_budget(const Generator *generator)
{
    return budget_create(generator->options.budget, generator->options.progress);
}

static bool is_plain_spawn(const PuzzleMap *map, NodeId node)
{
    while (map->nodes.at[node].type == BLOCK_FILTER) {
        node = map->nodes.at[node].inputs[0];
    }
    return map->nodes.at[node].type == BLOCK_SPAWN;
}

static bool check_blocks(const Graph *graph, Arena *scratch, Diagnostics *diagnostics)
{
    const PuzzleMap *map = graph->map;
    int errors = diagnostics->errors;
    IndexMap checked = {.arena = scratch}; /* A block that was split is reported once. */
    for (NodeId id = 0; id < map->nodes.count && !diagnostics_full(diagnostics); id++) {
        const BlockRules *rules = block_rules(graph, id);
        uint64_t block = (uintptr_t)map->nodes.at[id].block;
        if (rules->check && index_map_get(&checked, block) == NONE) {
            index_map_put(&checked, block, id);
            rules->check(graph->database, &map->nodes.at[id], node_location(map, id), diagnostics);
        }
    }
    for (int i = 0; i < map->decoys.count; i++) {
        if (!is_plain_spawn(map, map->decoys.at[i])) {
            diagnose_error(diagnostics, node_location(map, map->decoys.at[i]),
                           "the decoy '%s' takes steps to get; name a spawn, or a filter of one",
                           map->nodes.at[map->decoys.at[i]].name);
        }
    }
    return diagnostics->errors == errors;
}

Generator *generator_create(Arena *arena, const Database *database, const PuzzleMap *map,
                            GeneratorOptions options, Diagnostics *diagnostics)
{
    Generator *generator = ARENA_NEW(arena, Generator, 1);
    options.budget = options.budget > 0 ? options.budget : DEFAULT_BUDGET;
    generator->options = options;
    generator->graph = graph_create(arena_child(arena), database, map,
                                    options.strict || map->source->strict, fresh_budget(generator));
    generator->builder = builder_create(arena, &generator->graph);
    generator->backtracker = backtracker_create(arena, database);
    generator->scratch = arena_child(arena);
    return check_blocks(&generator->graph, generator->scratch, diagnostics) ? generator : NULL;
}

static SearchResult search_hard(Generator *generator, const Search *search, bool *used_solver)
{
    Arena *scratch = generator->scratch;
    SearchResult result = search_by_repair(search, scratch);
    arena_reset(scratch);
    if (result == SEARCH_GAVE_UP) {
        result = search_by_backtracking(search, generator->backtracker, BACKTRACK_AT_LENGTH);
    }
    if (result != SEARCH_GAVE_UP || generator->options.no_solver || !budget_left(search->budget)) {
        return result;
    }
    TaskList tasks = graph_reachable(search->graph, scratch, search->root);
    if (tasks.count == 0) {
        return SEARCH_GAVE_UP;
    }
    if (search_for_shortage(search, scratch, tasks).vacancies.count > 0) {
        return SEARCH_IMPOSSIBLE;
    }
    *used_solver = true;
    return search_by_sat(search, scratch, tasks);
}

static SearchResult search_all(Generator *generator, const Search *search, bool *used_solver)
{
    Viability viability = graph_judge(search->graph, search->root);
    if (viability != VIABILITY_VIABLE) {
        return viability == VIABILITY_DEAD ? SEARCH_IMPOSSIBLE : SEARCH_GAVE_UP;
    }
    SearchResult result = search_by_backtracking(search, generator->backtracker, BACKTRACK_BRIEFLY);
    return result == SEARCH_GAVE_UP ? search_hard(generator, search, used_solver) : result;
}

/* Explaining has a budget of its own, so that a proof which took most of one still gets a reason.
 */
static void explain(Generator *generator, const Search *search, Diagnostics *diagnostics)
{
    *search->budget = fresh_budget(generator);
    if (search->root->viability == VIABILITY_DEAD) {
        explain_dead_end(search->graph, generator->scratch, search->root, diagnostics);
    } else {
        explain_capacity(search, generator->scratch, diagnostics);
    }
}

static Generation attempt(Generator *generator, Arena *arena, ItemId goal, const char *seed,
                          Diagnostics *diagnostics)
{
    Graph *graph = &generator->graph;
    Random random = random_from_seed(seed, STREAM_PUZZLE);
    Budget budget = fresh_budget(generator);
    if (graph->tasks.count == 0) {
        graph_find_endless_items(graph);
    }
    Task *root = graph_task(graph, graph_root_slot(graph), demand_for(goal));
    Search search = {graph, root, &random, &budget};
    bool used_solver = false;
    SearchResult result = search_all(generator, &search, &used_solver);
    if (result == SEARCH_FOUND) {
        Puzzle *puzzle = builder_build(&generator->builder, arena, root, &random);
        puzzle->seed = arena_strdup(arena, seed);
        return (Generation){OUTCOME_PUZZLE, puzzle, used_solver ? search_solver_name(arena) : NULL};
    }
    if (result == SEARCH_IMPOSSIBLE) {
        if (diagnostics) {
            explain(generator, &search, diagnostics);
        }
        return (Generation){.outcome = OUTCOME_IMPOSSIBLE};
    }
    bool cancelled = budget.cancelled || graph->budget.cancelled;
    return (Generation){.outcome = cancelled ? OUTCOME_CANCELLED : OUTCOME_UNDECIDED};
}

static void forget_if_spent(Generator *generator)
{
    if (!budget_left(&generator->graph.budget)) {
        graph_forget(&generator->graph, fresh_budget(generator));
    }
}

Generation generator_run(Generator *generator, Arena *arena, ItemId goal, const char *seed,
                         Diagnostics *diagnostics)
{
    const Graph *graph = &generator->graph;
    bool was_empty = graph->tasks.count == 0;
    Generation generation = attempt(generator, arena, goal, seed, diagnostics);
    /* What earlier seeds left in the graph must not be the reason that this one fails. */
    if (generation.outcome == OUTCOME_UNDECIDED && !was_empty && !budget_left(&graph->budget)) {
        forget_if_spent(generator);
        generation = attempt(generator, arena, goal, seed, diagnostics);
    }
    if (generation.outcome == OUTCOME_UNDECIDED && diagnostics) {
        diagnose_error(diagnostics, node_location(graph->map, graph->map->output),
                       "undecided whether a puzzle fits, after the budget of %" PRId64
                       " steps; raise --budget, or give scarce items more capacity",
                       generator->options.budget);
    }
    forget_if_spent(generator);
    arena_reset(generator->scratch);
    return generation;
}

/* The demand that rules out least, even in a strict map. */
static bool can_yield(Graph *graph, NodeId node, ItemId item)
{
    Demand demand = demand_for(item);
    demand.flags = DEMAND_STATE_WANTED | DEMAND_FILLING_NEEDED;
    if (graph_judge(graph, graph_task(graph, node, demand)) == VIABILITY_VIABLE) {
        return true;
    }
    demand.flags |= DEMAND_PORTABLE | DEMAND_CARRYING_NEEDED;
    return graph->strict && graph_judge(graph, graph_task(graph, node, demand)) == VIABILITY_VIABLE;
}

ItemList generator_yields(Generator *generator, Arena *arena, NodeId node)
{
    Graph *graph = &generator->graph;
    ItemList items = {0};
    for (ItemId item = 0; graph->map->nodes.at[node].type != BLOCK_DOOR &&
                          item < graph->database->items.count && budget_left(&graph->budget);
         item++) {
        if (!database_facts(graph->database, item)->abstract && item != graph->database->door_key &&
            can_yield(graph, node, item)) {
            LIST_PUSH(arena, &items, item);
        }
    }
    forget_if_spent(generator);
    return items;
}
