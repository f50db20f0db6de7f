/* One sitting of the text adventure: lines in, replies out. It neither reads nor prints.
 * Its arena owns it, and the session must outlive it. */
#pragma once

#include "session/session.h"
#include "terminal/reply.h"

typedef struct Terminal Terminal;

/* Plays the session's run, which may be new or saved. */
Terminal *terminal_create(Arena *arena, Session *session);

/* The opening, and then the answer to each line. It lasts until the next line. */
const Reply *terminal_reply(const Terminal *terminal);

void terminal_read(Terminal *terminal, const char *line);

/* Quits, whatever the word for that is. If the game cannot be saved, it takes a second call. */
void terminal_end_input(Terminal *terminal);

bool terminal_has_ended(const Terminal *terminal);
