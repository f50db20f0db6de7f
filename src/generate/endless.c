#include "generate/endless.h"

#include "generate/viability.h"

enum {
    /* On a smaller map, judging costs less than these passes over the database. */
    LEAST_NODES = 200,
    MOST_PASSES = 40
};

static bool is_in_reach(Graph *graph, MapAreaId area, bool through_doors)
{
    ZoneId zone = graph->map->areas.at[area].zone;
    if (zone == graph->map->areas.at[graph->map->start].zone) {
        return true;
    }
    return through_doors && graph_judge(graph, graph_task(graph, graph_zone_slot(graph, zone),
                                                          demand_for(NONE))) == VIABILITY_VIABLE;
}

/* Inputs are numbered after their consumers, but for shared ones, which are never simple. */
static void mark_simple_nodes(Graph *graph, bool through_doors)
{
    for (NodeId id = graph->map->nodes.count - 1; id >= 0; id--) {
        const Node *node = &graph->map->nodes.at[id];
        bool simple = node->type == BLOCK_SPAWN
                          ? is_in_reach(graph, node->area, through_doors)
                          : block_rules(graph, id)->yields_from && node->input_count == 2;
        simple = simple && !node_takes_part_in_sharing(node);
        for (int i = 0; i < node->input_count; i++) {
            simple = simple && graph->simple[node->inputs[i]];
        }
        graph->simple[id] = simple;
    }
}

/* Strikes out the items that some kind of block cannot yield from the rest. False if none was. */
static bool strike_out(const Graph *graph, const BlockRules *const *kinds, bool *endless)
{
    bool struck = false;
    for (ItemId item = 0; item < graph->database->items.count; item++) {
        for (int type = 0; endless[item] && type < BLOCK_TYPE_COUNT; type++) {
            if (kinds[type] && !kinds[type]->yields_from(graph->database, item, endless)) {
                endless[item] = false;
                struck = true;
            }
        }
    }
    return struck;
}

/* Starts from every item and strikes out until nothing changes, which leaves the largest set that
 * can make itself. If that takes many passes, the graph does without. */
void graph_find_endless_items(Graph *graph)
{
    const PuzzleMap *map = graph->map;
    if (map->nodes.count < LEAST_NODES) {
        return;
    }
    const BlockRules *kinds[BLOCK_TYPE_COUNT] = {0};
    for (NodeId id = 0; id < map->nodes.count; id++) {
        const BlockRules *rules = block_rules(graph, id);
        kinds[map->nodes.at[id].type] = rules->yields_from ? rules : NULL;
    }
    bool *endless = ARENA_NEW(graph->arena, bool, graph->database->items.count);
    for (ItemId item = 0; item < graph->database->items.count; item++) {
        const Facts *facts = database_facts(graph->database, item);
        endless[item] =
            !facts->abstract && !facts->knowledge && !facts->never_loose && facts->homes.count == 0;
    }
    for (int passes = 0; strike_out(graph, kinds, endless); passes++) {
        if (passes == MOST_PASSES) {
            return;
        }
    }
    graph->endless = endless;
    graph->simple = ARENA_NEW(graph->arena, bool, map->nodes.count);
    mark_simple_nodes(graph, false); /* So that judging the doors has the short cut too. */
    mark_simple_nodes(graph, true);
}
