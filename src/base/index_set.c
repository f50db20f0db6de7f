#include "base/index_set.h"

void index_set_share(Arena *arena, IndexSet *set, IntList sorted)
{
    LIST_PUSH(arena, &set->shared, sorted);
}

void index_set_add(Arena *arena, IndexSet *set, IntList indices)
{
    LIST_RESERVE(arena, &set->own, set->own.count + indices.count);
    for (int i = 0; i < indices.count; i++) {
        set->own.at[set->own.count++] = indices.at[i];
    }
}

void index_set_finish(IndexSet *set)
{
    set->own.count = indices_sort_unique(set->own.at, set->own.count);
    set->count = 0;
    for (int i = 0; i < index_set_part_count(set); i++) {
        set->count += index_set_part(set, i).count;
    }
}

bool index_set_has(const IndexSet *set, int index)
{
    for (int i = 0; i < index_set_part_count(set); i++) {
        IntList part = index_set_part(set, i);
        if (indices_sorted_contain(part.at, part.count, index)) {
            return true;
        }
    }
    return false;
}

static int least_above(IntList sorted, int after)
{
    int low = 0;
    int high = sorted.count;
    while (low < high) {
        int middle = low + (high - low) / 2;
        if (sorted.at[middle] <= after) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low < sorted.count ? sorted.at[low] : NONE;
}

int index_set_next(const IndexSet *set, int after)
{
    int next = NONE;
    for (int i = 0; i < index_set_part_count(set); i++) {
        int least = least_above(index_set_part(set, i), after);
        if (least != NONE && (next == NONE || least < next)) {
            next = least;
        }
    }
    return next;
}

IntList index_set_list(Arena *arena, const IndexSet *set)
{
    if (set->shared.count == 0) {
        return set->own;
    }
    if (set->shared.count == 1 && set->own.count == 0) {
        return set->shared.at[0];
    }
    IndexSet merged = {0};
    LIST_RESERVE(arena, &merged.own, set->count);
    for (int i = 0; i < index_set_part_count(set); i++) {
        index_set_add(arena, &merged, index_set_part(set, i));
    }
    index_set_finish(&merged);
    return merged.own;
}

int sieve_list(Sieve *sieve, IntList list)
{
    if (list.count == 0) {
        return NONE;
    }
    int position = index_map_get(&sieve->positions, key_of_address(list.at));
    if (position == NONE) {
        position = 0;
        while (position < list.count && !sieve->marks[list.at[position]]) {
            position++;
        }
        index_map_put(&sieve->positions, key_of_address(list.at), position);
    }
    return position < list.count ? list.at[position] : NONE;
}

int sieve_set(Sieve *sieve, const IndexSet *set)
{
    int found = NONE;
    for (int i = 0; found == NONE && i < index_set_part_count(set); i++) {
        found = sieve_list(sieve, index_set_part(set, i));
    }
    return found;
}
