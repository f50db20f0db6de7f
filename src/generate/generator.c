#include "generate/generator.h"

#include <inttypes.h>

#include "generate/assemble.h"
#include "generate/strategy.h"

struct Generator {
    Graph graph;
    PuzzleBuilder builder;
    Strategy strategy;
};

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
    for (NodeId id = 0; id < map->nodes.count; id++) {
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
    generator->graph = graph_create(arena_child(arena), database, map, &BLOCK_RULE_TABLE,
                                    options.strict || map->source->strict,
                                    budget_create(options.budget, options.progress));
    generator->builder = builder_create(arena, &generator->graph);
    generator->strategy = strategy_create(arena, &generator->graph, options);
    Arena *scratch = arena_child(arena);
    bool sound = check_blocks(&generator->graph, scratch, diagnostics);
    arena_destroy(scratch);
    return sound ? generator : NULL;
}

Generation generator_run(Generator *generator, Arena *arena, ItemId goal, const char *seed,
                         Diagnostics *diagnostics)
{
    const Graph *graph = &generator->graph;
    Decision decision = strategy_decide(&generator->strategy, goal, seed, diagnostics);
    Generation generation = {.outcome = decision.outcome, .laboured = decision.laboured};
    if (decision.outcome == OUTCOME_PUZZLE) {
        Puzzle *puzzle =
            puzzle_assemble(&generator->builder, arena, decision.root, &decision.random);
        puzzle->seed = arena_strdup(arena, seed);
        generation.puzzle = puzzle;
        generation.solver = decision.used_solver ? search_solver_name(arena) : NULL;
    } else if (decision.outcome == OUTCOME_UNDECIDED && diagnostics) {
        diagnose_error(diagnostics, node_location(graph->map, graph->map->output),
                       "undecided whether a puzzle fits, after the budget of %" PRId64
                       " steps; raise --budget, or give scarce items more capacity",
                       generator->strategy.options.budget);
    }
    strategy_tidy(&generator->strategy);
    return generation;
}

Generation generator_run_briefly(Generator *generator, Arena *arena, ItemId goal, const char *seed)
{
    generator->strategy.brief = true;
    Generation generation = generator_run(generator, arena, goal, seed, NULL);
    generator->strategy.brief = false;
    return generation;
}

const PuzzleMap *generator_map(const Generator *generator)
{
    return generator->graph.map;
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

static ItemList list_yields(Graph *graph, Arena *arena, NodeId node)
{
    ItemList items = {0};
    for (ItemId item = 0; item < graph->database->items.count && budget_left(&graph->budget);
         item++) {
        if (!database_facts(graph->database, item)->abstract && item != graph->database->door_key &&
            can_yield(graph, node, item)) {
            LIST_PUSH(arena, &items, item);
        }
    }
    return items;
}

ItemList generator_yields(Generator *generator, Arena *arena, NodeId node)
{
    Graph *graph = &generator->graph;
    if (graph->map->nodes.at[node].type == BLOCK_DOOR) {
        return (ItemList){0};
    }
    ItemList items = list_yields(graph, arena, node);
    if (!budget_left(&graph->budget) && !graph->budget.cancelled) {
        strategy_tidy(&generator->strategy);
        graph->scope = (GraphScope){.kind = SCOPE_SAMPLE, .width = NARROWEST_SAMPLE};
        items = list_yields(graph, arena, node);
    }
    strategy_tidy(&generator->strategy);
    return items;
}
