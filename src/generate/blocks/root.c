/* The root of every puzzle, which asks the map's output for the goal and adds what is optional:
 * shortcuts, and decoys, which are whatever can be spared. */
#include "generate/blocks/walk.h"
#include "generate/builder.h"

static void root_expand(Expansion *expansion)
{
    Graph *graph = expansion->graph;
    const PuzzleMap *map = graph->map;
    TaskList inputs = {0};
    LIST_PUSH(graph->arena, &inputs, graph_task(graph, map->output, expansion->demand));
    for (int i = 0; i < map->shortcuts.count; i++) {
        LIST_PUSH(graph->arena, &inputs, graph_task(graph, map->shortcuts.at[i], demand_for(NONE)));
    }
    for (int i = 0; i < map->decoys.count; i++) {
        LIST_PUSH(graph->arena, &inputs,
                  graph_task(graph, graph_decoy_slot(graph, i), expansion->demand));
    }
    expansion_add(expansion, (Option){.inputs = inputs.at,
                                      .input_count = inputs.count,
                                      .claims = &expansion->demand.item,
                                      .claim_count = 1});
}

static InstanceId root_build(PuzzleBuilder *builder, const Task *task, const InstanceId *inputs)
{
    (void)builder;
    (void)task;
    return inputs[0];
}

const BlockRules ROOT_RULES = {.expand = root_expand, .build = root_build, .claims = {"goals"}};

/* A second goal, a stray key or a spare ending would mislead too well. */
static bool makes_a_fair_decoy(const Database *database, ItemId item, ItemId goal)
{
    const Facts *facts = database_facts(database, item);
    return facts->carryable && !facts->abstract && !facts->npc && item != goal &&
           item != database->door_key && !string_equal(database_name(database, item), "key") &&
           !item_text(database, item, "ending", NULL);
}

static void decoy_expand(Expansion *expansion)
{
    Graph *graph = expansion->graph;
    NodeId node = graph->map->decoys.at[expansion->slot - graph_decoy_slot(graph, 0)];
    const Database *database = graph->database;
    for (ListWalk walk = walk_database(expansion); walk_next(&walk);) {
        ItemId item = walk.index;
        if (makes_a_fair_decoy(database, item, expansion->demand.item) &&
            (!expansion->prunes || node_may_yield(graph, node, item))) {
            Task *input = graph_task(graph, node, demand_for(item));
            expansion_add(
                expansion,
                (Option){.inputs = &input, .input_count = 1, .claims = &item, .claim_count = 1});
        }
    }
    expansion_add(expansion, (Option){0}); /* For when nothing can be spared. */
}

static InstanceId decoy_build(PuzzleBuilder *builder, const Task *task, const InstanceId *inputs)
{
    if (task->chosen->input_count > 0) {
        builder_instance(builder, inputs[0])->decoy = true;
    }
    return NONE;
}

const BlockRules DECOY_RULES = {.expand = decoy_expand, .build = decoy_build};
