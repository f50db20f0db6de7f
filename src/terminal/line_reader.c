#include "terminal/line_reader.h"

#include <stdio.h>

#include "base/text.h"
#include "platform/console.h"

#define PROMPT "> "

enum {
    MOST_LINE_BYTES = 4096
};

struct LineReader {
    Arena *arena;       /* Holds the last line. */
    LineEditor *editor; /* NULL where lines are read plainly. */
};

LineReader *line_reader_open(Arena *arena)
{
    LineReader *reader = ARENA_NEW(arena, LineReader, 1);
    reader->arena = arena_child(arena);
    reader->editor = line_editor_open("crumbwitch", PROMPT);
    return reader;
}

void line_reader_close(LineReader *reader)
{
    line_editor_close(reader->editor);
}

static const char *edit_line(LineReader *reader)
{
    const char *typed = line_editor_read(reader->editor);
    const char *line = typed == NULL ? NULL : string_trim(reader->arena, typed);
    if (line != NULL && *line != '\0') {
        line_editor_remember(reader->editor, line);
    }
    return line;
}

/* What no terminal has echoed is echoed here, so that the output reads as a transcript. */
static const char *read_line(LineReader *reader)
{
    fputs(PROMPT, stdout);
    fflush(stdout);
    Text typed = {.arena = reader->arena};
    int byte = getchar();
    if (byte == EOF) {
        return NULL;
    }
    for (; byte != EOF && byte != '\n'; byte = getchar()) {
        if (typed.length < MOST_LINE_BYTES && byte != '\0') {
            text_add_char(&typed, (char)byte);
        }
    }
    const char *line = string_trim(reader->arena, text_string(&typed));
    if (!console_is_terminal(stdin)) {
        Text echo = {.arena = reader->arena};
        text_add_printable(&echo, line);
        puts(text_string(&echo));
    }
    return line;
}

const char *line_reader_next(LineReader *reader)
{
    arena_reset(reader->arena);
    const char *line = reader->editor != NULL ? edit_line(reader) : read_line(reader);
    if (line == NULL) {
        putchar('\n');
    }
    return line;
}
