#include "generate/blocks/walk.h"

#include <limits.h>

enum {
    NODES_GLANCED_AT = 8, /* On any one way down. */
    ELEMENTS_A_STEP = 4   /* Of a list that has to be put together. */
};

/* It follows only inputs that yield the same item, so it needs no task and makes none. */
static bool glance(const Graph *graph, NodeId id, ItemId item, int depth)
{
    const Node *node = &graph->map->nodes.at[id];
    const BlockRules *rules = block_rules(graph, id);
    if (rules->may_yield && !rules->may_yield(graph->database, node, item)) {
        return false;
    }
    if (node->passed_on == 0 || depth == NODES_GLANCED_AT) {
        return true;
    }
    for (int i = 0; i < node->input_count; i++) {
        if (node->passed_on & 1U << i && glance(graph, node->inputs[i], item, depth + 1)) {
            return true;
        }
    }
    return false;
}

bool node_may_yield(const Graph *graph, NodeId node, ItemId item)
{
    return glance(graph, node, item, 1);
}

bool expansion_admits(const Expansion *expansion, int input, ItemId item)
{
    return !expansion->prunes ||
           (!database_facts(expansion->database, item)->abstract &&
            node_may_yield(expansion->graph, expansion->node->inputs[input], item));
}

/* All of a slot's tasks start at one place, so that they set the same few tasks below. Steps of the
 * golden ratio spread the slots evenly round a list, so that few compete for any one item. */
static int sample_start(const Expansion *expansion, int input, int count)
{
    const uint32_t golden_turn = 0x9E3779B9U;
    uint32_t first = (uint32_t)hash_mix(expansion->graph->scope.salt, (uint64_t)input);
    uint32_t turn = first + golden_turn * (uint32_t)expansion->slot;
    return (int)((uint64_t)turn * (uint64_t)count >> 32);
}

/* An outline needs each list in full only once at each place. After that, one option is enough to
 * carry whatever the walks outside this one have picked. */
static int fruits_wanted(const ListWalk *walk, bool is_repeat)
{
    Graph *graph = walk->expansion->graph;
    if (graph->scope.kind == SCOPE_SAMPLE) {
        int64_t width = walk->expansion->width;
        return (int)(is_repeat ? width : width * width < INT_MAX ? width * width : INT_MAX);
    }
    bool never_repeats =
        walk->input == 0 && block_rules(graph, walk->expansion->slot)->picks_for_item;
    return never_repeats || index_map_get(&graph->walked, walk->key) == NONE ? INT_MAX : 1;
}

static ListWalk walk_create(Expansion *expansion, IntList list, int count, int input)
{
    Graph *graph = expansion->graph;
    ListWalk walk = {.index = NONE,
                     .expansion = expansion,
                     .input = input,
                     .count = count,
                     .fruits_left = INT_MAX,
                     .considered_at_start = expansion->considered,
                     .offered_at_step = graph->offered.count};
    if (graph->scope.kind == SCOPE_WHOLE || count == 0) {
        return walk;
    }
    int place = expansion->slot * (MOST_INPUTS + 1) + input + 1;
    walk.key = key_of_pair(place, graph_list_id(graph, list));
    walk.fruits_left = fruits_wanted(&walk, expansion->walks[input + 1]++ > 0);
    if (expansion->prunes && index_map_get(&graph->walked, walk.key) == WALK_BARREN) {
        walk.count = 0;
    } else if (graph->scope.kind == SCOPE_SAMPLE) {
        walk.index = sample_start(expansion, input, count) - 1;
    }
    return walk;
}

ListWalk walk_items(Expansion *expansion, ItemList items, int input)
{
    ListWalk walk = walk_create(expansion, items, items.count, input);
    walk.items = items.at;
    return walk;
}

ListWalk walk_indices(Expansion *expansion, const void *elements, int count, size_t size)
{
    IntList indices = {(int *)elements, count * (int)(size / sizeof(int)), 0};
    return walk_create(expansion, indices, count, NONE);
}

ListWalk walk_database(Expansion *expansion)
{
    return walk_create(expansion, (IntList){0}, expansion->database->items.count, NONE);
}

/* Gives up on a whole graph as soon as it is plain that this list alone would swamp it. */
static void foresee(const ListWalk *walk)
{
    int64_t considered = walk->expansion->considered - walk->considered_at_start;
    if (considered > MOST_ORDINARY_OPTIONS &&
        considered / walk->taken * walk->count > HOPELESS_OPTIONS) {
        budget_exhaust(&walk->expansion->graph->budget);
    }
}

static bool advance(ListWalk *walk)
{
    Expansion *expansion = walk->expansion;
    Graph *graph = expansion->graph;
    if (walk->taken == walk->count || !budget_left(&graph->budget)) {
        return false;
    }
    if (walk->fruits_left == 0) {
        expansion->cut = true;
        return false;
    }
    walk->taken++;
    walk->index = walk->index + 1 < walk->count ? walk->index + 1 : 0;
    walk->item = walk->items ? walk->items[walk->index] : NONE;
    return graph->scope.kind == SCOPE_WHOLE || budget_spend(&graph->budget, 1);
}

/* Only an element that led to an option counts towards a sample's width, so that a list in which
 * few can work is still searched for those few. */
bool walk_next(ListWalk *walk)
{
    Graph *graph = walk->expansion->graph;
    walk->fruits_left -= graph->offered.count > walk->offered_at_step;
    walk->offered_at_step = graph->offered.count;
    if (graph->scope.kind == SCOPE_WHOLE) {
        foresee(walk);
    }
    while (advance(walk)) {
        if (!walk->items || expansion_admits(walk->expansion, walk->input, walk->item)) {
            walk->admitted_any = true;
            return true;
        }
    }
    /* What an input admits does not depend on the task, so a barren list is walked only once. */
    if (walk->expansion->prunes && walk->count > 0 && walk->taken == walk->count) {
        index_map_put(&graph->walked, walk->key, walk->admitted_any ? WALK_DONE : WALK_BARREN);
    }
    return false;
}

/* A whole graph pays for every element anyway, as an option or a refusal. */
static IntList paid_for(Expansion *expansion, IntList list, bool put_together)
{
    if (put_together && expansion->graph->scope.kind != SCOPE_WHOLE) {
        budget_spend(&expansion->graph->budget, list.count / ELEMENTS_A_STEP);
    }
    return list;
}

IntList expansion_list(Expansion *expansion, const IndexSet *set)
{
    return paid_for(expansion, index_set_list(expansion->graph->arena, set),
                    set->shared.count + (set->own.count > 0) > 1);
}

ItemList expansion_boxes(Expansion *expansion)
{
    ItemList boxes =
        database_boxes(expansion->graph->arena, expansion->database, expansion->demand.item);
    return paid_for(expansion, boxes, expansion->facts->fills.named.count > 0);
}

ItemList expansion_fillers(Expansion *expansion)
{
    ItemList fillers =
        database_fillers(expansion->graph->arena, expansion->database, expansion->demand.item);
    return paid_for(expansion, fillers, expansion->facts->filled_by.named.count > 0);
}
