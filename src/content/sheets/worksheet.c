#include "content/sheets/worksheet.h"

#include <string.h>

#include "base/content_limits.h"
#include "content/scalar.h"

enum {
    CELL_OVERHEAD = 8,
    LETTERS = 26
};

bool worksheet_add_row(Arena *arena, Worksheet *sheet, const SheetRow *row)
{
    if (row->cells.count == 0) {
        return true;
    }
    if (sheet->rows.count == LIMIT_ROWS) {
        const char *message = string_format(
            arena, "there are more rows than the limit of %d; remove some", LIMIT_ROWS);
        LIST_PUSH(arena, &sheet->faults, (SheetFault){row->line, message});
        return false;
    }
    SheetRow copy = *row;
    size_t count = (size_t)row->cells.count;
    copy.cells.at = arena_copy(arena, row->cells.at, count, count, sizeof(SheetCell));
    copy.cells.capacity = row->cells.count;
    LIST_PUSH(arena, &sheet->rows, copy);
    return true;
}

const SheetCell *sheet_row_cell(const SheetRow *row, int column)
{
    int low = 0;
    int high = row->cells.count;
    while (low < high) {
        int middle = low + (high - low) / 2;
        if (row->cells.at[middle].column < column) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low < row->cells.count && row->cells.at[low].column == column ? &row->cells.at[low]
                                                                         : NULL;
}

int64_t sheet_cell_size(const char *text)
{
    return (int64_t)strlen(text) + CELL_OVERHEAD;
}

bool sheet_cell_needs_guard(const char *text)
{
    text += strspn(text, "'");
    Bytes visible = scalar_trim(bytes_of_string(text));
    return visible.length == 0 || strchr("=+-@", visible.at[0]) || *text == '\t' || *text == '\r';
}

const char *sheet_cell_unguarded(const char *text)
{
    return text[0] == '\'' && sheet_cell_needs_guard(text + 1) ? text + 1 : text;
}

void sheet_add_reference(Text *text, int row, int column)
{
    char letters[sizeof "FXSHRXX"] = ""; /* The column that INT_MAX would be. */
    char *first = letters + sizeof letters - 1;
    for (; column >= 0; column = column / LETTERS - 1) {
        *--first = (char)('A' + column % LETTERS);
    }
    text_addf(text, "%s%d", first, row);
}
