/* Which files in the content folders are databases, and which belong with each.
 *
 * A pack is a folder or a zip archive that holds a database with its maps, rooms, words and
 * assets. Results are in the arena passed in. */
#pragma once

#include "content/content_file.h"
#include "content/library_folders.h"

#define PACK_WORDS_FILE "words.csv"

enum {
    DEEPEST_ASSET = 3 /* Folders, as in assets/words/es/story.csv. */
};

typedef struct {
    const char *name; /* As --db takes it. No two are alike. */
    const char *path;
    const char *title; /* Its own, or else its name. */
    const char *error; /* NULL, or the first thing wrong with it, as "file:line: error: ...". */
} DatabaseEntry;

typedef LIST(DatabaseEntry) DatabaseEntryList;

/* Every database with its name and path, in the order that they claim their names. */
DatabaseEntryList packs_list_databases(Arena *arena, const Library *library);

/* Whether the path is that of an archive itself, and not of something in it. */
bool pack_is_archive(const char *path);

/* The databases directly in a folder, JSON first. An archive's may lie in a top folder. */
StringList pack_databases(Arena *arena, const char *folder);

/* Whether the folder, or the archive that it is in, lies directly in the game's data/ or the
 * user's. */
bool pack_is_listed(Arena *arena, const Library *library, const char *folder);

/* The folder of a database's words.csv and assets/: one of its own name beside it, if that holds
 * either and no database, or else the one that it is in. NULL for a database that lies loose in a
 * data/. */
const char *pack_folder(Arena *arena, const Library *library, const char *database);

/* The folders that may hold a database's maps. They need not exist. */
StringList pack_map_folders(Arena *arena, const Library *library, const char *database);

/* Likewise for the rooms of its pack. */
StringList pack_room_folders(Arena *arena, const Library *library, const char *database);

/* Whether the name is that of a file that could be a database or a map. */
bool name_may_be_content(const char *path);

/* A database's name without its extension, or both of them where Notepad has added ".txt". */
const char *database_stem(Arena *arena, const char *path);

/* Whether the name is that of a spreadsheet in its program's own format. */
bool name_is_workbook(const char *path);

/* Whether the name is that of a room, a tileset or a template. */
bool name_is_tiled(const char *path);

/* Whether the name is that of a picture, a sound or a font, in a format that the game reads. */
bool name_is_media(const char *path);

/* Whether the file is a pack's words, as opposed to a database that happens to have that name. */
bool pack_is_words(Arena *arena, const char *path);

/* The folder whose words.csv the file is, or in whose assets/ it lies. Otherwise NULL. */
const char *pack_holding(Arena *arena, const char *file);

/* Whether a designer's name for a tune, a theme or the like can be one part of a path. */
bool name_is_plain(const char *name);
