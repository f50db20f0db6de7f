#include "content/table.h"

#include <string.h>

#include "base/encoding.h"
#include "base/letters.h"
#include "base/names.h"
#include "content/csv.h"
#include "content/scalar.h"
#include "content/sheets/workbook.h"

#define WORDS_SHEET "words"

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

static bool match_header(Arena *arena, const SheetRow *row, TableHeader *header)
{
    bool complete = true;
    for (int heading = 0; header->headings[heading]; heading++) {
        header->columns[heading] =
            find_column(arena, row, header->headings[heading], heading >= header->required);
        complete = complete && (heading >= header->required || header->columns[heading] != NONE);
    }
    header->width = row->width;
    return complete;
}

/* Its index among the rows, or NONE. */
static int find_header_row(Arena *arena, const Worksheet *sheet, TableHeader *header)
{
    for (int i = 0; i < sheet->rows.count && i <= CSV_MOST_LINES_ABOVE_HEADER; i++) {
        if (match_header(arena, &sheet->rows.at[i], header)) {
            return i;
        }
    }
    return NONE;
}

/* Leaves the reader on the row after it. */
static bool find_header(Arena *arena, const char *text, CsvReader *reader, TableHeader *header)
{
    for (int line = 1; text && line <= CSV_MOST_LINES_ABOVE_HEADER + 1; line++) {
        for (const char *separator = CSV_SEPARATORS; *separator; separator++) {
            *reader = (CsvReader){.at = text, .line = line, .separator = *separator};
            SheetRow row = {0};
            if (csv_read_row(arena, reader, &row) && match_header(arena, &row, header)) {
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
static bool pick_cells(Arena *arena, const TableHeader *header, const SheetRow *row,
                       TableRow *picked)
{
    bool says_something = false;
    for (int heading = 0; header->headings[heading]; heading++) {
        for (int i = 0; i < row->cells.count; i++) {
            const SheetCell *cell = &row->cells.at[i];
            if (cell->column == header->columns[heading]) {
                picked->cells[heading] = letters_composed(arena, cell->text);
                says_something |= !scalar_is_keyword(cell->text, header->headings[heading]);
            }
        }
    }
    return says_something;
}

/* From the row at index `first` on. `labels` are as location_of_line takes them. */
static Table pick_rows(Arena *arena, const Worksheet *sheet, int first, const TableHeader *header,
                       const char *path, StringList labels, Diagnostics *diagnostics)
{
    Table table = {0};
    for (int i = first; i < sheet->rows.count; i++) {
        const SheetRow *row = &sheet->rows.at[i];
        TableRow picked = {.where = location_of_line(path, labels, row->line, NULL)};
        if (LIST_LAST(&row->cells).column >= header->width) {
            diagnose_error(diagnostics, picked.where,
                           "this row has more cells than there are headings; put quotes round a "
                           "cell that has '%c' in it",
                           sheet->separator);
        } else if (pick_cells(arena, header, row, &picked)) {
            LIST_PUSH(arena, &table, picked);
        }
    }
    for (int i = 0; i < sheet->faults.count; i++) {
        SheetFault fault = sheet->faults.at[i];
        diagnose_error(diagnostics, location_of_line(path, labels, fault.line, NULL), "%s",
                       fault.message);
    }
    return table;
}

static Table read_text(Arena *arena, const char *path, TableHeader *header,
                       Diagnostics *diagnostics)
{
    Table table = {0};
    Arena *scratch = arena_child(arena);
    const char *text = encoding_read_file(scratch, path, diagnostics);
    CsvReader reader;
    if (text && find_header(scratch, text, &reader, header)) {
        Worksheet sheet = csv_read_sheet(arena, reader);
        table = pick_rows(arena, &sheet, 0, header, path, (StringList){0}, diagnostics);
    } else if (text) {
        report_no_header(header, path, diagnostics);
    }
    arena_destroy(scratch);
    return table;
}

bool table_is_words_sheet(Arena *arena, const Worksheet *sheet)
{
    static const char *const HEADINGS[] = {"id", "text", NULL};
    TableHeader header = {.headings = HEADINGS, .required = 2};
    return scalar_is_keyword(sheet->name, WORDS_SHEET) &&
           find_header_row(arena, sheet, &header) != NONE;
}

/* Its index among `sheets`, or NONE. */
static int read_words_sheet(Arena *arena, const char *path, Workbook *sheets,
                            Diagnostics *diagnostics)
{
    Bytes bytes;
    bool read = file_read(arena, path, &bytes, diagnostics) &&
                workbook_read(arena, bytes, path, WORDS_SHEET, sheets, diagnostics);
    for (int i = 0; read && i < sheets->count; i++) {
        if (table_is_words_sheet(arena, &sheets->at[i])) {
            return i;
        }
    }
    return NONE;
}

bool table_has_words_sheet(Arena *arena, const char *path)
{
    Diagnostics ignored = {.arena = arena_child(arena)};
    Workbook sheets;
    bool has = workbook_is_file(ignored.arena, path) &&
               read_words_sheet(ignored.arena, path, &sheets, &ignored) != NONE;
    arena_destroy(ignored.arena);
    return has;
}

static Table read_workbook(Arena *arena, const char *path, TableHeader *header,
                           Diagnostics *diagnostics)
{
    Workbook sheets;
    int index = read_words_sheet(arena, path, &sheets, diagnostics);
    int row = index == NONE ? NONE : find_header_row(arena, &sheets.at[index], header);
    if (row == NONE) {
        diagnose_error(diagnostics, (Location){.file = path},
                       "this is a workbook, not text; save the sheet as CSV");
        return (Table){0};
    }
    return pick_rows(arena, &sheets.at[index], row + 1, header, path,
                     workbook_labels(arena, sheets, path), diagnostics);
}

Table table_read_file(Arena *arena, const char *path, const char *const *headings, int required,
                      Diagnostics *diagnostics)
{
    TableHeader header = {.headings = headings, .required = required};
    return workbook_is_file(arena, path) ? read_workbook(arena, path, &header, diagnostics)
                                         : read_text(arena, path, &header, diagnostics);
}
