/* Sets of indices that share long runs with each other instead of copying them.
 *
 * A set is the union of its parts, each of which is sorted and has no repeats. It owns one part,
 * and only refers to the others, which must last as long. A zeroed set is empty. */
#pragma once

#include "base/hash.h"

typedef struct {
    IntList own;
    LIST(IntList) shared;
    int count; /* Of all the parts, so a member of two is counted twice. */
} IndexSet;

/* Adds sorted indices, by reference or as a copy. */
void index_set_share(Arena *arena, IndexSet *set, IntList sorted);
void index_set_add(Arena *arena, IndexSet *set, IntList indices);

/* Must follow the additions, before the set is read. */
void index_set_finish(IndexSet *set);

bool index_set_has(const IndexSet *set, int index);

/* The least member above `after`, or NONE. With NONE, the least of all. */
int index_set_next(const IndexSet *set, int after);

/* The members in order, not to be changed. Allocates only where there are several parts. */
IntList index_set_list(Arena *arena, const IndexSet *set);

static inline int index_set_part_count(const IndexSet *set)
{
    return 1 + set->shared.count;
}

static inline IntList index_set_part(const IndexSet *set, int part)
{
    return part == 0 ? set->own : set->shared.at[part - 1];
}

/* Finds marked indices, and looks through a list that many share only once.
 * Start one as `Sieve sieve = {marks, {.arena = arena}}`. */
typedef struct {
    const bool *marks; /* By index. */
    IndexMap positions;
} Sieve;

/* A marked member, or NONE. */
int sieve_list(Sieve *sieve, IntList list);
int sieve_set(Sieve *sieve, const IndexSet *set);
