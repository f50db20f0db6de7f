/* Where a library looks: beside the program, and in the user's folders. Its arena owns it. */
#pragma once

#include "base/file.h"

typedef struct Library Library;

/* The user's folders may not exist yet: call folder_make before writing. */
typedef enum {
    FOLDER_SHIPPED, /* Holds data/, levels/ and assets/. */
    FOLDER_SAVES,
    FOLDER_SETTINGS,
    FOLDER_CONTENT, /* The user's databases and packs. */
    FOLDER_COUNT
} LibraryFolder;

/* Looks above the executable for the shipped content, and warns if there is none. Never NULL. */
Library *library_open(Arena *arena, Diagnostics *diagnostics);

/* With `home` in the part of CRUMBWITCH_HOME. */
Library *library_open_at(Arena *arena, const char *shipped, const char *home);

const char *library_folder(const Library *library, LibraryFolder folder);
