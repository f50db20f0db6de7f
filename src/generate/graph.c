#include "generate/graph.h"

#include <string.h>

#include "generate/blocks/block.h"
#include "generate/endless.h"

Graph graph_create(Arena *arena, const Database *database, const PuzzleMap *map, bool strict,
                   Budget budget)
{
    return (Graph){.arena = arena,
                   .database = database,
                   .map = map,
                   .strict = strict,
                   .budget = budget,
                   .allowance = ALLOWANCE + ALLOWANCE_AN_ITEM * database->items.count,
                   .list_ids = {.arena = arena},
                   .list_ids_by_address = {.arena = arena},
                   .walked = {.arena = arena},
                   .task_ids = {.arena = arena},
                   .constraint_ids = {.arena = arena},
                   .contents_ids = {.arena = arena}};
}

void graph_forget(Graph *graph, Budget budget)
{
    arena_reset(graph->arena);
    *graph = graph_create(graph->arena, graph->database, graph->map, graph->strict, budget);
}

static uint64_t demand_hash(Demand demand)
{
    return hash_mix(hash_mix(0, key_of_pair(demand.item, (int)demand.flags)),
                    key_of_pair(demand.constraints, demand.contents));
}

static bool demand_equal(Demand a, Demand b)
{
    return a.item == b.item && a.flags == b.flags && a.constraints == b.constraints &&
           a.contents == b.contents;
}

/* In the tables below, two values with one hash take consecutive keys. */

Task *graph_task(Graph *graph, SlotId slot, Demand demand)
{
    uint64_t key = demand_hash(demand) + ((uint64_t)slot << 8);
    for (int id = NONE; (id = index_map_get(&graph->task_ids, key)) != NONE; key++) {
        Task *known = graph->tasks.at[id];
        if (known->slot == slot && demand_equal(known->demand, demand)) {
            return known;
        }
    }
    Task *task = ARENA_NEW(graph->arena, Task, 1);
    *task = (Task){.slot = slot, .demand = demand, .shared = block_rules(graph, slot)->shared};
    task->viability = graph_is_surely_viable(graph, task) ? VIABILITY_VIABLE : VIABILITY_UNKNOWN;
    index_map_put(&graph->task_ids, key, graph->tasks.count);
    LIST_PUSH(graph->arena, &graph->tasks, task);
    budget_spend(&graph->budget, COST_GRAPH_PART);
    return task;
}

DemandId graph_contents_id(Graph *graph, Demand contents)
{
    uint64_t key = demand_hash(contents);
    for (DemandId id = NONE; (id = index_map_get(&graph->contents_ids, key)) != NONE; key++) {
        if (demand_equal(graph->contents.at[id], contents)) {
            return id;
        }
    }
    index_map_put(&graph->contents_ids, key, graph->contents.count);
    LIST_PUSH(graph->arena, &graph->contents, contents);
    return graph->contents.count - 1;
}

static bool lists_equal(IntList a, IntList b)
{
    return a.count == b.count && (a.at == b.at || a.count == 0 ||
                                  memcmp(a.at, b.at, sizeof *a.at * (size_t)a.count) == 0);
}

int graph_list_id(Graph *graph, IntList list)
{
    int id = index_map_get(&graph->list_ids_by_address, key_of_address(list.at));
    if (id != NONE && graph->lists.at[id].count == list.count) {
        return id;
    }
    uint64_t key = 0;
    for (int i = 0; i < list.count; i++) {
        key = hash_mix(key, (uint64_t)list.at[i]);
    }
    while ((id = index_map_get(&graph->list_ids, key)) != NONE &&
           !lists_equal(graph->lists.at[id], list)) {
        key++;
    }
    if (id == NONE) {
        id = graph->lists.count;
        index_map_put(&graph->list_ids, key, id);
        LIST_PUSH(graph->arena, &graph->lists, list);
    }
    index_map_put(&graph->list_ids_by_address, key_of_address(list.at), id);
    budget_spend(&graph->budget, list.count / 4);
    return id;
}

static ConstraintId constraint_id(Graph *graph, Constraint link)
{
    uint64_t key = hash_mix(hash_mix(0, link.kind), key_of_pair(link.condition, link.next));
    for (ConstraintId id = NONE; (id = index_map_get(&graph->constraint_ids, key)) != NONE; key++) {
        const Constraint *known = &graph->constraints.at[id];
        if (known->kind == link.kind && known->condition == link.condition &&
            known->next == link.next) {
            return id;
        }
    }
    index_map_put(&graph->constraint_ids, key, graph->constraints.count);
    LIST_PUSH(graph->arena, &graph->constraints, link);
    budget_spend(&graph->budget, COST_GRAPH_PART);
    return graph->constraints.count - 1;
}

static MutableId property_of(const Graph *graph, ConditionId condition)
{
    return graph->database->conditions.at[condition].property;
}

const Constraint *graph_constraint_on(const Graph *graph, ConstraintId list, ConditionId condition)
{
    for (; list != NONE; list = graph->constraints.at[list].next) {
        const Constraint *link = &graph->constraints.at[list];
        if (property_of(graph, link->condition) == property_of(graph, condition)) {
            return link;
        }
    }
    return NULL;
}

ConstraintId graph_constrain(Graph *graph, ConstraintId list, ConstraintKind kind,
                             ConditionId condition)
{
    IntList before = {0};
    for (; list != NONE; list = graph->constraints.at[list].next) {
        int order = property_of(graph, graph->constraints.at[list].condition) -
                    property_of(graph, condition);
        if (order > 0) {
            break;
        }
        if (order < 0) {
            LIST_PUSH(graph->arena, &before, list);
        }
    }
    budget_spend(&graph->budget, before.count);
    list = constraint_id(graph, (Constraint){kind, condition, list});
    while (before.count > 0) {
        Constraint link = graph->constraints.at[LIST_POP(&before)];
        link.next = list;
        list = constraint_id(graph, link);
    }
    return list;
}

static void expand(Graph *graph, Task *task, bool to_judge)
{
    bool glimpses = to_judge && graph->scope.kind == SCOPE_SAMPLE && graph->scope.width > 1;
    graph->offered.count = 0;
    bool cut = !block_expand(graph, task, glimpses ? 1 : graph->scope.width, NULL);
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
        task->doubtful = task->doubtful || doubt->doubtful;
        task->reach = doubt->reach >= task->reach ? doubt->reach + 1 : task->reach;
    }
    task->viability = VIABILITY_DEAD;
    return NULL;
}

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
