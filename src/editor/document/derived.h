/* What the game works out about an item from the rest of the database, for a designer to read.
 * The database's extensions must have run. The results borrow its strings. */
#pragma once

#include "model/database.h"

typedef struct {
    const char *text;
    bool is_item;
} Phrase;

typedef struct {
    const char *label;    /* Such as "Made from". */
    LIST(Phrase) phrases; /* To be read one after another. A long list is cut short. */
} Derivation;

typedef LIST(Derivation) DerivationList;

/* Leaves out those with nothing to say. */
DerivationList derived_facts(Arena *arena, const Database *database, ItemId item);

/* The ancestor that wrote an inherited property. */
const char *derived_origin(const Database *database, ItemId item, const char *property);
