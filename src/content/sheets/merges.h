/* What merged cells mean in a table. Private to this folder.
 *
 * A value merged downwards stands in each of its rows that has something else to say. One merged
 * across stands once, unless it heads columns beside other headings. What a merge hides is gone. */
#pragma once

#include "content/sheets/worksheet.h"

/* Both ends are included. */
typedef struct {
    int first_line;
    int last_line;
    int first_column;
    int last_column;
} SheetMerge;

typedef LIST(SheetMerge) SheetMergeList;

/* Takes what it adds from `room`, and stops if that falls below 0. Reorders the merges. */
void worksheet_apply_merges(Arena *arena, Worksheet *sheet, SheetMergeList merges, int64_t *room);
