/* What fits in what: by size, and by `fills` and `filledby`, two spellings of one fact. */
#include "model/extensions/extensions.h"

#include <stdlib.h>

typedef struct {
    int64_t size;
    ItemId item;
} Sized;

typedef struct {
    const int64_t *sizes;
    ItemId *items;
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

static void fit_by_size(Database *database, Arena *scratch)
{
    BySize boxes = sort_by_size(database, scratch, true);
    BySize fillers = boxes.count > 0 ? sort_by_size(database, scratch, false) : boxes;
    for (ItemId item = 0; item < database->items.count; item++) {
        Facts *facts = facts_of(database, item);
        if (!facts->knowledge) {
            int too_small = count_below(boxes, facts->size, true);
            facts->fills.by_size = (ItemList){boxes.items + too_small, boxes.count - too_small, 0};
        }
        if (facts->container) {
            int small_enough = count_below(fillers, facts->size, false);
            facts->filled_by.by_size = (ItemList){fillers.items, small_enough, 0};
        }
    }
}

static void fit_by_name(Database *database, ItemList fillers, ItemList boxes)
{
    for (int i = 0; i < fillers.count; i++) {
        facts_add(database, &facts_of(database, fillers.at[i])->fills.named, boxes, fillers.count);
    }
    for (int i = 0; i < boxes.count; i++) {
        facts_add(database, &facts_of(database, boxes.at[i])->filled_by.named, fillers,
                  boxes.count);
    }
}

/* Drops the names that add nothing from the part of the set that is the item's own. */
static void finish_names(Database *database, ItemId item, bool is_box)
{
    Facts *facts = facts_of(database, item);
    IndexSet *named = is_box ? &facts->filled_by.named : &facts->fills.named;
    int kept = 0;
    for (int i = 0; i < named->own.count; i++) {
        ItemId other = named->own.at[i];
        if (database_fits_only_if_named(database, is_box ? other : item, is_box ? item : other)) {
            named->own.at[kept++] = other;
        }
    }
    named->own.count = kept;
    named->shared.count = facts->knowledge ? 0 : named->shared.count;
    index_set_finish(named);
}

void extend_with_sizes(Database *database, void *scratch, Diagnostics *diagnostics)
{
    fit_by_size(database, scratch);
    relate_both_ways(scratch, database, "fills", "filledby", fit_by_name, diagnostics);
    for (ItemId item = 0; item < database->items.count; item++) {
        finish_names(database, item, false);
        finish_names(database, item, true);
    }
}
