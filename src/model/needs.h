/* Needs: abstract items that stand for whatever descends from them.
 *
 * An abstract item is a need if it has a `needtext`, or is named in a list where a thing is asked
 * for. Its *members* are its descendants that are not abstract. A puzzle names only members, and
 * which need one was chosen for is worked out from the database. */
#pragma once

#include "model/puzzle.h"

/* The needs that an item meets, sorted. */
static inline ItemList database_classes(const Database *database, ItemId item)
{
    return database_facts(database, item)->classes;
}

/* The items that meet a need, sorted. Empty for any other item. */
static inline ItemList database_members(const Database *database, ItemId need)
{
    return database_facts(database, need)->members;
}

/* Whether the item is a member of the need. */
static inline bool database_is_a(const Database *database, ItemId item, ItemId need)
{
    return FACTS_INCLUDE(database_classes(database, item), need);
}

/* Whether the item is the one asked for, or a member of it. */
static inline bool database_meets(const Database *database, ItemId item, ItemId asked)
{
    return item == asked || database_is_a(database, item, asked);
}

/* Gives each of `count` items a place of its own in a recipe, where it meets what is asked.
 * Fills in `places`, by item, or returns false. */
bool needs_match(const Database *database, const Mixture *asked, const ItemId *items, int count,
                 int *places);

/* The need as which a thing is asked for in a step: as an ingredient, gift, key, tool or part.
 * NONE if it is asked for by name, or has no such part in the step. */
ItemId relationship_asked_as(const Puzzle *puzzle, const Relationship *relationship,
                             InstanceId instance);
