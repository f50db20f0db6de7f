/* Whether a row that somebody wrote can be used. The game's English says what there is. */
#pragma once

#include "words/catalogue.h"

/* False, with an error, if its id, a class or a placeholder is unknown. The row's own layer must
 * be in the catalogue already, since it may define classes and forms. */
bool row_check(Arena *scratch, const Words *words, const WordRow *row, Diagnostics *diagnostics);

/* The game's English row that this one rewrites, which has its note. NULL if there is none. */
const WordRow *row_original(const Words *words, const WordRow *row);
