/* Reads and writes item databases as JSON, Puzzledice XML, CSV and workbooks.
 *
 * A reader gives the database as written, with no extension run: items in their order, known
 * properties in their proper types and unknown ones kept. It is in `arena`, shares nothing with
 * the arguments, and is NULL if there was an error. */
#pragma once

#include "content/content_file.h"
#include "model/database.h"

Database *database_read_file(Arena *arena, const char *path, Diagnostics *diagnostics);

/* `file` names the bytes in messages. */
Database *database_read(Arena *arena, Bytes bytes, FileFormat format, const char *file,
                        Diagnostics *diagnostics);

/* For a linter that goes on to find more. There is a result in spite of errors if they cost only a
 * value or a duplicate, which is then left out. */
Database *database_read_despite_faults(Arena *arena, const char *path, Diagnostics *diagnostics);

/* What database_write made as JSON, in this release or an earlier one. No character changes. */
Database *database_read_stored(Arena *arena, const char *json, const char *file,
                               Diagnostics *diagnostics);

/* Leaves out built-in items and inherited properties. Warns of what the format cannot hold,
 * and returns whether the text would load again. */
bool database_write(Text *text, const Database *database, FileFormat format,
                    Diagnostics *diagnostics);

/* Atomically, in the format that the extension names. Never writes a file that would not load. */
bool database_write_file(const char *path, const Database *database, Diagnostics *diagnostics);

/* Whether the file has more in it than database_write gives: a workbook's formulas, formatting and
 * other sheets, or a list's own shape and the recipes that were left out of it. Writing over it
 * would lose that. */
bool database_file_holds_more(Arena *arena, const char *path);
