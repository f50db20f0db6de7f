#include "generate/viability.h"

#include "generate/blocks/walk.h"

bool block_expand(Graph *graph, const Task *task, int width, Text *why)
{
    ItemId item = task->demand.item;
    Expansion expansion = {
        .graph = graph,
        .database = graph->database,
        .slot = task->slot,
        .node = task->node,
        .demand = task->demand,
        .facts = item == NONE ? NULL : database_facts(graph->database, item),
        .why = why,
        .width = width,
        /* Three lists or more multiply so fast that even a whole graph cannot afford their misfits.
         */
        .prunes =
            graph->scope.kind != SCOPE_WHOLE || (task->slot < graph->map->nodes.count &&
                                                 graph->map->nodes.at[task->slot].input_count > 2),
    };
    const BlockRules *rules = block_rules(graph, task->slot);
    Expansion pruned = expansion;
    if (!pruned.prunes || !pruned.node || item == NONE || node_may_yield(graph, task->slot, item)) {
        rules->expand(&pruned);
    }
    /* An explanation has to follow an option that cannot work, to see why. */
    if (why && pruned.prunes && graph->offered.count == 0) {
        why->length = 0;
        expansion.prunes = false;
        rules->expand(&expansion);
    }
    return !pruned.cut;
}

/* To be judged, a task needs only one option that works, so in a sample it starts with the
 * narrowest choice. It gets the rest if those all fail, or once a search wants to choose among
 * them. */
static void expand(Graph *graph, Task *task, bool to_judge)
{
    bool glimpses = to_judge && graph->scope.kind == SCOPE_SAMPLE && graph->scope.width > 1;
    graph->offered.count = 0;
    bool cut = !block_expand(graph, task, glimpses ? 1 : graph->scope.width, NULL);
    /* A list that the budget cut short must not be remembered as the whole. */
    if (!budget_left(&graph->budget)) {
        return;
    }
    size_t count = (size_t)graph->offered.count;
    task->options = arena_copy(graph->arena, graph->offered.at, count, count, sizeof(Option));
    task->option_count = graph->offered.count;
    task->expanded = true;
    task->glimpsed = cut && glimpses;
    task->doubtful = cut && !glimpses;
    graph->cut = graph->cut || task->doubtful;
}

/* The first input that is not known to be viable, or NULL. */
static Task *first_doubt(const Option *option)
{
    for (int i = 0; i < option->input_count; i++) {
        if (option->inputs[i]->viability != VIABILITY_VIABLE) {
            return option->inputs[i];
        }
    }
    return NULL;
}

/* Drops dead options from the front. Gives the input that the verdict waits for, or NULL once
 * there is a verdict. */
static Task *advance(Task *task)
{
    for (; task->option_count > 0; task->options++, task->option_count--) {
        Task *doubt = first_doubt(task->options);
        if (!doubt) {
            task->viability = VIABILITY_VIABLE;
            return NULL;
        }
        if (doubt->viability == VIABILITY_UNKNOWN) {
            return doubt;
        }
        /* A death that rests on a doubtful one is no proof either. */
        task->doubtful = task->doubtful || doubt->doubtful;
        task->reach = doubt->reach >= task->reach ? doubt->reach + 1 : task->reach;
    }
    task->viability = VIABILITY_DEAD;
    return NULL;
}

/* Depth first. A map has no cycle and a task's inputs lie further down it, so no task can be met
 * again while it is on the path. */
Viability graph_judge(Graph *graph, Task *task)
{
    TaskList *path = &graph->judging; /* Explicit, so that no depth overflows the stack. */
    path->count = 0;
    if (task->viability == VIABILITY_UNKNOWN) {
        LIST_PUSH(graph->arena, path, task);
    }
    while (path->count > 0 && budget_left(&graph->budget)) {
        Task *last = LIST_LAST(path);
        if (!last->expanded) {
            expand(graph, last, true);
            continue;
        }
        Task *awaited = advance(last);
        if (awaited) {
            LIST_PUSH(graph->arena, path, awaited);
        } else if (last->viability == VIABILITY_DEAD && last->glimpsed) {
            last->viability = VIABILITY_UNKNOWN;
            expand(graph, last, false);
        } else {
            path->count--;
        }
    }
    return task->viability;
}

static bool is_viable(Graph *graph, const Option *option)
{
    for (int i = 0; i < option->input_count; i++) {
        if (graph_judge(graph, option->inputs[i]) != VIABILITY_VIABLE) {
            return false;
        }
    }
    return true;
}

bool graph_drop_dead_options(Graph *graph, Task *task)
{
    /* Judging an outline would be unsound: its options stand for many that it never lists. */
    if (graph->scope.kind == SCOPE_OUTLINE) {
        expand(graph, task, false);
        return task->filtered = task->expanded;
    }
    if (graph_judge(graph, task) == VIABILITY_VIABLE && (!task->expanded || task->glimpsed)) {
        expand(graph, task, false);
    }
    for (int i = 0; i < task->option_count; i++) {
        is_viable(graph, &task->options[i]);
    }
    /* An input that is still unjudged would be dropped below as if it were dead. */
    if (!budget_left(&graph->budget)) {
        return false;
    }
    int kept = 0;
    for (int i = 0; i < task->option_count; i++) {
        if (!first_doubt(&task->options[i])) {
            task->options[kept++] = task->options[i];
        }
    }
    task->option_count = kept;
    task->filtered = true;
    return true;
}

/* A new value of `visits` stands for clearing every task's mark. */
static void reach(Graph *graph, Arena *arena, TaskList *found, Task *task)
{
    if (task->visit != graph->visits) {
        task->visit = graph->visits;
        task->number = found->count;
        LIST_PUSH(arena, found, task);
    }
}

TaskList graph_reachable(Graph *graph, Arena *arena, Task *root)
{
    TaskList found = {0};
    graph->visits++;
    reach(graph, arena, &found, root);
    for (int next = 0; next < found.count; next++) {
        Task *task = found.at[next];
        if (!graph_filter(graph, task)) {
            return (TaskList){0};
        }
        for (int i = 0; i < task->option_count; i++) {
            for (int j = 0; j < task->options[i].input_count; j++) {
                reach(graph, arena, &found, task->options[i].inputs[j]);
            }
        }
    }
    return found;
}
