/* Makes a workbook of what a format's reader finds, within the limits. Private to this folder.
 *
 * Rows count from 1 and columns from 0, and both come in order. Past a limit it reports an error,
 * which ends the visit of a part. */
#pragma once

#include "content/sheets/merges.h"
#include "content/sheets/parts.h"

typedef struct {
    Arena *arena;
    WorkbookParts parts;
    const char *only; /* The keyword of the one sheet that is wanted, or NULL. */
    Workbook sheets;
    SheetRow row;
    int64_t row_size;
    SheetMergeList merges;
    int64_t room; /* Counted by sheet_cell_size. */
} WorkbookBuilder;

/* Whether its cells are wanted. Only then is it ended. */
bool builder_begin_sheet(WorkbookBuilder *builder, const char *name, bool hidden);
void builder_end_sheet(WorkbookBuilder *builder);

/* The text is not copied. A blank cell or row takes no time or room, however often it repeats. */
void builder_add_cell(WorkbookBuilder *builder, const char *text, int column, int repeats);
void builder_end_row(WorkbookBuilder *builder, int row, int repeats);

void builder_merge(WorkbookBuilder *builder, int row, int column, int rows, int columns);

/* For a cell that shows such as "#REF!", or with NULL for a formula whose value was not saved. */
void builder_add_fault(WorkbookBuilder *builder, int row, int column, const char *shown);

/* Each format's reader. */
void xlsx_read(WorkbookBuilder *builder);
void ods_read(WorkbookBuilder *builder);
