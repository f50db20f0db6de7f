#include "content/table.h"

#include <string.h>

#include "base/encoding.h"
#include "base/names.h"
#include "content/csv.h"
#include "content/scalar.h"

typedef struct {
    const char *const *headings;
    int required;
    int columns[MOST_TABLE_COLUMNS]; /* By heading: where the file has it, or NONE. */
    int width;
} TableHeader;

/* An optional column may be a letter out, as "color" and "theme" are, rather than be ignored. */
static int find_column(Arena *arena, const SheetRow *row, const char *heading, bool optional)
{
    int near = NONE;
    for (int i = 0; i < row->cells.count; i++) {
        const SheetCell *cell = &row->cells.at[i];
        if (scalar_is_keyword(cell->text, heading)) {
            return cell->column;
        }
        if (optional && names_one_typo_apart(string_lower(arena, cell->text), heading)) {
            near = cell->column;
        }
    }
    return near;
}

static bool read_header(Arena *arena, CsvReader *reader, TableHeader *header)
{
    SheetRow row = {0};
    bool complete = csv_read_row(arena, reader, &row);
    for (int heading = 0; header->headings[heading]; heading++) {
        header->columns[heading] =
            find_column(arena, &row, header->headings[heading], heading >= header->required);
        complete = complete && (heading >= header->required || header->columns[heading] != NONE);
    }
    header->width = row.width;
    return complete;
}

/* Leaves the reader on the row after it. */
static bool find_header(Arena *arena, const char *text, CsvReader *reader, TableHeader *header)
{
    for (int line = 1; text && line <= CSV_MOST_LINES_ABOVE_HEADER + 1; line++) {
        for (const char *separator = CSV_SEPARATORS; *separator; separator++) {
            *reader = (CsvReader){.at = text, .line = line, .separator = *separator};
            if (read_header(arena, reader, header)) {
                return true;
            }
        }
        text = strchr(text, '\n');
        text = text ? text + 1 : NULL;
    }
    return false;
}

static void report_no_header(const TableHeader *header, const char *path, Diagnostics *diagnostics)
{
    Text names = {.arena = diagnostics->arena};
    for (int i = 0; i < header->required; i++) {
        text_add_separator(&names, i, header->required, "and");
        text_addf(&names, "'%s'", header->headings[i]);
    }
    diagnose_error(diagnostics, (Location){path, 1, NULL},
                   "there is no row of headings; add one with %s", text_string(&names));
}

/* False if it is blank, or repeats the headings as two files joined together do. */
static bool pick_cells(const TableHeader *header, const SheetRow *row, TableRow *picked)
{
    bool says_something = false;
    for (int heading = 0; header->headings[heading]; heading++) {
        for (int i = 0; i < row->cells.count; i++) {
            const SheetCell *cell = &row->cells.at[i];
            if (cell->column == header->columns[heading]) {
                picked->cells[heading] = cell->text;
                says_something |= !scalar_is_keyword(cell->text, header->headings[heading]);
            }
        }
    }
    return says_something;
}

static Table read_text(Arena *arena, const char *text, const char *path,
                       const char *const *headings, int required, Diagnostics *diagnostics)
{
    Table table = {0};
    TableHeader header = {.headings = headings, .required = required};
    CsvReader reader;
    if (!find_header(arena, text, &reader, &header)) {
        report_no_header(&header, path, diagnostics);
        return table;
    }
    for (SheetRow row = {0}; csv_read_row(arena, &reader, &row);) {
        TableRow picked = {.where = {path, row.line, NULL}};
        if (row.cells.count > 0 && LIST_LAST(&row.cells).column >= header.width) {
            diagnose_error(diagnostics, picked.where,
                           "this row has more cells than there are headings; put quotes round a "
                           "cell that has '%c' in it",
                           reader.separator);
        } else if (pick_cells(&header, &row, &picked)) {
            LIST_PUSH(arena, &table, picked);
        }
    }
    if (reader.fault) {
        diagnose_error(diagnostics, (Location){path, reader.line, NULL}, "%s", reader.fault);
    }
    return table;
}

Table table_read_file(Arena *arena, const char *path, const char *const *headings, int required,
                      Diagnostics *diagnostics)
{
    Arena *scratch = arena_child(arena);
    const char *text = encoding_read_file(scratch, path, diagnostics);
    Table table = {0};
    if (text) {
        table = read_text(arena, text, path, headings, required, diagnostics);
    }
    arena_destroy(scratch);
    return table;
}
