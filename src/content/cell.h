/* Lists and pairs written as one string, as in a spreadsheet's cell: "cold; hot", "egg + pan".
 *
 * A part that holds a separator goes in double quotes. Private to this layer. */
#pragma once

#include "base/names.h"
#include "model/property.h"

/* Split at semicolons and line breaks, or else at commas. Blank parts are dropped. */
StringList cell_split_list(Arena *arena, const char *cell);

/* False if a part is not a pair, which may have up to `most` parts of its own. */
bool cell_split_pairs(Arena *arena, const char *cell, int most, Value *pairs);

/* A value that is not custom. `joiner` stands between the halves of a pair. */
const char *cell_of_value(Arena *arena, Value value, const char *joiner);

/* The type that a column of a designer's own seems to have. No cell is NULL. */
ValueType cell_guess_type(Arena *arena, const char *const *cells, int count);
