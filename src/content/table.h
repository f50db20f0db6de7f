/* A spreadsheet whose columns are known by their headings, such as the catalogue of words.
 *
 * It may have any separator and encoding, title rows, and other columns in any order. What is read
 * belongs to the arena passed in. */
#pragma once

#include "base/file.h"
#include "content/sheets/worksheet.h"

enum {
    MOST_TABLE_COLUMNS = 12
};

typedef struct {
    const char *cells[MOST_TABLE_COLUMNS]; /* In the order asked for. NULL where blank. */
    Location where;
} TableRow;

typedef LIST(TableRow) Table;

/* `headings` are in lower case and end with NULL, and the file must have the first `required` of
 * them. Blank rows are left out. After an error, it gives the rows that came before the fault.
 * Of a workbook, it reads the sheet of words. */
Table table_read_file(Arena *arena, const char *path, const char *const *headings, int required,
                      Diagnostics *diagnostics);

/* Whether a sheet stands for a pack's words.csv: it is called so, and has an id and a text. */
bool table_is_words_sheet(Arena *arena, const Worksheet *sheet);

/* Whether the file is a workbook with such a sheet. */
bool table_has_words_sheet(Arena *arena, const char *path);
