#include "content/search_path.h"

#include <string.h>

#include "base/letters.h"
#include "base/names.h"

static void add_folder(Arena *arena, StringList *folders, const char *parent, const char *name)
{
    const char *folder = name ? path_join(arena, parent, name) : parent;
    for (int i = 0; i < folders->count; i++) {
        if (string_equal(folders->at[i], folder) || file_same(folders->at[i], folder)) {
            return;
        }
    }
    LIST_PUSH(arena, folders, folder);
}

SearchPath search_path_create(Arena *arena, const Library *library, const char *database)
{
    SearchPath path = {0};
    const char *own = path_join(arena, library_folder(library, FOLDER_SHIPPED), "assets");
    if (database && file_kind(database) == FILE_REGULAR) {
        const char *beside = path_folder(arena, database);
        path.database = arena_strdup(arena, database);
        path.pack = pack_folder(arena, library, database);
        add_folder(arena, &path.sprite_folders, beside, NULL);
        add_folder(arena, &path.sprite_folders, beside, "sprites");
    }
    if (path.pack) {
        add_folder(arena, &path.sprite_folders, path.pack, "sprites");
        add_folder(arena, &path.folders, path.pack, "assets");
    }
    add_folder(arena, &path.folders, path_folder(arena, library_folder(library, FOLDER_CONTENT)),
               "assets");
    /* The game's own folder may also be the user's or the pack's, and is last all the same. */
    int kept = 0;
    for (int i = 0; i < path.folders.count; i++) {
        if (!file_same(path.folders.at[i], own)) {
            path.folders.at[kept++] = path.folders.at[i];
        }
    }
    path.folders.count = kept;
    LIST_PUSH(arena, &path.folders, own);
    for (int i = 0; i < path.folders.count; i++) {
        add_folder(arena, &path.sprite_folders, path.folders.at[i], "sprites");
    }
    return path;
}

SearchPath search_path_own(const SearchPath *path)
{
    return (SearchPath){.folders = {&LIST_LAST(&path->folders), 1, 1}};
}

bool search_path_owns(const SearchPath *path, const char *file)
{
    const char *own = LIST_LAST(&path->folders);
    return string_starts_with(file, own) && file[strlen(own)] == '/';
}

static bool stays_inside(const char *relative)
{
    return relative[0] != '/' && !strchr(relative, '\\') && !string_starts_with(relative, "../") &&
           !strstr(relative, "/../");
}

StringList search_path_find(Arena *arena, const SearchPath *path, const char *relative)
{
    StringList found = {0};
    for (int i = 0; i < path->folders.count && stays_inside(relative); i++) {
        const char *file = path_join(arena, path->folders.at[i], relative);
        if (file_is_regular(arena, file)) {
            LIST_PUSH(arena, &found, file);
        }
    }
    return found;
}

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
    Names forms = names_create(arena);
    for (int lower = 0; lower < 2; lower++) {
        const char *cased = lower ? string_lower(arena, name) : name;
        names_add(&forms, cased);
        names_add(&forms, letters_composed(arena, cased));
        names_add(&forms, letters_decomposed(arena, cased)); /* As macOS names files. */
    }
    names_add(&forms, letters_lower(arena, name));
    const char *const *spellings = forms.strings.at;
    int spelling_count = forms.strings.count;
    int space_count = strchr(name, ' ') ? COUNT_OF(SPACES) : 1;
    for (int i = 0; i < spelling_count * space_count; i++) {
        const char *stem =
            with_spaces_as(arena, spellings[i / space_count], SPACES[i % space_count]);
        for (int j = 0; j < COUNT_OF(EXTENSIONS); j++) {
            const char *path =
                path_join(arena, folder, string_format(arena, "%s.%s", stem, EXTENSIONS[j]));
            if (file_is_regular(arena, path)) {
                return path;
            }
        }
    }
    return NULL;
}

StringList search_path_find_sprite(Arena *arena, const SearchPath *path, const char *name)
{
    StringList found = {0};
    Arena *scratch = arena_child(arena);
    const char *stem = path_has_extension(name, ".png") ? path_stem(scratch, name) : name;
    for (int i = 0; i < path->sprite_folders.count && name_is_plain(name); i++) {
        const char *file = find_sprite_in(scratch, path->sprite_folders.at[i], stem);
        if (file) {
            LIST_PUSH(arena, &found, arena_strdup(arena, file));
        }
    }
    arena_destroy(scratch);
    return found;
}
