#include "content/sheets/merges.h"

#include <stdlib.h>

#include "base/hash.h"

/* A merge that reaches the row in hand. */
typedef struct {
    SheetMerge range;
    const char *text; /* That of its first cell, or NULL. */
} OpenMerge;

typedef struct {
    Arena *arena;
    LIST(OpenMerge) open; /* From left to right. */
    IndexMap first_lines; /* By column: where it first has a cell of its own. */
    int width;
    SheetRow own; /* The row in hand, without what is hidden. */
    SheetRow filled;
    int64_t room;
} MergeSweep;

static int compare_tops(const void *a, const void *b)
{
    const SheetMerge *first = a;
    const SheetMerge *second = b;
    int order = first->first_line - second->first_line;
    return order != 0 ? order : first->first_column - second->first_column;
}

static int compare_lefts(const void *a, const void *b)
{
    return ((const OpenMerge *)a)->range.first_column - ((const OpenMerge *)b)->range.first_column;
}

static void close_merges(MergeSweep *sweep, int line)
{
    int kept = 0;
    for (int i = 0; i < sweep->open.count; i++) {
        if (sweep->open.at[i].range.last_line >= line) {
            sweep->open.at[kept++] = sweep->open.at[i];
        }
    }
    sweep->open.count = kept;
}

/* Returns the index of the first merge that lies below the row. */
static int open_merges(MergeSweep *sweep, SheetMergeList merges, int next, const SheetRow *row)
{
    int before = sweep->open.count;
    for (; next < merges.count && merges.at[next].first_line <= row->line; next++) {
        SheetMerge range = merges.at[next];
        const SheetCell *first =
            range.first_line == row->line ? sheet_row_cell(row, range.first_column) : NULL;
        LIST_PUSH(sweep->arena, &sweep->open, (OpenMerge){range, first ? first->text : NULL});
    }
    if (sweep->open.count > before) {
        qsort(sweep->open.at, (size_t)sweep->open.count, sizeof(OpenMerge), compare_lefts);
    }
    return next;
}

static void drop_hidden_cells(MergeSweep *sweep, const SheetRow *row)
{
    sweep->own.cells.count = 0;
    for (int i = 0, next = 0; i < row->cells.count; i++) {
        SheetCell cell = row->cells.at[i];
        while (next < sweep->open.count && sweep->open.at[next].range.last_column < cell.column) {
            next++;
        }
        const SheetMerge *range = next < sweep->open.count ? &sweep->open.at[next].range : NULL;
        if (!range || range->first_column > cell.column ||
            (range->first_column == cell.column && range->first_line == row->line)) {
            LIST_PUSH(sweep->arena, &sweep->own.cells, cell);
        }
    }
}

/* Only ever to the right of the last, since a damaged file's merges may overlap. */
static void add_filled(MergeSweep *sweep, SheetCell cell)
{
    if (sweep->filled.cells.count == 0 || LIST_LAST(&sweep->filled.cells).column < cell.column) {
        LIST_PUSH(sweep->arena, &sweep->filled.cells, cell);
    }
}

static void spread(MergeSweep *sweep, const OpenMerge *merge, int line)
{
    SheetMerge range = merge->range;
    bool may_head = range.first_line == line && sweep->own.cells.count > 1;
    int last = may_head ? smaller(range.last_column, sweep->width - 1) : range.first_column;
    for (int column = range.first_column; column <= last && sweep->room >= 0; column++) {
        sweep->room -= sheet_cell_size(merge->text);
        if (column == range.first_column ||
            index_map_get(&sweep->first_lines, (uint64_t)column) > range.last_line) {
            add_filled(sweep, (SheetCell){merge->text, line, column});
        }
    }
}

static void fill_row(MergeSweep *sweep, int line)
{
    const SheetRow *own = &sweep->own;
    sweep->filled.cells.count = 0;
    int next = 0;
    for (int i = 0; i < sweep->open.count && own->cells.count > 0; i++) {
        const OpenMerge *merge = &sweep->open.at[i];
        while (next < own->cells.count && own->cells.at[next].column < merge->range.first_column) {
            add_filled(sweep, own->cells.at[next++]);
        }
        if (merge->text) {
            spread(sweep, merge, line);
        }
    }
    while (next < own->cells.count) {
        add_filled(sweep, own->cells.at[next++]);
    }
}

static void survey_columns(MergeSweep *sweep, const Worksheet *sheet)
{
    for (int i = sheet->rows.count - 1; i >= 0; i--) {
        const SheetRow *row = &sheet->rows.at[i];
        for (int j = 0; j < row->cells.count; j++) {
            index_map_put(&sweep->first_lines, (uint64_t)row->cells.at[j].column, row->line);
        }
        sweep->width = larger(sweep->width, LIST_LAST(&row->cells).column + 1);
    }
}

void worksheet_apply_merges(Arena *arena, Worksheet *sheet, SheetMergeList merges, int64_t *room)
{
    if (merges.count == 0) {
        return;
    }
    Arena *scratch = arena_child(arena);
    MergeSweep sweep = {.arena = scratch, .first_lines = {.arena = scratch}, .room = *room};
    survey_columns(&sweep, sheet);
    qsort(merges.at, (size_t)merges.count, sizeof(SheetMerge), compare_tops);
    /* No row is added, so the list can be refilled in place. */
    int count = sheet->rows.count;
    sheet->rows.count = 0;
    for (int i = 0, next = 0; i < count && sweep.room >= 0; i++) {
        SheetRow row = sheet->rows.at[i];
        next = open_merges(&sweep, merges, next, &row);
        close_merges(&sweep, row.line);
        sweep.room -= sweep.open.count * sheet_cell_size("");
        if (sweep.open.count == 0) {
            sheet->rows.at[sheet->rows.count++] = row;
        } else {
            drop_hidden_cells(&sweep, &row);
            fill_row(&sweep, row.line);
            sweep.filled.line = row.line;
            worksheet_add_row(arena, sheet, &sweep.filled);
        }
    }
    *room = sweep.room;
    arena_destroy(scratch);
}
