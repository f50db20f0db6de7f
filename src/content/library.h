/* Finds content: what is shipped with the game, and what the user has added.
 *
 * A library only knows where to look, so every call sees the files as they are now, and threads
 * may share one. Results go in the arena passed in. A database is named by its path, which is
 * also its `file`; NULL, or a path that does not exist, stands for one with nothing of its own. */
#pragma once

#include "content/pack.h"
#include "model/room.h"
#include "model/theme.h"

#define DEFAULT_DATABASE "fairytale"

/* Every database, the default first and then by name. Loads each for its title and error. */
DatabaseEntryList library_list_databases(Arena *arena, const Library *library);

/* The path for --db NAME|FILE, where NULL means the default. NULL, with an error, if none. */
const char *library_find_database(Arena *arena, const Library *library, const char *name_or_file,
                                  Diagnostics *diagnostics);

/* The database of a saved game: the file that it was read from or, if that has gone, whatever has
 * its name now. NULL if there is neither. */
const char *library_find_again(Arena *arena, const Library *library, const char *file,
                               const char *name);

/* What --db takes for that database: its name if the library lists it, else its absolute path. */
const char *library_database_name(Arena *arena, const Library *library, const char *database);

/* The paths of a database's own maps, broken ones included, in the order of their names. */
StringList library_list_maps(Arena *arena, const Library *library, const char *database);

/* The path for --map NAME|FILE. NULL, with an error, if there is none. */
const char *library_find_map(Arena *arena, const Library *library, const char *database,
                             const char *name_or_file, Diagnostics *diagnostics);

/* The paths of the shipped rooms, then of those in the database's pack. */
StringList library_list_rooms(Arena *arena, const Library *library, const char *database);

/* Those rooms, loaded. A broken one is skipped with a warning. */
PrefabList library_load_rooms(Arena *arena, const Library *library, const char *database,
                              const Themes *themes, Diagnostics *diagnostics);

/* Changes when any database, map or room, a pack's words, or any asset of the user's, is added,
 * edited or removed, and likewise for `database` wherever it is. Opens no file, so it can be asked
 * every second. */
uint64_t library_stamp(Arena *arena, const Library *library, const char *database);

/* Copies a database, or a pack's folder or archive, to the user's content, and gives the database's
 * name. Earlier content of that name is kept as a backup. NULL, with an error, for anything else.
 */
const char *library_add(Arena *arena, const Library *library, const char *path,
                        Diagnostics *diagnostics);
