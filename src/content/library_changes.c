/* Noticing that content has changed, and adding to it. */
#include "base/hash.h"
#include "content/library.h"

enum {
    ASSETS_DEPTH = 2,                  /* As far as assets/tiles/THEME. */
    DEEPEST_WATCHED = ASSETS_DEPTH + 2 /* Likewise under data/PACK. */
};

static bool is_watched(const char *path)
{
    return name_is_media(path) || name_may_be_content(path) || name_is_tiled(path);
}

static uint64_t stamp_all_but(Arena *arena, uint64_t stamp, const char *folder, int depth,
                              const char *skipped)
{
    if (path_archive(arena, folder)) {
        return hash_mix(hash_mix(stamp, hash_string(folder)), file_stamp(folder));
    }
    StringList paths = folder_list(arena, folder);
    for (int i = 0; i < paths.count; i++) {
        if (is_watched(paths.at[i]) || name_is_workbook(paths.at[i])) {
            stamp = hash_mix(hash_mix(stamp, hash_string(paths.at[i])), file_stamp(paths.at[i]));
        } else if (depth > 0 && !string_equal(path_name(paths.at[i]), skipped)) {
            stamp = stamp_all_but(arena, stamp, paths.at[i], depth - 1, skipped);
        }
    }
    return stamp;
}

static uint64_t stamp_folder(Arena *arena, uint64_t stamp, const char *folder, int depth)
{
    return stamp_all_but(arena, stamp, folder, depth, "");
}

uint64_t library_stamp(Arena *arena, const Library *library, const char *database)
{
    static const char *const PACK_PARTS[] = {"maps", "levels", "rooms", "sprites", "../levels"};
    Arena *scratch = arena_child(arena);
    const char *homes[] = {library_folder(library, FOLDER_SHIPPED),
                           path_folder(scratch, library_folder(library, FOLDER_CONTENT))};
    uint64_t stamp = 0;
    for (int i = 0; i < COUNT_OF(homes); i++) {
        /* The shipped packs have many assets, which matter only while that pack is in use. */
        stamp = stamp_all_but(scratch, stamp, path_join(scratch, homes[i], "data"), DEEPEST_WATCHED,
                              i == 0 ? "assets" : "");
        stamp = stamp_folder(scratch, stamp, path_join(scratch, homes[i], "levels"), 1);
    }
    stamp = stamp_folder(scratch, stamp, path_join(scratch, homes[1], "assets"), ASSETS_DEPTH);
    if (database) {
        const char *folder = path_folder(scratch, database);
        stamp = stamp_folder(scratch, hash_mix(stamp, file_stamp(database)), folder, 0);
        for (int i = 0; i < COUNT_OF(PACK_PARTS); i++) {
            stamp = stamp_folder(scratch, stamp, path_join(scratch, folder, PACK_PARTS[i]), 1);
        }
        const char *namesake = path_join(scratch, folder, database_stem(scratch, database));
        stamp = stamp_folder(scratch, stamp, path_join(scratch, folder, "assets"), ASSETS_DEPTH);
        stamp = stamp_folder(scratch, stamp, namesake, ASSETS_DEPTH + 1);
    }
    arena_destroy(scratch);
    return stamp;
}

static bool copy_file(Arena *arena, const char *from, const char *to, Diagnostics *diagnostics)
{
    return folder_make(path_folder(arena, to), diagnostics) &&
           file_copy(from, to, BACKUP_KEEP, diagnostics);
}

/* Links are left behind, since they can lead anywhere. */
static bool copy_pack(Arena *arena, const char *from, const char *to, int depth,
                      Diagnostics *diagnostics)
{
    StringList paths = folder_list(arena, from);
    bool copied = true;
    for (int i = 0; i < paths.count && copied; i++) {
        const char *path = paths.at[i];
        const char *copy = path_join(arena, to, path_name(path));
        FileKind kind = file_is_link(path) ? FILE_SPECIAL : file_kind(path);
        if (kind == FILE_REGULAR && is_watched(path)) {
            copied = copy_file(arena, path, copy, diagnostics);
        } else if (kind == FILE_FOLDER && depth > 0) {
            copied = copy_pack(arena, path, copy, depth - 1, diagnostics);
        }
    }
    return copied;
}

/* The copy is made under a hidden name, so that a running game never sees half a pack. Whatever
 * has that name already is left from a copy that was cut short. */
static bool add_pack(Arena *arena, const char *from, const char *to, Diagnostics *diagnostics)
{
    const char *folder = path_folder(arena, to);
    const char *hidden = path_join(arena, folder, ".crumbwitch-pack.new");
    if (!folder_make(folder, diagnostics)) {
        return false;
    }
    FolderLock lock = folder_lock(folder);
    const char *backup = NULL;
    for (int i = 1; !backup || file_kind(backup) != FILE_MISSING; i++) {
        backup = string_format(arena, "%s/.%s.%d.bak", folder, path_name(to), i);
    }
    if (lock.refused) {
        diagnose_error(diagnostics, (Location){.file = folder},
                       "another copy of the game is adding a pack; try again when it has done");
    } else {
        folder_remove(hidden);
    }
    bool added = !lock.refused &&
                 copy_pack(arena, from, hidden, DEEPEST_WATCHED - 1, diagnostics) &&
                 (file_kind(to) == FILE_MISSING || file_move(to, backup, diagnostics)) &&
                 file_move(hidden, to, diagnostics);
    folder_unlock(lock);
    return added;
}

/* The database that a dropped path stands for, or NULL. */
static const char *dropped_database(Arena *arena, const Library *library, const char *path,
                                    Diagnostics *diagnostics)
{
    if (file_kind(path) == FILE_FOLDER) {
        return library_find_database(arena, library, path, diagnostics);
    }
    Bytes bytes;
    if (!file_read(arena, path, &bytes, diagnostics)) {
        return NULL;
    }
    ContentKind kind = content_kind_of_file(arena, path);
    if (kind == CONTENT_DATABASE ||
        (kind == CONTENT_UNKNOWN && file_format_of_path(path) != FORMAT_UNKNOWN)) {
        return path;
    }
    diagnose_error(
        diagnostics, (Location){.file = path},
        "this is %s; add a workbook, a JSON, XML or CSV database, or a folder or .zip that holds "
        "one with its maps and sprites",
        content_kind_name(kind));
    return NULL;
}

static const char *add(Arena *arena, const Library *library, const char *path,
                       Diagnostics *diagnostics)
{
    const char *database = dropped_database(arena, library, path, diagnostics);
    if (!database) {
        return NULL;
    }
    const char *name = library_database_name(arena, library, database);
    if (!path_is_absolute(name)) {
        return name; /* It is in the library already. */
    }
    const char *copy = path_join(arena, library_folder(library, FOLDER_CONTENT), path_name(path));
    if (file_kind(path) == FILE_FOLDER) {
        if (!(pack_is_archive(path) ? copy_file : add_pack)(arena, path, copy, diagnostics)) {
            return NULL;
        }
        copy = string_format(arena, "%s%s", copy, database + strlen(path));
    } else {
        copy = name_may_be_content(copy) ? copy : string_format(arena, "%s.txt", copy);
        if (!copy_file(arena, path, copy, diagnostics)) {
            return NULL;
        }
    }
    return library_database_name(arena, library, copy);
}

const char *library_add(Arena *arena, const Library *library, const char *path,
                        Diagnostics *diagnostics)
{
    Arena *scratch = arena_child(arena);
    const char *name = add(scratch, library, path_absolute(scratch, path), diagnostics);
    name = name ? arena_strdup(arena, name) : NULL;
    arena_destroy(scratch);
    return name;
}
