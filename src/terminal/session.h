/* One sitting of the text adventure: lines in, pages out. It neither reads nor prints.
 * Its arena owns it, and the library and the autosave must outlive it. */
#pragma once

#include "session/session.h"
#include "terminal/page.h"

typedef struct Terminal Terminal;

/* Plays the autosave's run, which may be new or saved. */
Terminal *terminal_create(Arena *arena, Session *session);

/* The opening, and then the answer to each line. It lasts until the next line. */
const Page *terminal_page(const Terminal *terminal);

void terminal_read(Terminal *terminal, const char *line);

bool terminal_has_ended(const Terminal *terminal);
