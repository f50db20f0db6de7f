/* Gathers a game from wherever its files are into one archive. */
#pragma once

#include "content/library.h"

/* Writes a pack that gives the same games as the database at that path: it, its maps and rooms, and
 * the words, pictures and sounds of its own. False, with an error, if the database does not load.
 */
bool pack_export(const Library *library, const char *database, const char *archive,
                 Diagnostics *diagnostics);
