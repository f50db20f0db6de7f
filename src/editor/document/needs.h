/* What each part of a map needs before it can be used. Unlike puzzle_map_compile, this copes with
 * an unfinished map, so that a cycle can be refused as it is made.
 *
 * The vertices are the blocks, the areas and then the custom blocks. The areas that open passages
 * join make a zone, and its first area stands for it. The arena owns the result, which is valid
 * until the next edit. */
#pragma once

#include "editor/document/document.h"

typedef struct {
    const Document *document;
    int count;
    IntList *of;   /* By vertex. A zone needs the doors that lead into it. */
    int *zone_of;  /* By area: the vertex of its zone. */
    IntList order; /* Each after what it needs. Leaves out whatever a cycle holds up. */
} Needs;

Needs needs_of_map(Arena *arena, const Document *document);

/* How many needs lie on cycles, or between them. */
int needs_count_cyclic(Arena *arena, const Needs *needs);

/* Such as "'a' needs 'b', which needs 'a'", or NULL where there is no cycle. */
const char *needs_describe_cycle(Arena *arena, const Needs *needs);
