/* Which files in the content folders are databases, and which belong with each.
 *
 * A pack is a folder that holds a database with its maps, rooms and sprites. Private to this
 * layer; results are in the arena passed in. */
#pragma once

#include "content/library.h"

/* Every database with its name and path, in the order that they claim their names. */
DatabaseEntryList catalogue_databases(Arena *arena, const Library *library);

/* The databases directly in a folder, JSON first. */
StringList catalogue_pack_databases(Arena *arena, const char *folder);

/* Whether the folder lies directly in the game's data/ or the user's. */
bool catalogue_is_listed_pack(Arena *arena, const Library *library, const char *folder);

/* The folders that may hold a database's maps. They need not exist. */
StringList catalogue_map_folders(Arena *arena, const Library *library, const char *database);

/* Likewise for the rooms of its pack. */
StringList catalogue_room_folders(Arena *arena, const Library *library, const char *database);

/* Whether the name is that of a file that could be a database or a map. */
bool catalogue_may_be_content(const char *path);

/* A database's name without its extension, or both of them where Notepad has added ".txt". */
const char *catalogue_stem(Arena *arena, const char *path);

/* Whether the name is that of a spreadsheet in its program's own format. */
bool catalogue_is_workbook(const char *path);
