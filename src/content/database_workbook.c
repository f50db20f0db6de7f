/* Databases in workbooks. What the sheets mean is left to the reader that CSV has. */
#include "content/database_formats.h"
#include "content/sheets/workbook.h"
#include "content/table.h"

static void report_faults(const Draft *draft, const Worksheet *sheet)
{
    for (int i = 0; i < sheet->faults.count; i++) {
        SheetFault fault = sheet->faults.at[i];
        diagnose_error(draft->diagnostics, draft_location(draft, fault.line), "%s", fault.message);
    }
}

void database_workbook_read(Draft *draft, Bytes bytes)
{
    Workbook sheets;
    if (!workbook_read(draft->arena, bytes, draft->file, NULL, &sheets, draft->diagnostics)) {
        return;
    }
    draft->sheets = workbook_labels(draft->arena, sheets, draft->file);
    int errors = draft->diagnostics->errors;
    Workbook lists = {0};
    for (int i = 0; i < sheets.count; i++) {
        const Worksheet *sheet = &sheets.at[i];
        if (sheet->hidden) {
            diagnose_note(draft->diagnostics, draft_location(draft, sheet->line),
                          "the sheet '%s' is hidden, so it is passed over", sheet->name);
        } else if (sheet->rows.count == 0) {
            report_faults(draft, sheet);
        } else if (!table_is_words_sheet(draft->arena, sheet)) {
            LIST_PUSH(draft->arena, &lists, *sheet);
        }
    }
    if (lists.count > 0) {
        database_sheets_read(draft, lists);
    } else if (draft->diagnostics->errors == errors) {
        diagnose_error(draft->diagnostics, (Location){.file = draft->file},
                       "the workbook is empty of items; add a sheet with a header such as "
                       "name, carryable, madeby");
    }
}

void database_xlsx_write(Text *text, const Database *database, Diagnostics *diagnostics)
{
    Worksheet sheet = database_table(text->arena, database);
    Bytes bytes;
    if (workbook_write(text->arena, (Workbook){&sheet, 1, 1}, database->file, &bytes,
                       diagnostics)) {
        text_add_bytes(text, bytes.at, bytes.length);
    }
}
