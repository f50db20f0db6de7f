/* Reads the workbooks of Excel (.xlsx) and LibreOffice (.ods), and writes the first kind.
 *
 * Results belong to the arena passed in. */
#pragma once

#include "base/file.h"
#include "content/sheets/worksheet.h"

/* Whether a file starts as a workbook does, be it of a kind that cannot be read. */
bool workbook_is(Bytes start);
bool workbook_is_file(Arena *arena, const char *path);

/* Every sheet, in the order of their tabs. A hidden one has no rows; nor, unless `only` is NULL,
 * has one whose name is not that keyword. False after an error. */
bool workbook_read(Arena *arena, Bytes bytes, const char *file, const char *only, Workbook *sheets,
                   Diagnostics *diagnostics);

/* What messages show in place of the file for each sheet, as location_of_line takes them. */
StringList workbook_labels(Arena *arena, Workbook sheets, const char *file);

/* Every cell is text, and each sheet's first row is its headings. The same sheets give the same
 * bytes. False, with an error against `file`, past a limit of the format. */
bool workbook_write(Arena *arena, Workbook sheets, const char *file, Bytes *bytes,
                    Diagnostics *diagnostics);
