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

static void print_page(Arena *arena, const Session *session)
{
    Arena *scratch = arena_child(arena);
    Text text = {.arena = scratch};
    page_write(&text, session_page(session), find_layout());
    printf("%s%s", text_string(&text), session_has_ended(session) ? "" : "\n");
    fflush(stdout);
    arena_destroy(scratch);
}

void terminal_play(Arena *arena, const Library *library, Autosave *autosave)
{
    console_start();
    Session *session = session_create(arena, library, autosave);
    LineReader *reader = line_reader_open(arena);
    print_page(arena, session);
    while (!session_has_ended(session)) {
        const char *line = ferror(stdout) ? NULL : line_reader_next(reader);
        session_read(session, line == NULL ? "quit" : line);
        print_page(arena, session);
    }
    line_reader_close(reader);
}
