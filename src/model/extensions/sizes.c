/* What fits in what: by size, and by `fills` and `filledby`, two spellings of one fact. */
#include "model/extensions/extensions.h"

#include <stdlib.h>

typedef struct {
    int64_t size;
    ItemId item;
} Sized;

typedef struct {
    const int64_t *sizes;
    const ItemId *items;
    int count;
} BySize;

static int compare_sized(const void *left, const void *right)
{
    const Sized *a = left;
    const Sized *b = right;
    return a->size != b->size ? (a->size > b->size) - (a->size < b->size) : a->item - b->item;
}

static BySize sort_by_size(Database *database, Arena *scratch, bool only_containers)
{
    Sized *sized = ARENA_NEW(scratch, Sized, database->items.count);
    int count = 0;
    for (ItemId item = 0; item < database->items.count; item++) {
        const Facts *facts = database_facts(database, item);
        if (!facts->abstract && !facts->knowledge && (facts->container || !only_containers)) {
            sized[count++] = (Sized){facts->size, item};
        }
    }
    qsort(sized, (size_t)count, sizeof *sized, compare_sized);
    int64_t *sizes = ARENA_NEW(scratch, int64_t, count);
    ItemId *items = ARENA_NEW(database->arena, ItemId, count);
    for (int i = 0; i < count; i++) {
        sizes[i] = sized[i].size;
        items[i] = sized[i].item;
    }
    return (BySize){sizes, items, count};
}

/* How many are smaller than `size`, or with `or_equal` no larger. */
static int count_below(BySize sorted, int64_t size, bool or_equal)
{
    int low = 0;
    int high = sorted.count;
    while (low < high) {
        int middle = low + (high - low) / 2;
        if (sorted.sizes[middle] < size || (or_equal && sorted.sizes[middle] == size)) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

static void fit_by_size(Database *database)
{
    Arena *scratch = arena_child(database->arena);
    BySize boxes = sort_by_size(database, scratch, true);
    BySize fillers = boxes.count > 0 ? sort_by_size(database, scratch, false) : boxes;
    for (ItemId item = 0; item < database->items.count; item++) {
        Facts *facts = facts_of(database, item);
        if (!facts->knowledge) {
            int too_small = count_below(boxes, facts->size, true);
            facts->fills.by_size = boxes.items + too_small;
            facts->fills.by_size_count = boxes.count - too_small;
        }
        if (facts->container) {
            facts->filled_by.by_size = fillers.items;
            facts->filled_by.by_size_count = count_below(fillers, facts->size, false);
        }
    }
    arena_destroy(scratch);
}

static void fit_by_name(Database *database, ItemId filler, ItemId box)
{
    Facts *inner = facts_of(database, filler);
    Facts *outer = facts_of(database, box);
    bool by_size = outer->container && inner->size < outer->size;
    if (!by_size && !inner->knowledge && !outer->knowledge) {
        LIST_PUSH(database->arena, &inner->fills.named, box);
        LIST_PUSH(database->arena, &outer->filled_by.named, filler);
    }
}

void extend_with_sizes(Database *database, void *context, Diagnostics *diagnostics)
{
    (void)context;
    fit_by_size(database);
    for (ItemId item = 0; item < database->items.count; item++) {
        Reading fills = reading_of(database, item, "fills", diagnostics);
        ItemList boxes = reading_items(&fills);
        for (int i = 0; i < boxes.count; i++) {
            fit_by_name(database, item, boxes.at[i]);
        }
        Reading filled_by = reading_of(database, item, "filledby", diagnostics);
        ItemList fillers = reading_items(&filled_by);
        for (int i = 0; i < fillers.count; i++) {
            fit_by_name(database, fillers.at[i], item);
        }
    }
    for (ItemId item = 0; item < database->items.count; item++) {
        FACTS_SORT(facts_of(database, item)->fills.named);
        FACTS_SORT(facts_of(database, item)->filled_by.named);
    }
}
