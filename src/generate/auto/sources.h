/* Which items can be had at all, capacity and carrying aside, and one way to each.
 *
 * Anything concrete can lie about except knowledge, which has to come from something that can be
 * had. So this is both the proof that a goal is out of reach and the grower's last resort. */
#pragma once

#include "model/database.h"

typedef enum {
    SOURCE_NONE,
    SOURCE_LIES_ABOUT,
    SOURCE_TEACHER,
    SOURCE_TRADE,  /* The giver, and what it asks for. */
    SOURCE_RECIPE, /* The ingredients. */
    SOURCE_WHOLE   /* The whole, and a tool or NONE. */
} SourceKind;

/* Its inputs had sources before it did, so following them comes to an end. */
typedef struct {
    SourceKind kind;
    ItemId inputs[2];
} Source;

typedef struct {
    const Source *of; /* By item. */
    bool complete;    /* Otherwise an item without a source may have one, very far away. */
} Sources;

Sources sources_find(Arena *arena, const Database *database);
