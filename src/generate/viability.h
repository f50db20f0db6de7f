/* Grows a graph as far as a question needs, and judges which tasks could be done if capacity were
 * no object. That never depends on the seed, so the searches are left with capacity alone. */
#pragma once

#include "generate/graph.h"

/* Appends the task's options to `graph->offered`. False if it left out some that might work.
 * `width` stands for that of the scope, in a sample. */
bool block_expand(Graph *graph, const Task *task, int width, Text *why);

/* Stops at the first viable option. VIABILITY_UNKNOWN only if the budget ran out. */
Viability graph_judge(Graph *graph, Task *task);

/* The workings of graph_filter. */
bool graph_drop_dead_options(Graph *graph, Task *task);

/* Leaves the task with its viable options alone, or in an outline with all that it has. False if
 * the budget ran out. */
static inline bool graph_filter(Graph *graph, Task *task)
{
    return task->filtered || graph_drop_dead_options(graph, task);
}

/* Every task that a puzzle from `root` might use, filtered, each with its position as `number`.
 * Consumers come before the tasks that only they need. Empty if the budget ran out. */
TaskList graph_reachable(Graph *graph, Arena *arena, Task *root);
