/* How a block goes through a list of the database's, taking as much as the graph's scope asks for.
 *
 *     for (ListWalk walk = walk_items(expansion, teachers, 0); walk_next(&walk);) {
 *         ... offer walk.item ...
 */
#pragma once

#include "generate/blocks/expansion.h"

typedef struct {
    int index;
    ItemId item; /* At that index, in a walk over items. */

    Expansion *expansion;
    const ItemId *items;
    int input;
    int count;
    int taken;       /* Elements gone through so far. */
    int fruits_left; /* How many more of them may lead to options. */
    int64_t considered_at_start;
    int offered_at_step;
    bool admitted_any;
    uint64_t key; /* Of this list at this place in the map. */
} ListWalk;

/* Over the items that might go to one of the node's inputs. */
ListWalk walk_items(Expansion *expansion, ItemList items, int input);

/* Over the indices of any other list, whose elements are made of indices. */
ListWalk walk_indices(Expansion *expansion, const void *elements, int count, size_t size);
#define WALK_INDICES(expansion, list)                                                              \
    walk_indices((expansion), (list).at, (list).count, sizeof *(list).at)

/* Over the indices of all the items. */
ListWalk walk_database(Expansion *expansion);

/* False at the end, or once the walk has gone far enough or the budget has run out. */
bool walk_next(ListWalk *walk);

/* Whether it is worth asking an input for an item. Always true unless the expansion prunes. */
bool expansion_admits(const Expansion *expansion, int input, ItemId item);

/* False only if a glance at the node and a few below it shows that it cannot yield the item. */
bool node_may_yield(const Graph *graph, NodeId node, ItemId item);

/* A set, or what fits, as a list to walk. */
IntList expansion_list(Expansion *expansion, const IndexSet *set);
ItemList expansion_boxes(Expansion *expansion);
ItemList expansion_fillers(Expansion *expansion);
