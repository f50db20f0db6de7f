#include "terminal/play.h"

#include <stdio.h>

#include "platform/console.h"
#include "platform/system.h"
#include "terminal/line_reader.h"
#include "terminal/terminal.h"

enum {
    MOST_COLUMNS = 80
};

/* A pipe gets each paragraph on one plain line, which is what a screen reader or a script wants. */
static ReplyLayout find_layout(void)
{
    if (!console_is_terminal(stdout)) {
        return (ReplyLayout){0};
    }
    int columns = console_columns();
    return (ReplyLayout){
        .width = columns > 0 && columns < MOST_COLUMNS ? columns : MOST_COLUMNS,
        .colour = !system_variable("NO_COLOR") && console_has_colour(),
    };
}

static void print_reply(Arena *arena, const Terminal *terminal)
{
    Arena *scratch = arena_child(arena);
    Text text = {.arena = scratch};
    reply_write(&text, terminal_reply(terminal), find_layout());
    printf("%s%s", text_string(&text), terminal_has_ended(terminal) ? "" : "\n");
    fflush(stdout);
    arena_destroy(scratch);
}

void terminal_play(Arena *arena, Session *session)
{
    console_start();
    Terminal *terminal = terminal_create(arena, session);
    LineReader *reader = line_reader_open(arena);
    print_reply(arena, terminal);
    while (!terminal_has_ended(terminal)) {
        const char *line = ferror(stdout) ? NULL : line_reader_next(reader);
        if (line == NULL) {
            terminal_end_input(terminal);
        } else {
            terminal_read(terminal, line);
        }
        print_reply(arena, terminal);
    }
    line_reader_close(reader);
}
