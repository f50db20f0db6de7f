#include "content/sheets/worksheet.h"

#include "base/content_limits.h"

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
