/* What each format of database provides. Private to this layer.
 *
 * A reader fills in a draft from decoded text, and reports to the draft's diagnostics. */
#pragma once

#include "content/draft.h"
#include "content/sheets/worksheet.h"

void database_json_read(Draft *draft, const char *text);
void database_xml_read(Draft *draft, const char *text);
void database_csv_read(Draft *draft, const char *text);
void database_workbook_read(Draft *draft, Bytes bytes);

/* Whether text is evidently a table of items, or recipes. Its start is enough. */
bool database_csv_recognise(Arena *arena, const char *text);

/* Whether it has a header with a column for the names of items. */
bool database_csv_names_items(Arena *arena, const char *text);

/* Finds the lists among the sheets, and reports the faults of those that it uses. */
void database_sheets_read(Draft *draft, Workbook sheets);

void database_json_write(Text *text, const Database *database);
void database_xml_write(Text *text, const Database *database);

/* Writes nothing, and reports an error, if the table would be past the size limit. */
void database_csv_write(Text *text, const Database *database, char separator,
                        Diagnostics *diagnostics);

/* Likewise, past a limit of that format. */
void database_xlsx_write(Text *text, const Database *database, Diagnostics *diagnostics);

/* What those two write: the headings, and then a row an item. Its cells may be blank. */
Worksheet database_table(Arena *arena, const Database *database);
