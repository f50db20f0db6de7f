/* What a list made for another game never says: what can be carried, and how many there may be.
 *
 * Each works on a database as written, does nothing if any item has the property, and returns how
 * many items it gave it to. */
#pragma once

#include "model/database.h"

/* Whatever a step would have the witch take somewhere, unless it is a character or a lock. */
int infer_carryable(Arena *scratch, Database *database);

/* Enough of each ingredient for the recipes that share it, or that use it twice. */
int infer_capacity(Arena *scratch, Database *database);
