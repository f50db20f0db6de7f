#include <string.h>

#include "content/library.h"

static const char *with_spaces_as(Arena *arena, const char *name, const char *replacement)
{
    Text text = {.arena = arena};
    for (; *name; name++) {
        if (*name == ' ') {
            text_add(&text, replacement);
        } else {
            text_add_char(&text, *name);
        }
    }
    return text_string(&text);
}

static const char *find_sprite_in(Arena *arena, const char *folder, const char *name)
{
    static const char *const SPACES[] = {" ", "-", "_", ""};
    static const char *const EXTENSIONS[] = {"png", "PNG"};
    const char *spellings[] = {name, string_lower(arena, name)};
    int spelling_count = string_equal(spellings[0], spellings[1]) ? 1 : 2;
    int space_count = strchr(name, ' ') ? COUNT_OF(SPACES) : 1;
    for (int i = 0; i < spelling_count * space_count; i++) {
        const char *stem =
            with_spaces_as(arena, spellings[i / space_count], SPACES[i % space_count]);
        for (int j = 0; j < COUNT_OF(EXTENSIONS); j++) {
            const char *path =
                path_join(arena, folder, string_format(arena, "%s.%s", stem, EXTENSIONS[j]));
            if (file_kind(path) == FILE_REGULAR) {
                return path;
            }
        }
    }
    return NULL;
}

const char *library_find_sprite(Arena *arena, const Library *library, const char *database,
                                const char *name)
{
    if (strpbrk(name, "/\\")) {
        return NULL;
    }
    Arena *scratch = arena_child(arena);
    name = path_has_extension(name, ".png") ? path_stem(scratch, name) : name;
    const char *found = NULL;
    if (database && file_kind(database) == FILE_REGULAR) {
        const char *folder = path_folder(scratch, database);
        found = find_sprite_in(scratch, folder, name);
        found =
            found ? found : find_sprite_in(scratch, path_join(scratch, folder, "sprites"), name);
    }
    found =
        found ? found : find_sprite_in(scratch, library_asset(scratch, library, "sprites"), name);
    found = found ? arena_strdup(arena, found) : NULL;
    arena_destroy(scratch);
    return found;
}
