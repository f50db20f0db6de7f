/* The built-in database extensions (thesis 4.1.3), and what they share. A new one is a function
 * here and a row in the table in extensions.c. Its context is an arena that lasts while it runs. */
#pragma once

#include "model/database.h"

Extension extend_with_type_checks;
Extension extend_with_parents;
Extension extend_with_key_and_lock;
Extension extend_with_traits;
Extension extend_with_members;
Extension extend_with_item_lists;
Extension extend_with_changes;
Extension extend_with_sizes;
Extension extend_with_gifts;
Extension extend_with_recipes;
Extension extend_with_conditions;
Extension extend_with_parts;
Extension extend_with_favours;
Extension extend_with_casting;
Extension extend_with_goal_check;
Extension extend_with_door_key;

/* One property of one item, as an extension reads it. */
typedef struct {
    Database *database;
    ItemId item;
    const Property *property; /* Empty where the item lacks it. */
    Diagnostics *diagnostics;
} PropertyReading;

PropertyReading reading_of(Database *database, ItemId item, const char *property,
                           Diagnostics *diagnostics);

Location reading_location(const PropertyReading *reading);

/* The item that the property names. An unknown name gives NONE, and an error unless the property
 * is inherited and has been reported already. */
ItemId reading_item(const PropertyReading *reading, const char *name);

/* The items that a list property names, sorted. */
ItemList reading_items(const PropertyReading *reading);

/* Replaces each need in a sorted list by its members, and lists the needs unless that is NULL. */
ItemList reading_spell_out(const PropertyReading *reading, ItemList named, ItemList *needs);

/* Counts what spelling out a need takes towards the limit. False past it, with one error. */
bool reading_afford(const PropertyReading *reading, int64_t count);

/* What an item means in a list: the members of a need, or else a view of the item alone. */
ItemList meanings_of(const Database *database, ItemId *item);

/* `parents`, or `types` where the item has only that. */
const char *parents_spelling(const Database *database, ItemId item);

/* A list as it was written once, and all the items that have it, by inheritance or otherwise. */
typedef struct {
    PropertyReading reading; /* As the item that wrote it has it. */
    ItemList holders;        /* Sorted, and in the database's arena. */
} Holding;

typedef LIST(Holding) HoldingList;

/* The lists under one property that are not empty, in the order of their first holders. */
HoldingList holdings_of(Arena *scratch, Database *database, const char *property,
                        Diagnostics *diagnostics);

/* Calls `relate` for each list of a fact with two spellings, such as `gives` and `givenby`. */
typedef void Relate(Database *database, ItemList subjects, ItemList objects);
void relate_both_ways(Arena *scratch, Database *database, const char *active, const char *passive,
                      Relate *relate, Diagnostics *diagnostics);

/* Copying a list this short, or to this few, costs no more than a multiple of what was written. */
enum {
    MOST_COPIED = 8
};

/* Adds a sorted list to one of the `takers` sets that get it. */
void facts_add(Database *database, IndexSet *set, IntList sorted, int takers);

static inline Facts *facts_of(Database *database, ItemId item)
{
    return &database->items.at[item].facts;
}

#define FACTS_SORT(list) ((list).count = indices_sort_unique((list).at, (list).count))
