#include "base/diagnostics.h"

#include "base/content_limits.h"

/* Past these, a broken file would only bury its first and most useful messages. */
enum {
    MOST_ERRORS = 50,
    MOST_WARNINGS = 500
};

static const char *const SEVERITY_NAMES[] = {
    [SEVERITY_ERROR] = "error",
    [SEVERITY_WARNING] = "warning",
    [SEVERITY_NOTE] = "note",
};

int line_of_row(int sheet, int row)
{
    return sheet * LIMIT_ROWS + row;
}

Location location_of_line(const char *file, StringList sheets, int line, const char *subject)
{
    int sheet = (line - 1) / LIMIT_ROWS;
    if (line <= 0 || sheet >= sheets.count) {
        return (Location){file, line, subject};
    }
    return (Location){sheets.at[sheet], line - line_of_row(sheet, 0), subject};
}

static const char *copy_if_present(Arena *arena, const char *string)
{
    return string ? arena_strdup(arena, string) : NULL;
}

static void keep(Diagnostics *diagnostics, Severity severity, Location where, const char *message)
{
    where.file = copy_if_present(diagnostics->arena, where.file);
    where.subject = copy_if_present(diagnostics->arena, where.subject);
    LIST_PUSH(diagnostics->arena, &diagnostics->list, (Diagnostic){severity, where, message});
}

/* Counts one more message, and says whether there is room to keep it. */
static bool admit(Diagnostics *diagnostics, Severity severity, Location where)
{
    if (severity == SEVERITY_NOTE) {
        return true;
    }
    bool is_error = severity == SEVERITY_ERROR;
    int count = is_error ? ++diagnostics->errors : ++diagnostics->warnings;
    int most = is_error ? MOST_ERRORS : MOST_WARNINGS;
    if (is_error && diagnostics->keeps_every_error) {
        return true;
    }
    if (count == most + 1) {
        keep(diagnostics, SEVERITY_NOTE, (Location){.file = where.file},
             string_format(diagnostics->arena, "only the first %d %ss are shown", most,
                           SEVERITY_NAMES[severity]));
    }
    return count <= most;
}

PRINTF_LIKE(4, 0)
static void diagnose(Diagnostics *diagnostics, Severity severity, Location where,
                     const char *format, va_list arguments)
{
    if (admit(diagnostics, severity, where)) {
        Text message = {.arena = diagnostics->arena};
        text_vaddf(&message, format, arguments);
        keep(diagnostics, severity, where, text_string(&message));
    }
}

void diagnose_error(Diagnostics *diagnostics, Location where, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    diagnose(diagnostics, SEVERITY_ERROR, where, format, arguments);
    va_end(arguments);
}

void diagnose_warning(Diagnostics *diagnostics, Location where, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    diagnose(diagnostics, SEVERITY_WARNING, where, format, arguments);
    va_end(arguments);
}

void diagnose_note(Diagnostics *diagnostics, Location where, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    diagnose(diagnostics, SEVERITY_NOTE, where, format, arguments);
    va_end(arguments);
}

bool diagnostics_full(const Diagnostics *diagnostics)
{
    return diagnostics->errors >= MOST_ERRORS;
}

void diagnostics_append(Diagnostics *to, const Diagnostics *from, bool demote)
{
    for (int i = 0; i < from->list.count; i++) {
        const Diagnostic *diagnostic = &from->list.at[i];
        Severity severity = diagnostic->severity;
        if (demote && severity == SEVERITY_ERROR) {
            severity = SEVERITY_WARNING;
        }
        if (admit(to, severity, diagnostic->where)) {
            keep(to, severity, diagnostic->where, arena_strdup(to->arena, diagnostic->message));
        }
    }
}

void diagnostic_write(Text *text, const Diagnostic *diagnostic)
{
    const Location *where = &diagnostic->where;
    text_add_printable(text, where->file ? where->file : "crumbwitch");
    if (where->file) {
        /* A message about a whole file points at its top, so that every one has the same form. */
        text_addf(text, ":%d", where->line > 0 ? where->line : 1);
    }
    text_addf(text, ": %s: ", SEVERITY_NAMES[diagnostic->severity]);
    text_add_printable(text, diagnostic->message);
    text_add_char(text, '\n');
}

const char *diagnostics_string(Arena *arena, const Diagnostics *diagnostics)
{
    Text text = {.arena = arena};
    for (int i = 0; i < diagnostics->list.count; i++) {
        diagnostic_write(&text, &diagnostics->list.at[i]);
    }
    return text_string(&text);
}
