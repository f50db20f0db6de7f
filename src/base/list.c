#include "base/list.h"

#include <limits.h>
#include <stdlib.h>

void *list_grow(Arena *arena, const void *elements, int count, int *capacity, int room, size_t size)
{
    if (room > INT_MAX / 2) {
        arena_exhausted(arena);
    }
    int grown = room > 2 * *capacity ? room : 2 * *capacity;
    void *copy = arena_copy(arena, elements, (size_t)count, (size_t)grown, size);
    *capacity = grown;
    return copy;
}

int *indices_create(Arena *arena, int count)
{
    int *indices = ARENA_NEW(arena, int, count);
    for (int i = 0; i < count; i++) {
        indices[i] = NONE;
    }
    return indices;
}

int indices_find(const int *indices, int count, int wanted)
{
    for (int i = 0; i < count; i++) {
        if (indices[i] == wanted) {
            return i;
        }
    }
    return NONE;
}

static int compare_indices(const void *left, const void *right)
{
    int a = *(const int *)left;
    int b = *(const int *)right;
    return (a > b) - (a < b);
}

int indices_sort_unique(int *indices, int count)
{
    if (count < 2) {
        return count;
    }
    qsort(indices, (size_t)count, sizeof *indices, compare_indices);
    int kept = 1;
    for (int i = 1; i < count; i++) {
        if (indices[i] != indices[kept - 1]) {
            indices[kept++] = indices[i];
        }
    }
    return kept;
}

bool indices_sorted_contain(const int *indices, int count, int wanted)
{
    return count > 0 && bsearch(&wanted, indices, (size_t)count, sizeof wanted, compare_indices);
}
