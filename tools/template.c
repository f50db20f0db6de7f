/* `template OUT.xlsx SHEET.csv...`: makes the designers' template, with a sheet named after each
 * file. */
#include <stdio.h>

#include "base/encoding.h"
#include "content/csv.h"
#include "content/sheets/workbook.h"

static void add_sheet(Arena *arena, Workbook *sheets, const char *path, Diagnostics *diagnostics)
{
    const char *text = encoding_read_file(arena, path, diagnostics);
    if (text) {
        Worksheet sheet =
            csv_read_sheet(arena, (CsvReader){.at = text, .line = 1, .separator = ','});
        sheet.name = path_stem(arena, path);
        LIST_PUSH(arena, sheets, sheet);
    }
}

int main(int count, char **words)
{
    if (count < 3) {
        (void)fputs("usage: template OUT.xlsx SHEET.csv...\n", stderr);
        return 2;
    }
    Arena *arena = arena_create();
    Diagnostics diagnostics = {.arena = arena};
    Workbook sheets = {0};
    for (int i = 2; i < count; i++) {
        add_sheet(arena, &sheets, words[i], &diagnostics);
    }
    Bytes bytes;
    bool written = diagnostics.errors == 0 &&
                   workbook_write(arena, sheets, words[1], &bytes, &diagnostics) &&
                   file_write(words[1], bytes, BACKUP_NONE, &diagnostics);
    (void)fputs(diagnostics_string(arena, &diagnostics), stderr);
    arena_destroy(arena);
    return !written;
}
