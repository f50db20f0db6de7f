#include "content/library_folders.h"
#include "platform/system.h"

struct Library {
    const char *folders[FOLDER_COUNT];
};

static bool holds_content(Arena *arena, const char *folder)
{
    return file_kind(path_join(arena, folder, "data")) == FILE_FOLDER &&
           file_kind(path_join(arena, folder, "levels/rooms")) == FILE_FOLDER;
}

/* An installation is tried first, since it may lie inside a checkout. */
static const char *search_upwards(Arena *arena, const char *folder)
{
    for (;;) {
        const char *above = path_folder(arena, folder);
        const char *installed = path_join(arena, above, "share/crumbwitch");
        if (holds_content(arena, installed)) {
            return installed;
        }
        if (holds_content(arena, folder)) {
            return folder;
        }
        if (string_equal(above, folder)) {
            return NULL;
        }
        folder = above;
    }
}

static const char *find_shipped(Arena *arena)
{
    PathBuffer program;
    const char *found =
        system_program(&program) ? search_upwards(arena, path_folder(arena, program.text)) : NULL;
    return found ? found : search_upwards(arena, path_absolute(arena, "."));
}

static const char *user_folder(Arena *arena, UserFolder folder)
{
    PathBuffer path;
    system_user_folder(folder, &path);
    return path_join(arena, path.text, "crumbwitch");
}

Library *library_open_at(Arena *arena, const char *shipped, const char *home)
{
    Library *library = ARENA_NEW(arena, Library, 1);
    library->folders[FOLDER_SHIPPED] = arena_strdup(arena, shipped);
    library->folders[FOLDER_SAVES] = path_join(arena, home, "saves");
    library->folders[FOLDER_SETTINGS] = arena_strdup(arena, home);
    library->folders[FOLDER_CONTENT] = path_join(arena, home, "data");
    return library;
}

Library *library_open(Arena *arena, Diagnostics *diagnostics)
{
    const char *shipped = find_shipped(arena);
    if (!shipped) {
        diagnose_warning(diagnostics, (Location){0},
                         "the game's data/ and levels/ are not above the program or in "
                         "../share/crumbwitch; run it from its build folder, or install it");
        shipped = ".";
    }
    const char *home = system_variable("CRUMBWITCH_HOME");
    if (home) {
        return library_open_at(arena, shipped, home);
    }
    Library *library = library_open_at(arena, shipped, user_folder(arena, USER_DATA));
    library->folders[FOLDER_SETTINGS] = user_folder(arena, USER_SETTINGS);
    return library;
}

const char *library_folder(const Library *library, LibraryFolder folder)
{
    return library->folders[folder];
}
