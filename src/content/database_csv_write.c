#include "base/content_limits.h"
#include "base/utf8.h"
#include "content/csv.h"
#include "content/database_formats.h"

static void write_row(Text *text, const SheetRow *row, char separator)
{
    for (int column = 0, next = 0; column < row->width; column++) {
        if (column > 0) {
            text_add_char(text, separator);
        }
        if (next < row->cells.count && row->cells.at[next].column == column) {
            csv_add_cell(text, row->cells.at[next++].text);
        }
    }
    text_add_char(text, '\n');
}

static bool is_ascii(const char *string)
{
    while (*string && (unsigned char)*string < 0x80) {
        string++;
    }
    return *string == '\0';
}

void database_csv_write(Text *text, const Database *database, char separator,
                        Diagnostics *diagnostics)
{
    Worksheet sheet = database_table(text->arena, database);
    int properties = sheet.rows.at[0].width - 1;
    if ((int64_t)properties * database->items.count > LIMIT_FILE_BYTES) {
        diagnose_error(diagnostics, (Location){.file = database->file},
                       "a table of %d items by %d properties is past the limit of %d MiB; use "
                       "JSON or XML",
                       database->items.count, properties, LIMIT_FILE_BYTES >> 20);
        return;
    }
    Text table = {.arena = text->arena};
    for (int i = 0; i < sheet.rows.count; i++) {
        write_row(&table, &sheet.rows.at[i], separator);
    }
    /* Without the mark, Excel takes UTF-8 for the local code page. */
    text_add(text, is_ascii(text_string(&table)) ? "" : UTF8_BYTE_ORDER_MARK);
    text_add(text, text_string(&table));
}
