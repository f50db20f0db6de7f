/* Whether the commas in a column of the designer's own part a list, as in "red, old", or are only
 * punctuation, as in "Leeds, England". */
#pragma once

#include "base/names.h"

/* For cells that could be lists. `items` are the names in the table. */
bool commas_are_punctuation(Arena *arena, const char *heading, StringList cells,
                            const Names *items);
