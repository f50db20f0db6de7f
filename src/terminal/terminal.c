#include "terminal/terminal.h"

#include <locale.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "terminal/line_reader.h"
#include "terminal/session.h"

enum {
    MOST_COLUMNS = 80
};

static bool is_set(const char *variable)
{
    const char *value = getenv(variable);
    return value != NULL && *value != '\0';
}

/* A pipe gets each paragraph on one plain line, which is what a screen reader or a script wants. */
static Layout find_layout(void)
{
    if (!isatty(STDOUT_FILENO)) {
        return (Layout){0};
    }
    struct winsize size = {0};
    bool narrow = ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 &&
                  size.ws_col < MOST_COLUMNS;
    const char *kind = getenv("TERM");
    return (Layout){
        .width = narrow ? size.ws_col : MOST_COLUMNS,
        .colour = !is_set("NO_COLOR") && kind != NULL && !string_equal(kind, "dumb"),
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
    /* Only for editing, measuring and comparing typed characters. */
    setlocale(LC_CTYPE, "");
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
