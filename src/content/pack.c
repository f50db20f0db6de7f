#include "content/pack.h"

#include <string.h>

#include "base/encoding.h"
#include "base/names.h"
#include "content/csv.h"

enum {
    DEEPEST_WRAPPING = 3, /* Folders round a pack in its archive. */
    HEADER_BYTES = 4096
};

bool name_may_be_content(const char *path)
{
    /* Excel saves "Unicode Text" as .txt, and keeps a "~$" file beside whatever it has open. */
    return (file_format_of_path(path) != FORMAT_UNKNOWN || path_has_extension(path, ".txt")) &&
           !string_starts_with(path_name(path), "~$");
}

const char *database_stem(Arena *arena, const char *path)
{
    const char *stem = path_stem(arena, path);
    bool doubled = path_has_extension(path, ".txt") && file_format_of_path(stem) != FORMAT_UNKNOWN;
    return doubled ? path_stem(arena, stem) : stem;
}

bool name_is_workbook(const char *path)
{
    return (path_has_extension(path, ".xlsx") || path_has_extension(path, ".xls") ||
            path_has_extension(path, ".ods") || path_has_extension(path, ".numbers")) &&
           !string_starts_with(path_name(path), "~$");
}

static bool has_any_extension(const char *path, const char *const *extensions)
{
    while (*extensions && !path_has_extension(path, *extensions)) {
        extensions++;
    }
    return *extensions != NULL;
}

bool name_is_tiled(const char *path)
{
    static const char *const EXTENSIONS[] = {".tmj", ".tmx", ".tsj", ".tsx", ".tj", ".tx", NULL};
    return has_any_extension(path, EXTENSIONS);
}

bool name_is_media(const char *path)
{
    static const char *const EXTENSIONS[] = {".png", ".wav", ".ogg", ".ttf", ".otf", ".otb", NULL};
    return has_any_extension(path, EXTENSIONS);
}

bool name_is_plain(const char *name)
{
    return *name && !strpbrk(name, "/\\") && !string_equal(name, ".") && !string_equal(name, "..");
}

/* Any row of a pack's words may look like the header of a database, but a database may also be
 * called "words", so the first row decides. */
bool pack_is_words(Arena *arena, const char *path)
{
    if (!string_equal_folded(path_name(path), PACK_WORDS_FILE)) {
        return false;
    }
    Diagnostics ignored = {.arena = arena};
    Bytes start = file_peek(arena, path, HEADER_BYTES);
    const char *text = encoding_read_plainly(arena, &start, path, &ignored);
    CsvReader reader;
    return !text ||
           !csv_find_header(arena, arena_strndup(arena, text, strcspn(text, "\n")), &reader);
}

/* With `broken`, those that might be databases but are too damaged to tell. */
static StringList databases_in(Arena *arena, const char *folder, bool whole, bool broken)
{
    static const FileFormat ORDER[] = {FORMAT_JSON, FORMAT_XML, FORMAT_CSV, FORMAT_TSV,
                                       FORMAT_UNKNOWN};
    StringList paths = folder_list(arena, folder);
    StringList databases = {0};
    for (int rank = 0; rank < COUNT_OF(ORDER); rank++) {
        for (int i = 0; i < paths.count; i++) {
            const char *path = paths.at[i];
            if (file_format_of_path(path) != ORDER[rank] || !name_may_be_content(path) ||
                !file_is_regular(arena, path) || pack_is_words(arena, path)) {
                continue;
            }
            ContentKind kind = content_kind_of_file(arena, path);
            if ((whole && kind == CONTENT_DATABASE) ||
                (broken && kind == CONTENT_UNKNOWN && ORDER[rank] != FORMAT_UNKNOWN)) {
                LIST_PUSH(arena, &databases, path);
            }
        }
    }
    return databases;
}

/* Not one that is only the source of the pack's words or of a table beside it. */
static StringList workbooks_in(Arena *arena, const char *folder)
{
    StringList paths = folder_list(arena, folder);
    StringList workbooks = {0};
    for (int i = 0; i < paths.count; i++) {
        const char *table = string_format(arena, "%s.csv", path_stem(arena, paths.at[i]));
        if (name_is_workbook(paths.at[i]) && !string_equal_folded(table, PACK_WORDS_FILE) &&
            !file_is_regular(arena, path_join(arena, folder, table))) {
            LIST_PUSH(arena, &workbooks, paths.at[i]);
        }
    }
    return workbooks;
}

static StringList whole_texts_in(Arena *arena, const char *folder)
{
    return databases_in(arena, folder, true, false);
}

static StringList broken_texts_in(Arena *arena, const char *folder)
{
    return databases_in(arena, folder, false, true);
}

typedef StringList DatabaseFinder(Arena *arena, const char *folder);

static StringList folders_within(Arena *arena, StringList folders)
{
    StringList within = {0};
    for (int i = 0; i < folders.count; i++) {
        StringList paths = folder_list(arena, folders.at[i]);
        for (int j = 0; j < paths.count; j++) {
            /* The tables in assets/ have names in a column, as a database has. */
            if (!string_equal(path_name(paths.at[j]), "assets") &&
                !file_is_regular(arena, paths.at[j])) {
                LIST_PUSH(arena, &within, paths.at[j]);
            }
        }
    }
    return within;
}

/* Those that lie least deep, and no deeper than `depth` folders. */
static StringList nearest_databases(Arena *arena, const char *top, int depth, DatabaseFinder *find)
{
    StringList folders = {&top, 1, 1};
    StringList databases = {0};
    for (int level = 0; level <= depth && databases.count == 0; level++) {
        folders = level > 0 ? folders_within(arena, folders) : folders;
        for (int i = 0; i < folders.count; i++) {
            StringList found = find(arena, folders.at[i]);
            for (int j = 0; j < found.count; j++) {
                LIST_PUSH(arena, &databases, found.at[j]);
            }
        }
    }
    return databases;
}

bool pack_is_archive(const char *path)
{
    ArchivePath split;
    return path_split_at_archive(path, &split) && !*split.inner.text;
}

/* A list of recipes beside a database in the game's own shape is only the designer's notes. */
static StringList without_notes(Arena *arena, StringList databases)
{
    StringList kept = {0};
    for (int i = 0; databases.count > 1 && i < databases.count; i++) {
        if (!content_is_other_shape(arena, databases.at[i])) {
            LIST_PUSH(arena, &kept, databases.at[i]);
        }
    }
    return kept.count > 0 ? kept : databases;
}

StringList pack_databases(Arena *arena, const char *folder)
{
    int depth = pack_is_archive(folder) ? DEEPEST_WRAPPING : 0;
    DatabaseFinder *const finders[] = {whole_texts_in, workbooks_in, broken_texts_in};
    StringList databases = {0};
    for (int i = 0; i < COUNT_OF(finders) && databases.count == 0; i++) {
        databases = nearest_databases(arena, folder, depth, finders[i]);
    }
    return without_notes(arena, databases);
}

typedef struct {
    Arena *arena;
    Names taken;
    DatabaseEntryList entries;
} Listing;

static void add_entry(Listing *listing, const char *path, const char *plain, const char *fuller)
{
    const char *name = names_find(&listing->taken, plain) == NONE ? plain : fuller;
    for (int number = 2; names_find(&listing->taken, name) != NONE; number++) {
        name = string_format(listing->arena, "%s-%d", plain, number);
    }
    names_add(&listing->taken, name);
    LIST_PUSH(listing->arena, &listing->entries, (DatabaseEntry){name, path, name, NULL});
}

/* An archive that cannot be read is listed, so that its error is seen. */
static void list_pack(Listing *listing, const char *folder)
{
    Arena *arena = listing->arena;
    const char *name = pack_is_archive(folder) ? path_stem(arena, folder) : path_name(folder);
    if (!folder_check(folder, &(Diagnostics){.arena = arena})) {
        add_entry(listing, folder, name, path_name(folder));
    }
    StringList databases = pack_databases(arena, folder);
    for (int i = 0; i < databases.count; i++) {
        const char *fuller = path_join(arena, path_name(folder), path_name(databases.at[i]));
        add_entry(listing, databases.at[i], name, fuller);
    }
}

static void list_root(Listing *listing, const char *root)
{
    StringList loose = databases_in(listing->arena, root, true, true);
    for (int i = 0; i < loose.count; i++) {
        add_entry(listing, loose.at[i], database_stem(listing->arena, loose.at[i]),
                  path_name(loose.at[i]));
    }
    StringList paths = folder_list(listing->arena, root);
    for (int i = 0; i < paths.count; i++) {
        if (file_kind(paths.at[i]) == FILE_FOLDER) {
            list_pack(listing, paths.at[i]);
        }
    }
}

/* These come last, since a workbook may be only the source of the database that has its name. */
static void list_workbooks(Listing *listing, const char *root)
{
    StringList paths = folder_list(listing->arena, root);
    for (int i = 0; i < paths.count; i++) {
        const char *stem = path_stem(listing->arena, paths.at[i]);
        if (name_is_workbook(paths.at[i])) {
            add_entry(listing, paths.at[i], stem, path_name(paths.at[i]));
        }
    }
}

static const char *shipped_root(Arena *arena, const Library *library)
{
    return path_join(arena, library_folder(library, FOLDER_SHIPPED), "data");
}

DatabaseEntryList packs_list_databases(Arena *arena, const Library *library)
{
    Listing listing = {.arena = arena, .taken = names_create_folded(arena)};
    const char *shipped = shipped_root(arena, library);
    const char *added = library_folder(library, FOLDER_CONTENT);
    list_root(&listing, shipped);
    if (!file_same(shipped, added)) {
        list_root(&listing, added);
    }
    list_workbooks(&listing, shipped);
    if (!file_same(shipped, added)) {
        list_workbooks(&listing, added);
    }
    return listing.entries;
}

static bool is_root(Arena *arena, const Library *library, const char *folder)
{
    return file_same(folder, shipped_root(arena, library)) ||
           file_same(folder, library_folder(library, FOLDER_CONTENT));
}

static const char *folder_above(Arena *arena, const char *folder)
{
    return path_folder(arena, path_absolute(arena, folder));
}

bool pack_is_listed(Arena *arena, const Library *library, const char *folder)
{
    const char *archive = path_archive(arena, folder);
    return is_root(arena, library, folder_above(arena, archive ? archive : folder));
}

/* Among several databases in an ordinary folder, there is no telling whose the maps are. One
 * database in several formats is still one. */
static bool is_in_pack(Arena *arena, const Library *library, const char *database)
{
    const char *folder = path_folder(arena, database);
    if (is_root(arena, library, folder)) {
        return false;
    }
    if (path_archive(arena, folder) || pack_is_listed(arena, library, folder)) {
        return true;
    }
    const char *stem = database_stem(arena, database);
    StringList databases = without_notes(arena, databases_in(arena, folder, true, false));
    for (int i = 0; i < databases.count; i++) {
        if (!string_equal(database_stem(arena, databases.at[i]), stem)) {
            return false;
        }
    }
    return true;
}

static bool holds_words_or_assets(Arena *arena, const char *folder)
{
    return file_kind(path_join(arena, folder, "assets")) == FILE_FOLDER ||
           file_kind(path_join(arena, folder, PACK_WORDS_FILE)) == FILE_REGULAR;
}

const char *pack_folder(Arena *arena, const Library *library, const char *database)
{
    const char *folder = path_folder(arena, database);
    const char *stem = database_stem(arena, database);
    const char *namesake = path_join(arena, folder, stem);
    if (name_is_plain(stem) && holds_words_or_assets(arena, namesake) &&
        whole_texts_in(arena, namesake).count + broken_texts_in(arena, namesake).count == 0) {
        return namesake;
    }
    return is_root(arena, library, folder) ? NULL : folder;
}

/* The levels/ beside a data/ that holds the database, or NULL. */
static const char *levels_beside(Arena *arena, const Library *library, const char *database)
{
    const char *folder = path_folder(arena, database);
    if (string_equal(path_name(folder), "data")) {
        return path_join(arena, path_folder(arena, folder), "levels");
    }
    return is_root(arena, library, folder) ? path_join(arena, folder_above(arena, folder), "levels")
                                           : NULL;
}

static bool exists(const char *database)
{
    return database && file_kind(database) == FILE_REGULAR;
}

StringList pack_map_folders(Arena *arena, const Library *library, const char *database)
{
    StringList folders = {0};
    if (!exists(database)) {
        return folders;
    }
    const char *folder = path_folder(arena, database);
    const char *stem = database_stem(arena, database);
    const char *levels = levels_beside(arena, library, database);
    if (levels) {
        LIST_PUSH(arena, &folders, path_join(arena, levels, stem));
    }
    LIST_PUSH(arena, &folders, path_join(arena, path_join(arena, folder, "levels"), stem));
    if (is_in_pack(arena, library, database)) {
        LIST_PUSH(arena, &folders, folder);
        LIST_PUSH(arena, &folders, path_join(arena, folder, "maps"));
        LIST_PUSH(arena, &folders, path_join(arena, folder, "levels"));
    }
    return folders;
}

StringList pack_room_folders(Arena *arena, const Library *library, const char *database)
{
    StringList folders = {0};
    if (!exists(database)) {
        return folders;
    }
    const char *folder = path_folder(arena, database);
    const char *levels = levels_beside(arena, library, database);
    if (levels) {
        LIST_PUSH(arena, &folders, path_join(arena, levels, "rooms"));
        LIST_PUSH(arena, &folders, path_join(arena, levels, database_stem(arena, database)));
    }
    if (is_in_pack(arena, library, database)) {
        LIST_PUSH(arena, &folders, folder);
        LIST_PUSH(arena, &folders, path_join(arena, folder, "rooms"));
        LIST_PUSH(arena, &folders, path_join(arena, folder, "levels/rooms"));
    }
    return folders;
}

const char *pack_holding(Arena *arena, const char *file)
{
    if (pack_is_words(arena, file)) {
        return path_folder(arena, file);
    }
    const char *folder = path_folder(arena, file);
    for (int depth = 0; depth < DEEPEST_ASSET; depth++) {
        bool is_assets = string_equal(path_name(folder), "assets");
        folder = path_folder(arena, folder);
        if (is_assets) {
            return folder;
        }
    }
    return NULL;
}
