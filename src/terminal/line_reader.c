#include "terminal/line_reader.h"

#include <histedit.h>
#include <stdio.h>
#include <unistd.h>

#include "base/text.h"

enum {
    MOST_LINE_BYTES = 4096,
    HISTORY_LINES = 500,
};

struct LineReader {
    Arena *arena;     /* Holds the last line. */
    EditLine *editor; /* NULL, as is the history, unless this is a terminal. */
    History *history;
};

static const char *prompt(EditLine *editor)
{
    (void)editor;
    return "> ";
}

LineReader *line_reader_open(Arena *arena)
{
    LineReader *reader = ARENA_NEW(arena, LineReader, 1);
    reader->arena = arena_child(arena);
    if (isatty(STDIN_FILENO) && isatty(STDOUT_FILENO)) {
        reader->history = history_init();
    }
    if (reader->history != NULL) {
        reader->editor = el_init("crumbwitch", stdin, stdout, stderr);
    }
    if (reader->editor != NULL) {
        HistEvent event;
        history(reader->history, &event, H_SETSIZE, HISTORY_LINES);
        history(reader->history, &event, H_SETUNIQUE, 1);
        el_set(reader->editor, EL_HIST, history, reader->history);
        el_set(reader->editor, EL_PROMPT, prompt);
        el_set(reader->editor, EL_EDITOR, "emacs");
        el_set(reader->editor, EL_SIGNAL, 1);
        el_source(reader->editor, NULL);
    }
    return reader;
}

void line_reader_close(LineReader *reader)
{
    if (reader->editor != NULL) {
        el_end(reader->editor);
    }
    if (reader->history != NULL) {
        history_end(reader->history);
    }
}

static const char *edit_line(LineReader *reader)
{
    int length = 0;
    const char *typed = el_gets(reader->editor, &length);
    if (typed == NULL || length <= 0) {
        return NULL;
    }
    const char *line = string_trim(reader->arena, typed);
    if (*line != '\0') {
        history(reader->history, &(HistEvent){0}, H_ENTER, line);
    }
    return line;
}

/* What no terminal has echoed is echoed here, so that the output reads as a transcript. */
static const char *read_line(LineReader *reader)
{
    fputs(prompt(NULL), stdout);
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
    if (!isatty(STDIN_FILENO)) {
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
