#include "content/sheets/builder.h"

#include "base/content_limits.h"
#include "content/scalar.h"

enum {
    MOST_FAULTS = 100 /* Of a sheet. More would not be shown. */
};

static void refuse(const WorkbookBuilder *builder, int limit, const char *of_what)
{
    diagnose_error(builder->parts.diagnostics, (Location){.file = builder->parts.zip.source.file},
                   "at the sheet '%s', the workbook passes the limit of %d %s; remove or hide what "
                   "the game does not need",
                   LIST_LAST(&builder->sheets).name, limit, of_what);
}

static bool has_room(const WorkbookBuilder *builder)
{
    if (builder->room < 0) {
        refuse(builder, LIMIT_FILE_BYTES >> 20, "MiB in its cells");
    }
    return builder->room >= 0;
}

static int line_of(const WorkbookBuilder *builder, int row)
{
    return line_of_row(builder->sheets.count - 1, smaller(row, LIMIT_ROWS));
}

bool builder_begin_sheet(WorkbookBuilder *builder, const char *name, bool hidden)
{
    Worksheet sheet = {.name = arena_strdup(builder->arena, name), .hidden = hidden};
    LIST_PUSH(builder->arena, &builder->sheets, sheet);
    if (builder->sheets.count > LIMIT_SHEETS) {
        refuse(builder, LIMIT_SHEETS, "sheets");
        return false;
    }
    LIST_LAST(&builder->sheets).line = line_of(builder, 1);
    builder->merges.count = 0;
    return !hidden && (!builder->only || scalar_is_keyword(name, builder->only));
}

void builder_end_sheet(WorkbookBuilder *builder)
{
    Worksheet *sheet = &LIST_LAST(&builder->sheets);
    worksheet_apply_merges(builder->arena, sheet, builder->merges, &builder->room);
    if (!has_room(builder)) {
        return;
    }
    int width = 0;
    for (int i = 0; i < sheet->rows.count; i++) {
        width = larger(width, LIST_LAST(&sheet->rows.at[i].cells).column + 1);
    }
    for (int i = 0; i < sheet->rows.count; i++) {
        sheet->rows.at[i].width = width;
    }
}

void builder_add_cell(WorkbookBuilder *builder, const char *text, int column, int repeats)
{
    if (scalar_is_blank(text)) {
        return;
    }
    SheetRow *row = &builder->row;
    if (row->cells.count > 0 && LIST_LAST(&row->cells).column >= column) {
        parts_report_damage(&builder->parts, "its cells are out of order");
        return;
    }
    if (column + repeats > LIMIT_COLUMNS) {
        refuse(builder, LIMIT_COLUMNS, "columns");
        return;
    }
    int64_t size = sheet_cell_size(text) * repeats;
    builder->row_size += size;
    builder->room -= size;
    if (!has_room(builder)) {
        return;
    }
    text = sheet_cell_unguarded(text);
    for (int i = 0; i < repeats; i++) {
        LIST_PUSH(builder->arena, &row->cells, (SheetCell){.text = text, .column = column + i});
    }
}

/* A column of tick boxes runs on far below the last item, and each is stored as FALSE. */
static bool is_unticked(const SheetRow *row)
{
    for (int i = 0; i < row->cells.count; i++) {
        if (!string_equal(row->cells.at[i].text, "FALSE")) {
            return false;
        }
    }
    return true;
}

static void add_rows(WorkbookBuilder *builder, int first, int repeats)
{
    Worksheet *sheet = &LIST_LAST(&builder->sheets);
    SheetRow *row = &builder->row;
    if (first + repeats - 1 > LIMIT_ROWS) {
        refuse(builder, LIMIT_ROWS, "rows");
        return;
    }
    if (sheet->rows.count > 0 && LIST_LAST(&sheet->rows).line >= line_of(builder, first)) {
        parts_report_damage(&builder->parts, "its rows are out of order");
        return;
    }
    builder->room -= builder->row_size * (repeats - 1);
    for (int i = 0; i < repeats && has_room(builder); i++) {
        row->line = line_of(builder, first + i);
        for (int j = 0; j < row->cells.count; j++) {
            row->cells.at[j].line = row->line;
        }
        worksheet_add_row(builder->arena, sheet, row);
    }
}

void builder_end_row(WorkbookBuilder *builder, int row, int repeats)
{
    if (!is_unticked(&builder->row)) {
        add_rows(builder, row, repeats);
    }
    builder->row.cells.count = 0;
    builder->row_size = 0;
}

void builder_merge(WorkbookBuilder *builder, int row, int column, int rows, int columns)
{
    if (rows > 0 && columns > 0 && rows + columns > 2) {
        SheetMerge merge = {line_of(builder, row), line_of(builder, row + rows - 1), column,
                            column + columns - 1};
        LIST_PUSH(builder->arena, &builder->merges, merge);
    }
}

void builder_add_fault(WorkbookBuilder *builder, int row, int column, const char *shown)
{
    Arena *arena = builder->arena;
    Worksheet *sheet = &LIST_LAST(&builder->sheets);
    if (sheet->faults.count == MOST_FAULTS) {
        return;
    }
    Text message = {.arena = arena};
    text_add(&message, "cell ");
    sheet_add_reference(&message, row, column);
    if (shown) {
        text_addf(&message, " shows the error %s; mend its formula, or clear it",
                  scalar_excerpt(arena, bytes_of_string(shown)));
    } else {
        text_add(&message, " has a formula whose value was not saved; open the workbook in a "
                           "spreadsheet and save it again");
    }
    LIST_PUSH(arena, &sheet->faults, (SheetFault){line_of(builder, row), text_string(&message)});
}
