/* Sheets of cells, whichever format they came from. A CSV file is one sheet with no name.
 *
 * Only what is not blank takes room. The arena that a reader was given owns it all. */
#pragma once

#include "base/diagnostics.h"

typedef struct {
    const char *text; /* As a CSV file would hold it. Blank only if it was guarded. */
    int line;         /* As its row's, unless an earlier cell of a text file has a line break. */
    int column;       /* From 0. */
} SheetCell;

typedef struct {
    LIST(SheetCell) cells; /* From left to right. */
    int width;             /* Blank cells included. In a workbook, that of the whole sheet. */
    int line;              /* In a workbook it stands for the sheet too. */
} SheetRow;

/* What could not be read. It matters only if the sheet turns out to be wanted. */
typedef struct {
    int line;
    const char *message;
} SheetFault;

typedef struct {
    const char *name;    /* NULL for a text file. */
    int line;            /* That of its first row, blank or not. */
    LIST(SheetRow) rows; /* From the top, without the blank ones. */
    LIST(SheetFault) faults;
    char separator; /* 0 in a workbook. */
    bool hidden;
} Worksheet;

typedef LIST(Worksheet) Workbook;

/* Appends a copy of the row, unless it is blank. The cells' text is not copied. False, with a
 * fault, once the sheet is past the limit. */
bool worksheet_add_row(Arena *arena, Worksheet *sheet, const SheetRow *row);

/* The cell in that column, or NULL if it is blank. */
const SheetCell *sheet_row_cell(const SheetRow *row, int column);

/* What a cell counts for against the limit of a workbook: its text, and a little for being there.
 */
int64_t sheet_cell_size(const char *text);

/* Whether a cell of a CSV file is written behind an apostrophe: it could be taken for a formula, or
 * for no value at all, or it is such a cell behind apostrophes of its own. */
bool sheet_cell_needs_guard(const char *text);

/* Without that apostrophe, which stays in the cell when the file is saved as a workbook. */
const char *sheet_cell_unguarded(const char *text);

/* Adds such as "AB12". */
void sheet_add_reference(Text *text, int row, int column);
