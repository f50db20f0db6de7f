#include "generate/graph.h"

#include <string.h>

Graph graph_create(Arena *arena, const Database *database, const PuzzleMap *map,
                   const BlockRuleTable *blocks, bool strict, Budget budget)
{
    return (Graph){.arena = arena,
                   .database = database,
                   .map = map,
                   .blocks = blocks,
                   .strict = strict,
                   .budget = budget,
                   .allowance = ALLOWANCE + ALLOWANCE_AN_ITEM * database->items.count,
                   .list_ids = {.arena = arena},
                   .list_ids_by_address = {.arena = arena},
                   .walked = {.arena = arena},
                   .task_ids = {.arena = arena},
                   .constraint_ids = {.arena = arena},
                   .matter_ids = {.arena = arena},
                   .contents_ids = {.arena = arena}};
}

void graph_forget(Graph *graph, Budget budget)
{
    arena_reset(graph->arena);
    *graph = graph_create(graph->arena, graph->database, graph->map, graph->blocks, graph->strict,
                          budget);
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

/* By the short cut of endless.h. False says nothing. */
static bool is_surely_viable(const Graph *graph, const Task *task)
{
    return graph->endless && task->node && graph->simple[task->slot] &&
           task->node->type != BLOCK_SPAWN && graph->endless[task->demand.item] &&
           !(task->demand.flags & DEMAND_PORTABLE);
}

/* In the tables below, two values with one hash take consecutive keys. */

/* Equal demands on one slot are one task. That sharing is what keeps the graph the size of the map
 * times the database, where a tree of choices would be exponential. */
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
    *task = (Task){.id = graph->tasks.count, .slot = slot, .demand = demand};
    task->node = slot < graph->map->nodes.count ? &graph->map->nodes.at[slot] : NULL;
    task->shared = block_rules(graph, slot)->shared || (task->node && task->node->shared);
    task->viability = is_surely_viable(graph, task) ? VIABILITY_VIABLE : VIABILITY_UNKNOWN;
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

MatterId graph_matter_id(Graph *graph, Matter matter)
{
    uint64_t key = key_of_pair(matter.node * MATTER_KIND_COUNT + (int)matter.kind, matter.item);
    MatterId id = index_map_get(&graph->matter_ids, key);
    if (id == NONE) {
        id = graph->matters.count;
        index_map_put(&graph->matter_ids, key, id);
        LIST_PUSH(graph->arena, &graph->matters, matter);
    }
    return id;
}

static bool lists_equal(IntList a, IntList b)
{
    return a.count == b.count && (a.at == b.at || a.count == 0 ||
                                  memcmp(a.at, b.at, sizeof *a.at * (size_t)a.count) == 0);
}

/* Items that inherit a list share its address, so that is tried before the contents are read. */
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

/* Equal lists get one id, so that demands can be compared and hashed as plain numbers. */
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

/* The links before the new one are copied, since other demands share the old list. Keeping it
 * sorted means that the order in which constraints were added makes no second task. */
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
