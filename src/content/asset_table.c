#include "content/asset_table.h"

#include <stdlib.h>
#include <string.h>

#include "base/names.h"
#include "content/scalar.h"

enum {
    MOST_ROWS = 1000 /* Of one file. Their readers look for names one by one. */
};

Table asset_table_read(Arena *arena, const SearchPath *path, const char *file,
                       const char *const *headings, Diagnostics *diagnostics)
{
    Table all = {0};
    Diagnostics faults = {.arena = arena};
    StringList files = search_path_find(arena, path, file);
    while (files.count > 0) {
        Table table = table_read_file(arena, LIST_POP(&files), headings, 1, &faults);
        if (table.count > MOST_ROWS) {
            diagnose_error(&faults, table.at[MOST_ROWS].where,
                           "rows past the limit of %d are skipped; remove some", MOST_ROWS);
            table.count = MOST_ROWS;
        }
        for (int i = 0; i < table.count; i++) {
            TableRow row = table.at[i];
            row.cells[0] =
                string_lower(arena, scalar_name(arena, row.cells[0] ? row.cells[0] : ""));
            if (name_is_plain(row.cells[0])) {
                LIST_PUSH(arena, &all, row);
            } else {
                diagnose_error(&faults, row.where,
                               "this row is skipped; give it a name with no slash in it");
            }
        }
    }
    diagnostics_append(diagnostics, &faults, true);
    return all;
}

int table_number(const TableRow *row, int column, int low, int high, int otherwise,
                 Diagnostics *diagnostics)
{
    const char *cell = row->cells[column];
    int64_t number = otherwise;
    if (cell && !(scalar_to_integer(cell, &number) && number >= low && number <= high)) {
        diagnose_warning(diagnostics, row->where,
                         "'%s' of '%s' is ignored; write a whole number from %d to %d", cell,
                         row->cells[0], low, high);
        return otherwise;
    }
    return (int)number;
}

int table_colour(const TableRow *row, int column, int otherwise, Diagnostics *diagnostics)
{
    const char *cell = row->cells[column];
    if (!cell) {
        return otherwise;
    }
    const char *digits = cell + (cell[0] == '#');
    size_t length = strspn(digits, "0123456789abcdefABCDEF");
    if (digits[length] != '\0' || (length != 3 && length != 6)) {
        diagnose_warning(diagnostics, row->where,
                         "'%s' of '%s' is not a colour; write such as #FF8000", cell,
                         row->cells[0]);
        return otherwise;
    }
    int value = (int)strtol(digits, NULL, 16);
    return length == 6 ? value
                       : ((value & 0xF00) << 8 | (value & 0xF0) << 4 | (value & 0xF)) * 0x11;
}

int table_word(const TableRow *row, int column, const char *const *words, const char *what,
               int otherwise, Diagnostics *diagnostics)
{
    const char *cell = row->cells[column];
    if (!cell) {
        return otherwise;
    }
    int count = 0;
    for (; words[count]; count++) {
        if (scalar_is_keyword(cell, words[count])) {
            return count;
        }
    }
    Text all = {.arena = diagnostics->arena};
    text_add(&all, "write ");
    for (int i = 0; i < count; i++) {
        text_add_separator(&all, i, count, "or");
        text_add(&all, words[i]);
    }
    diagnose_warning(diagnostics, row->where, "'%s' is not %s; %s", cell, what,
                     names_suggest(all.arena, cell, words, count, text_string(&all)));
    return otherwise;
}
