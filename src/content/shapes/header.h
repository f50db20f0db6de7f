/* Telling which row of a table is its header, and what kind of table it heads. */
#pragma once

#include "content/shapes/fields.h"
#include "content/sheets/worksheet.h"

enum {
    HEADER_MOST_ROWS_ABOVE = 100,
    HEADER_RANK_TITLE = 3 /* Up to this, the row may well be a title such as "Items". */
};

typedef struct {
    DraftPropertyList fields; /* One for each cell, with no value. */
    FieldCounts counts;
    const SheetCell *name; /* What heads the items' names. NULL if each row is a recipe. */
} ListHeader;

/* Whether it has one text, however many cells that was merged across. */
bool row_is_one_text(const SheetRow *row);

ListHeader header_of_row(FieldReader *reader, const SheetRow *row);

/* How much a row looks like the header, given the best rank of the rows above it. 0 if not at all.
 */
int header_rank(FieldReader *reader, const SheetRow *row, int best);

/* The index of the row with the best rank, or NONE. */
int header_find(FieldReader *reader, const Worksheet *sheet, int *rank);
