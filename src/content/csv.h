/* Rows of cells, as spreadsheets save them and as people type them. */
#pragma once

#include "base/file.h"
#include "content/sheets/worksheet.h"

/* A heading that starts so is a property of the whole database, such as "database: title". */
#define CSV_ABOUT_PREFIX "database:"

/* In brackets after a heading, like the word for a type: the cells hold JSON. */
#define CSV_JSON_WORD "json"

#define CSV_SEPARATORS ",;\t|"

enum {
    CSV_MOST_LINES_ABOVE_HEADER = 100
};

typedef struct {
    const char *at;
    int line;
    char separator;
    const char *fault; /* Why reading stopped early, and what to do; `line` says where. */
} CsvReader;

/* Leaves `reader` at the header, with the separator that it uses. Returns its header_rank, which
 * is 0 if there is none. */
int csv_find_header(Arena *arena, const char *text, CsvReader *reader);

/* Whether there is one, which is much quicker to tell than which is the best. */
bool csv_has_header(Arena *arena, const char *text);

/* A reader at the start, with the separator that cuts the first rows most. */
CsvReader csv_reader_without_header(Arena *arena, const char *text);

/* Replaces the cells of `row`. False at the end, or on a fault. */
bool csv_read_row(Arena *arena, CsvReader *reader, SheetRow *row);

/* All the rows from the reader's place on. */
Worksheet csv_read_sheet(Arena *arena, CsvReader reader);

/* Adds a cell that no spreadsheet runs as a formula, and that csv_read_row gives back unchanged. */
void csv_add_cell(Text *text, const char *cell);

/* Whether the heading of an item's property is written behind a backslash: it could be taken for
 * one of the database's, or it is such a heading behind backslashes of its own. */
bool csv_heading_needs_backslash(Arena *arena, const char *name);
