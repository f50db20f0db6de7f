/* Which catalogue to speak from: the languages that there are, and loading one. */
#pragma once

#include "content/search_path.h"
#include "model/database.h"
#include "words/catalogue.h"

#define BASE_LANGUAGE "en"

/* The codes of the folders in assets/words/ along the path, English first. */
StringList languages_list(Arena *arena, const SearchPath *path);

/* The same for a message: "'en' or 'es'". */
const char *languages_named(Arena *arena, const SearchPath *path);

/* "es" for "es", "ES" or "es-MX". NULL if the path has no such language. */
const char *language_find(Arena *arena, const SearchPath *path, const char *name);

/* English, with the language over it unless that is NULL or unknown. Each is found along the path,
 * row by row. Rows that cannot be used are left out, with errors. */
Words *words_load(Arena *arena, const SearchPath *path, const char *language,
                  Diagnostics *diagnostics);

/* Those of a game: in the language that its database is written in, and with its pack's words.csv
 * on top. A language that nothing provides is a warning. */
Words *words_load_for(Arena *arena, const SearchPath *path, const Database *database,
                      Diagnostics *diagnostics);

/* The same along the path of the database in `file`, for a caller that has no use for faults. */
Words *words_load_quietly(Arena *arena, const Library *library, const char *file,
                          const Database *database);
