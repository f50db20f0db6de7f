#include "content/csv.h"

#include <string.h>

#include "content/scalar.h"
#include "content/shapes/header.h"

static const char *skip_padding(const char *at, char separator)
{
    return at + strspn(at, separator == '\t' ? " " : " \t");
}

static const char *read_bare(Arena *arena, CsvReader *reader)
{
    const char stops[] = {reader->separator, '\n', '\0'};
    size_t length = strcspn(reader->at, stops);
    Bytes cell = scalar_trim((Bytes){reader->at, length});
    reader->at += length;
    return cell.length > 0 ? arena_strndup(arena, cell.at, cell.length) : "";
}

static const char *read_quoted(Arena *arena, CsvReader *reader, const char *opening)
{
    const char *closing = strchr(opening + 1, '"');
    while (closing && closing[1] == '"') {
        closing = strchr(closing + 2, '"');
    }
    if (!closing) {
        reader->fault = "a quoted cell starts here and is never closed; add the closing quote";
        return "";
    }
    const char *end = skip_padding(closing + 1, reader->separator);
    size_t length = (size_t)(closing - opening);
    if (*end != reader->separator && *end != '\n' && *end != '\0') {
        if (!memchr(opening, '\n', length) && !memchr(opening, reader->separator, length)) {
            return read_bare(arena, reader); /* Speech that merely starts with a quotation. */
        }
        reader->fault = "a quoted cell starts here, but text follows its closing quote; close "
                        "it, and write a quote inside it twice";
        return "";
    }
    char *cell = arena_alloc(arena, length, 1);
    char *to = cell;
    for (const char *from = opening + 1; from < closing; from += *from == '"' ? 2 : 1) {
        reader->line += *from == '\n';
        *to++ = *from;
    }
    reader->at = end;
    return cell;
}

/* NULL for a blank one. */
static const char *read_cell(Arena *arena, CsvReader *reader)
{
    if (*reader->at == reader->separator || *reader->at == '\n') {
        return NULL;
    }
    const char *start = skip_padding(reader->at, reader->separator);
    const char *cell = *start == '"' ? read_quoted(arena, reader, start) : read_bare(arena, reader);
    if (scalar_is_blank(cell)) {
        return NULL;
    }
    return sheet_cell_unguarded(cell);
}

bool csv_read_row(Arena *arena, CsvReader *reader, SheetRow *row)
{
    row->cells.count = 0;
    row->width = 0;
    row->line = reader->line;
    if (*reader->at == '\0') {
        return false;
    }
    for (;;) {
        SheetCell cell = {.line = reader->line, .column = row->width++};
        cell.text = read_cell(arena, reader);
        if (reader->fault) {
            return false;
        }
        if (cell.text) {
            LIST_PUSH(arena, &row->cells, cell);
        }
        char stop = *reader->at;
        reader->at += stop != '\0';
        if (stop != reader->separator) {
            reader->line++;
            return true;
        }
    }
}

Worksheet csv_read_sheet(Arena *arena, CsvReader reader)
{
    Worksheet sheet = {.line = 1, .separator = reader.separator};
    SheetRow row = {0};
    while (csv_read_row(arena, &reader, &row) && worksheet_add_row(arena, &sheet, &row)) {
    }
    if (reader.fault) {
        LIST_PUSH(arena, &sheet.faults, (SheetFault){reader.line, reader.fault});
    }
    return sheet;
}

bool csv_heading_needs_backslash(Arena *arena, const char *name)
{
    return string_starts_with(string_lower(arena, name + strspn(name, "\\")), CSV_ABOUT_PREFIX);
}

/* It looks no further than a line whose rank is `enough`. */
static int find_header(Arena *arena, const char *text, CsvReader *reader, int enough)
{
    Arena *scratch = arena_child(arena);
    int best = 0;
    for (int line = 1; text && best < enough && line <= CSV_MOST_LINES_ABOVE_HEADER + 1; line++) {
        for (const char *separator = CSV_SEPARATORS; *separator; separator++) {
            CsvReader candidate = {.at = text, .line = line, .separator = *separator};
            CsvReader ahead = candidate;
            SheetRow row = {0};
            FieldReader fields = field_reader_create(scratch);
            int score = csv_read_row(scratch, &ahead, &row) ? header_rank(&fields, &row, best) : 0;
            if (score > best) {
                best = score;
                *reader = candidate;
            }
            arena_reset(scratch);
        }
        text = strchr(text, '\n');
        text = text ? text + 1 : NULL;
    }
    arena_destroy(scratch);
    return best;
}

int csv_find_header(Arena *arena, const char *text, CsvReader *reader)
{
    return find_header(arena, text, reader, INT32_MAX);
}

bool csv_has_header(Arena *arena, const char *text)
{
    return find_header(arena, text, &(CsvReader){0}, 1) > 0;
}

CsvReader csv_reader_without_header(Arena *arena, const char *text)
{
    Arena *scratch = arena_child(arena);
    CsvReader best = {.at = text, .line = 1, .separator = ','};
    int most = 0;
    for (const char *separator = CSV_SEPARATORS; *separator; separator++) {
        CsvReader reader = {.at = text, .line = 1, .separator = *separator};
        SheetRow row = {0};
        int cuts = 0;
        for (int i = 0; i < CSV_MOST_LINES_ABOVE_HEADER && csv_read_row(scratch, &reader, &row);
             i++) {
            cuts += smaller(row.width - 1, 2);
        }
        if (cuts > most) {
            most = cuts;
            best.separator = *separator;
        }
    }
    arena_destroy(scratch);
    return best;
}

void csv_add_cell(Text *text, const char *cell)
{
    /* Quoted at every separator, since a spreadsheet in another language may split at any. */
    Bytes whole = bytes_of_string(cell);
    bool quoted = strpbrk(cell, ",;\t|\n\r\"") || scalar_trim(whole).length < whole.length;
    text_add(text, quoted ? "\"" : "");
    text_add(text, sheet_cell_needs_guard(cell) ? "'" : "");
    for (; *cell; cell++) {
        text_add_char(text, *cell);
        if (*cell == '"') {
            text_add_char(text, '"');
        }
    }
    text_add(text, quoted ? "\"" : "");
}
