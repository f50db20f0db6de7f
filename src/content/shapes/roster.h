/* A draft's items, as recipes refer to them: by name, by id, or by name in other letter case. */
#pragma once

#include "content/shapes/portions.h"

/* One way to look items up. */
typedef struct {
    Names keys;
    IntList items; /* By key. */
} RosterIndex;

typedef struct {
    Draft *draft;
    RosterIndex exact;
    RosterIndex ids;
    RosterIndex folded;
    IndexMap properties; /* Those of the items that have been merged with, by a hash. */
} Roster;

/* Empties the draft's list of items, which roster_add fills again. */
Roster roster_create(Draft *draft);

/* Its index among the draft's items. `id` may be NULL. */
int roster_add(Roster *roster, DraftItem item, const char *id);

/* Gives an item the fields that say something of it, where it has none of that name. */
void roster_merge(Roster *roster, int item, DraftPropertyList fields);

/* An index, or NONE. */
int roster_find(const Roster *roster, Portion portion);
int roster_find_exactly(const Roster *roster, const char *name);

/* The error for a portion that is not found. */
void roster_report(const Roster *roster, Portion portion, int line);
