/* Which item a puzzle is to be won by. */
#pragma once

#include "model/database.h"

/* The goals that the seed picks among: the one that `named` gives, else the database's, else its
 * endings, else an inferred one, which a note announces. Empty, with an error, if a name matches
 * no item or there is nothing to infer from. `named` may be NULL; `where` is who named it. */
ItemList goal_candidates(Arena *arena, const Database *database, const char *named, Location where,
                         Diagnostics *diagnostics);

/* The one that a seed picks. There must be at least one. */
ItemId goal_for_seed(const ItemList *goals, const char *seed);

/* Of the carryable things that nothing needs, keys and tools aside, the one with the deepest
 * recipe. Never one that cannot be had, if another can. NONE only if every item is abstract. */
ItemId goal_infer(Arena *scratch, const Database *database);

/* By item: whether some recipe, request, lock or the like names it as something to be brought. */
bool *goal_needed_items(Arena *arena, const Database *database);
