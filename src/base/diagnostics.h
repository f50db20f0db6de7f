/* Errors and warnings about content, collected for a front end to show. */
#pragma once

#include "base/list.h"
#include "base/text.h"

typedef enum {
    SEVERITY_ERROR,
    SEVERITY_WARNING,
    SEVERITY_NOTE
} Severity;

/* What a message is about. Any part may be absent: NULL, or line 0. */
typedef struct {
    const char *file;
    int line;
    const char *subject; /* The name of the item, block or area, for an editor to go to. */
} Location;

/* A line of a workbook stands for a sheet, from 0, and a row of it, from 1. */
int line_of_row(int sheet, int row);

/* Where a line is. `sheets` is empty for a text file, and otherwise has what is shown in place of
 * the file for each sheet, such as "tea.xlsx[Items]". */
Location location_of_line(const char *file, StringList sheets, int line, const char *subject);

typedef struct {
    Severity severity;
    Location where;
    const char *message; /* "what is wrong; what to do" */
} Diagnostic;

/* Start one as `Diagnostics diagnostics = {.arena = arena}`. The arena owns copies of all text. */
typedef struct {
    Arena *arena;
    LIST(Diagnostic) list;
    int errors; /* Counts those past the limit too. */
    int warnings;
    bool keeps_every_error;
    bool memory_ran_out; /* One of the errors says so. */
} Diagnostics;

void diagnose_error(Diagnostics *diagnostics, Location where, const char *format, ...)
    PRINTF_LIKE(3, 4);
void diagnose_warning(Diagnostics *diagnostics, Location where, const char *format, ...)
    PRINTF_LIKE(3, 4);
void diagnose_note(Diagnostics *diagnostics, Location where, const char *format, ...)
    PRINTF_LIKE(3, 4);

/* True once there are so many errors that costly advice should be skipped. Further ones are only
 * counted, unless it keeps every error. */
bool diagnostics_full(const Diagnostics *diagnostics);

/* Adds all of `from` to `to`; with `demote`, its errors become warnings. */
void diagnostics_append(Diagnostics *to, const Diagnostics *from, bool demote);

/* Adds "file:line: error: message" and a newline, safe to print on a terminal. */
void diagnostic_write(Text *text, const Diagnostic *diagnostic);

/* All of them, as by diagnostic_write. */
const char *diagnostics_string(Arena *arena, const Diagnostics *diagnostics);
