/* Growable arrays in an arena, and the conventions for indices into them.
 *
 * A zeroed list is empty. Growing moves the elements, so hold indices rather than pointers while
 * pushing. The macros evaluate `list` more than once. */
#pragma once

#include "base/arena.h"

/* The index that refers to nothing, for every index type. */
enum {
    NONE = -1
};

#define COUNT_OF(array) ((int)(sizeof(array) / sizeof((array)[0])))

static inline int smaller(int a, int b)
{
    return a < b ? a : b;
}

static inline int larger(int a, int b)
{
    return a > b ? a : b;
}

#define LIST(Type)                                                                                 \
    struct {                                                                                       \
        Type *at;                                                                                  \
        int count;                                                                                 \
        int capacity;                                                                              \
    }

/* Makes room for `room` elements in all. */
#define LIST_RESERVE(arena, list, room)                                                            \
    ((room) > (list)->capacity                                                                     \
         ? (void)((list)->at = list_grow((arena), (list)->at, (list)->count, &(list)->capacity,    \
                                         (room), sizeof *(list)->at))                              \
         : (void)0)

/* Appends a value, which may be a compound literal. Working it out must not push on `list`. */
#define LIST_PUSH(arena, list, ...)                                                                \
    (LIST_RESERVE(arena, list, (list)->count + 1), (list)->at[(list)->count] = (__VA_ARGS__),      \
     (void)(list)->count++)

#define LIST_POP(list) ((list)->at[--(list)->count])
#define LIST_LAST(list) ((list)->at[(list)->count - 1])

typedef LIST(int) IntList;
typedef LIST(const char *) StringList;

/* The workings of LIST_RESERVE. */
void *list_grow(Arena *arena, const void *elements, int count, int *capacity, int room,
                size_t size);

/* An array of `count` indices, each NONE. */
int *indices_create(Arena *arena, int count);

/* The position of `wanted` among `count` indices, or NONE. */
int indices_find(const int *indices, int count, int wanted);

/* Sorts the indices and drops repeats. Returns how many are left. */
int indices_sort_unique(int *indices, int count);

/* Whether sorted indices include `wanted`. */
bool indices_sorted_contain(const int *indices, int count, int wanted);
