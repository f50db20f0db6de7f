#include "terminal/terminal.h"

#include <stdio.h>

#include "platform/console.h"
#include "platform/system.h"
#include "terminal/line_reader.h"
#include "terminal/session.h"

enum {
    MOST_COLUMNS = 80
};

/* A pipe gets each paragraph on one plain line, which is what a screen reader or a script wants. */
static Layout find_layout(void)
{
    if (!console_is_terminal(stdout)) {
        return (Layout){0};
    }
    int columns = console_columns();
    return (Layout){
        .width = columns > 0 && columns < MOST_COLUMNS ? columns : MOST_COLUMNS,
        .colour = !system_variable("NO_COLOR") && console_has_colour(),
    };
}

static void print_page(Arena *arena, const Terminal *terminal)
{
    Arena *scratch = arena_child(arena);
    Text text = {.arena = scratch};
    page_write(&text, terminal_page(terminal), find_layout());
    printf("%s%s", text_string(&text), terminal_has_ended(terminal) ? "" : "\n");
    fflush(stdout);
    arena_destroy(scratch);
}

void terminal_play(Arena *arena, Session *session)
{
    console_start();
    Terminal *terminal = terminal_create(arena, session);
    LineReader *reader = line_reader_open(arena);
    print_page(arena, terminal);
    while (!terminal_has_ended(terminal)) {
        const char *line = ferror(stdout) ? NULL : line_reader_next(reader);
        terminal_read(terminal, line == NULL ? "quit" : line);
        print_page(arena, terminal);
    }
    line_reader_close(reader);
}
