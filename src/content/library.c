#include "content/library.h"

#include <stdlib.h>
#include <string.h>

#include "base/letters.h"
#include "content/database_file.h"
#include "content/room_file.h"

enum {
    MOST_NAMES_OFFERED = 12
};

static void load_entry(Arena *arena, DatabaseEntry *entry)
{
    Diagnostics found = {.arena = arena_child(arena)};
    Database *database = database_read_file(found.arena, entry->path, &found);
    if (database) {
        entry->title = arena_strdup(arena, properties_text(&database->about, "title", entry->name));
        database_run_extensions(database, &found);
    }
    for (int i = 0; i < found.list.count && !entry->error; i++) {
        Diagnostic first = found.list.at[i];
        if (first.severity == SEVERITY_ERROR) {
            Text text = {.arena = found.arena};
            first.where.file = path_name(entry->path); /* A menu has no room for the folders. */
            diagnostic_write(&text, &first);
            entry->error = string_trim(arena, text_string(&text));
        }
    }
    arena_destroy(found.arena);
}

static int compare_entries(const void *a, const void *b)
{
    const char *first = ((const DatabaseEntry *)a)->name;
    const char *second = ((const DatabaseEntry *)b)->name;
    int order = string_equal(second, DEFAULT_DATABASE) - string_equal(first, DEFAULT_DATABASE);
    return order != 0 ? order : strcmp(first, second);
}

DatabaseEntryList library_list_databases(Arena *arena, const Library *library)
{
    DatabaseEntryList entries = packs_list_databases(arena, library);
    for (int i = 0; i < entries.count; i++) {
        load_entry(arena, &entries.at[i]);
    }
    if (entries.count > 1) {
        qsort(entries.at, (size_t)entries.count, sizeof *entries.at, compare_entries);
    }
    return entries;
}

/* A path into an archive that cannot be read counts, since reading it says why. */
static bool is_there(Arena *arena, const char *path)
{
    return file_kind(path) != FILE_MISSING || !folder_check(path, &(Diagnostics){.arena = arena});
}

/* A file in the working directory must not hide the content that a bare name has always meant. */
static bool is_path(Arena *arena, const char *name)
{
    return (path_has_folder(name) || *path_extension(name)) && is_there(arena, name);
}

/* What is left when no content has the name. */
static const char *as_file(Arena *arena, const char *kind, const char *name, StringList known,
                           Diagnostics *diagnostics)
{
    if (file_kind(name) != FILE_MISSING) {
        return arena_strdup(arena, name);
    }
    if (path_has_folder(name) || name_may_be_content(name) || path_has_extension(name, ".zip")) {
        diagnose_error(diagnostics, (Location){.file = name},
                       "cannot read the file: there is no such file or folder; check the path");
        return NULL;
    }
    Text advice = {.arena = arena};
    text_add(&advice, "give the path of a file");
    for (int i = 0; i < known.count && i < MOST_NAMES_OFFERED; i++) {
        text_addf(&advice, "%s%s", i == 0 ? ", or one of " : ", ", known.at[i]);
    }
    diagnose_error(diagnostics, (Location){.file = name}, "there is no %s called '%s'; %s", kind,
                   name, names_suggest(arena, name, known.at, known.count, text_string(&advice)));
    return NULL;
}

static const char *database_at(Arena *arena, const char *path, Diagnostics *diagnostics)
{
    if (!path || file_kind(path) != FILE_FOLDER) {
        return path;
    }
    if (!folder_check(path, diagnostics)) {
        return NULL;
    }
    StringList databases = pack_databases(arena, path);
    if (databases.count == 0) {
        diagnose_error(
            diagnostics, (Location){.file = path},
            "this %s holds no item database; name a workbook, or a JSON, XML or CSV file",
            pack_is_archive(path) ? "archive" : "folder");
        return NULL;
    }
    return databases.at[0];
}

const char *library_find_database(Arena *arena, const Library *library, const char *name_or_file,
                                  Diagnostics *diagnostics)
{
    const char *name = name_or_file ? name_or_file : DEFAULT_DATABASE;
    if (is_path(arena, name)) {
        return database_at(arena, arena_strdup(arena, name), diagnostics);
    }
    StringList known = {0};
    DatabaseEntryList entries = packs_list_databases(arena, library);
    for (int i = 0; i < entries.count; i++) {
        if (string_equal_folded(letters_composed(arena, entries.at[i].name),
                                letters_composed(arena, name))) {
            return entries.at[i].path;
        }
        LIST_PUSH(arena, &known, entries.at[i].name);
    }
    for (int i = 0; i < entries.count; i++) {
        const char *archive = path_archive(arena, entries.at[i].path);
        const char *file_name = path_name(archive ? archive : entries.at[i].path);
        if (string_equal(file_name, name) &&
            string_equal(database_stem(arena, file_name), entries.at[i].name)) {
            return entries.at[i].path;
        }
    }
    return database_at(arena, as_file(arena, "database", name, known, diagnostics), diagnostics);
}

const char *library_find_again(Arena *arena, const Library *library, const char *file,
                               const char *name)
{
    if (file && file_is_regular(arena, file)) {
        return arena_strdup(arena, file);
    }
    const char *archive = file ? path_archive(arena, file) : NULL;
    name = archive ? archive : name; /* It has been made again, with another top folder. */
    return library_find_database(arena, library, name, &(Diagnostics){.arena = arena});
}

const char *library_database_name(Arena *arena, const Library *library, const char *database)
{
    DatabaseEntryList entries = packs_list_databases(arena, library);
    for (int i = 0; database && i < entries.count; i++) {
        if (file_same(entries.at[i].path, database)) {
            return entries.at[i].name;
        }
    }
    return database ? path_absolute(arena, database) : NULL;
}

static int compare_maps(const void *a, const void *b)
{
    const char *first = *(const char *const *)a;
    const char *second = *(const char *const *)b;
    int order = strcmp(path_name(first), path_name(second));
    return order != 0 ? order : strcmp(first, second);
}

/* Where only content is kept, a file too damaged to tell counts, so that it is reported. */
static bool is_map(Arena *arena, const Library *library, const char *path, const char *database)
{
    FileFormat format = file_format_of_path(path);
    if ((format != FORMAT_JSON && format != FORMAT_XML) || !name_may_be_content(path) ||
        !file_is_regular(arena, path) || file_same(path, database)) {
        return false;
    }
    ContentKind kind = content_kind_of_file(arena, path);
    const char *folder = path_folder(arena, path);
    return kind == CONTENT_MAP ||
           (kind == CONTENT_UNKNOWN && (pack_is_listed(arena, library, folder) ||
                                        !file_same(folder, path_folder(arena, database))));
}

StringList library_list_maps(Arena *arena, const Library *library, const char *database)
{
    StringList maps = {0};
    StringList folders = pack_map_folders(arena, library, database);
    for (int i = 0; i < folders.count; i++) {
        StringList paths = folder_list(arena, folders.at[i]);
        for (int j = 0; j < paths.count; j++) {
            if (is_map(arena, library, paths.at[j], database)) {
                LIST_PUSH(arena, &maps, paths.at[j]);
            }
        }
    }
    if (maps.count > 1) {
        qsort(maps.at, (size_t)maps.count, sizeof *maps.at, compare_maps);
    }
    return maps;
}

const char *library_find_map(Arena *arena, const Library *library, const char *database,
                             const char *name_or_file, Diagnostics *diagnostics)
{
    StringList known = {0};
    StringList maps =
        is_path(arena, name_or_file) ? known : library_list_maps(arena, library, database);
    for (int i = 0; i < maps.count; i++) {
        const char *name = path_stem(arena, maps.at[i]);
        if (string_equal(letters_composed(arena, name), letters_composed(arena, name_or_file)) ||
            string_equal(path_name(maps.at[i]), name_or_file)) {
            return maps.at[i];
        }
        LIST_PUSH(arena, &known, name);
    }
    LIST_PUSH(arena, &known, "auto");
    return as_file(arena, "map", name_or_file, known, diagnostics);
}

/* Older versions of Tiled name a JSON map *.json. One in Tiled's XML format is listed so that it is
 * reported. Neither counts once it has been exported under a better name. */
static bool is_room(Arena *arena, const char *path)
{
    bool xml = path_has_extension(path, ".tmx");
    if (!xml && !path_has_extension(path, ".json")) {
        return path_has_extension(path, ".tmj");
    }
    const char *stem = path_join(arena, path_folder(arena, path), path_stem(arena, path));
    return !file_is_regular(arena, string_format(arena, "%s.tmj", stem)) &&
           (!xml ||
            content_kind_of_file(arena, string_format(arena, "%s.json", stem)) != CONTENT_ROOM) &&
           content_kind_of_file(arena, path) == CONTENT_ROOM;
}

static void add_rooms(Arena *arena, const char *folder, StringList *rooms)
{
    StringList paths = folder_list(arena, folder);
    for (int i = 0; i < paths.count; i++) {
        if (is_room(arena, paths.at[i])) {
            LIST_PUSH(arena, rooms, paths.at[i]);
        }
    }
}

StringList library_list_rooms(Arena *arena, const Library *library, const char *database)
{
    StringList rooms = {0};
    const char *shipped = path_join(arena, library_folder(library, FOLDER_SHIPPED), "levels/rooms");
    add_rooms(arena, shipped, &rooms);
    StringList folders = pack_room_folders(arena, library, database);
    for (int i = 0; i < folders.count; i++) {
        if (!file_same(folders.at[i], shipped)) {
            add_rooms(arena, folders.at[i], &rooms);
        }
    }
    return rooms;
}

PrefabList library_load_rooms(Arena *arena, const Library *library, const char *database,
                              const Themes *themes, Diagnostics *diagnostics)
{
    Diagnostics found = {.arena = arena_child(arena)};
    PrefabList rooms =
        room_read_files(arena, library_list_rooms(found.arena, library, database), themes, &found);
    diagnostics_append(diagnostics, &found, true);
    arena_destroy(found.arena);
    return rooms;
}
