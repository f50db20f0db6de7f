/* The area block (thesis B.10). Open passages need no choosing, so a task stands for a whole zone,
 * and its options are the doors that lead in. */
#include "generate/blocks/expansion.h"
#include "generate/builder.h"

static void area_expand(Expansion *expansion)
{
    Graph *graph = expansion->graph;
    const Zone *zone = &graph->map->zones.at[expansion->slot - graph_zone_slot(graph, 0)];
    for (int i = 0; i < zone->doors.count; i++) {
        Task *door = graph_task(graph, zone->doors.at[i], demand_for(NONE));
        expansion_add(expansion, (Option){.inputs = &door, .input_count = 1});
    }
    if (zone->doors.count == 0) {
        expansion_refuse(expansion,
                         "nothing leads to area '%s'; join it to the start by a passage or a door",
                         graph->map->areas.at[zone->first_area].area.name);
    }
}

static InstanceId area_build(PuzzleBuilder *builder, const Task *task, const InstanceId *inputs)
{
    (void)builder;
    (void)task;
    (void)inputs;
    return NONE;
}

const BlockRules AREA_RULES = {.expand = area_expand, .build = area_build, .shared = true};
