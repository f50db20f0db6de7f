/* One sitting of the text adventure: lines in, pages out. It neither reads nor prints.
 * Its arena owns it, and the library and the autosave must outlive it. */
#pragma once

#include "session/autosave.h"
#include "terminal/page.h"

typedef struct Session Session;

/* Plays the autosave's run, which may be new or saved. */
Session *session_create(Arena *arena, const Library *library, Autosave *autosave);

/* The opening, and then the answer to each line. It lasts until the next line. */
const Page *session_page(const Session *session);

void session_read(Session *session, const char *line);

bool session_has_ended(const Session *session);
