/* Where a game's words, pictures, sounds and tables are looked for: in its database's pack, then
 * in the user's folder, then in the game's own. Each has an assets/ folder, laid out alike.
 *
 * Results go in the arena passed in. No name leads outside these folders. */
#pragma once

#include "content/library.h"

typedef struct {
    const char *pack;          /* The folder of the pack's words.csv and assets/, or NULL. */
    const char *database;      /* Its file, which may have a sheet of words, or NULL. */
    StringList folders;        /* Each assets/, nearest first. The last is the game's own. */
    StringList sprite_folders; /* Likewise, after those beside the database. */
} SearchPath;

/* With a database that is NULL or gone, there is no pack. The folders need not exist. */
SearchPath search_path_create(Arena *arena, const Library *library, const char *database);

/* The game's own folder alone. */
SearchPath search_path_own(const SearchPath *path);

/* Whether a file that was found on the path is the game's own. */
bool search_path_owns(const SearchPath *path, const char *file);

/* Every file at a relative path such as "sounds/take.wav", nearest first. */
StringList search_path_find(Arena *arena, const SearchPath *path, const char *relative);

/* Every PNG for a sprite's name, however it is spelt, nearest first. */
StringList search_path_find_sprite(Arena *arena, const SearchPath *path, const char *name);
