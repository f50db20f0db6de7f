/* Sheets of recipes that have no header: lines such as "clay + wheel = wet pot", rows of names,
 * or a grid. */
#pragma once

#include "content/draft.h"
#include "content/sheets/worksheet.h"

typedef enum {
    BARE_NONE,
    BARE_LINES,
    BARE_RESULT_FIRST,
    BARE_RESULT_LAST,
    BARE_GRID,     /* What a row's name makes with a column's is where they cross. */
    BARE_AMBIGUOUS /* Rows of names, of which any column could be the result. */
} BareShape;

BareShape bare_rows_shape(Arena *arena, const Worksheet *sheet);

/* Adds the sheet's recipes to the draft, or reports the choice that is to be made. */
void bare_rows_read(Draft *draft, const Worksheet *sheet, BareShape shape);
