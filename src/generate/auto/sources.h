/* Which items can be had at all, capacity and carrying aside, and one way to each.
 *
 * Anything concrete can lie about except knowledge and what is `neverloose`, which have to come
 * from something that can be had. So this is both the proof that a goal is out of reach and the
 * grower's last resort. */
#pragma once

#include "model/database.h"

typedef enum {
    SOURCE_NONE,
    SOURCE_LIES_ABOUT,
    SOURCE_TEACHER,
    SOURCE_TRADE,  /* The giver, and what it asks for. */
    SOURCE_RECIPE, /* The ingredients. */
    SOURCE_WHOLE   /* The whole, and any tool. */
} SourceKind;

/* Its inputs had sources before it did, so following them comes to an end. */
typedef struct {
    SourceKind kind;
    int input_count;
    ItemId inputs[MOST_INGREDIENTS];
} Source;

typedef struct {
    const Source *of; /* By item. */
    bool complete;    /* Otherwise an item without a source may have one, far away or in a box. */
} Sources;

Sources sources_find(Arena *arena, const Database *database);

static inline bool sources_may_lie_about(const Facts *facts)
{
    return !facts->knowledge && !facts->never_loose;
}

/* An item's recipes as one list: those of two ingredients, and then the longer. */
static inline Mixture sources_recipe(const Facts *facts, int index)
{
    return index < facts->made_by.count ? mixture_of(facts->made_by.at[index].ingredients, 2)
                                        : facts->mixed_from.at[index - facts->made_by.count];
}
