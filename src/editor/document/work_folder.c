#include "editor/document/work_folder.h"

#include <stdlib.h>
#include <string.h>

#include "base/names.h"
#include "content/csv.h"
#include "content/pack.h"
#include "content/table.h"
#include "run/options.h"

#define WORK_FOLDER_PREFIX "desk1-" /* The number is the version of the folder's layout. */

struct WorkFolder {
    const char *folder;
    FolderLock lock;
};

static const char *stem_of(ContentKind kind)
{
    return kind == CONTENT_MAP ? "map" : "database";
}

static const char *kept_path(Arena *arena, const char *folder, ContentKind kind,
                             const char *extension)
{
    return string_format(arena, "%s/%s.%s", folder, stem_of(kind), extension);
}

/* NULL if another editor holds it. */
static WorkFolder *take(Arena *arena, const char *folder)
{
    FolderLock lock = !file_is_link(folder) ? folder_try_lock(folder) : (FolderLock){0};
    if (!lock.held) {
        return NULL;
    }
    WorkFolder *work_folder = ARENA_NEW(arena, WorkFolder, 1);
    *work_folder = (WorkFolder){folder, lock};
    return work_folder;
}

WorkFolder *work_folder_create(Arena *arena, const char *parent, Diagnostics *diagnostics)
{
    if (!folder_make(parent, diagnostics)) {
        return NULL;
    }
    char *folder = string_format(arena, "%s/" WORK_FOLDER_PREFIX "XXXXXX", parent);
    int cause = folder_make_unique(folder);
    WorkFolder *work_folder = cause == 0 ? take(arena, folder) : NULL;
    if (!work_folder) {
        diagnose_error(diagnostics, (Location){.file = parent},
                       "copies of unsaved work cannot be kept here (%s); check its permissions",
                       cause == 0 ? "it cannot be locked" : strerror(cause));
    }
    return work_folder;
}

WorkFolder *work_folder_find_abandoned(Arena *arena, const char *parent)
{
    StringList folders = folder_list(arena, parent);
    for (int i = 0; i < folders.count; i++) {
        const char *folder = folders.at[i];
        WorkFolder *work_folder =
            string_starts_with(path_name(folder), WORK_FOLDER_PREFIX) ? take(arena, folder) : NULL;
        if (work_folder &&
            (file_kind(kept_path(arena, folder, CONTENT_DATABASE, "json")) == FILE_REGULAR ||
             file_kind(kept_path(arena, folder, CONTENT_MAP, "json")) == FILE_REGULAR)) {
            return work_folder;
        }
        work_folder_destroy(work_folder);
    }
    return NULL;
}

void work_folder_destroy(WorkFolder *work_folder)
{
    if (work_folder) {
        folder_remove(work_folder->folder);
        work_folder_abandon(work_folder);
    }
}

void work_folder_abandon(WorkFolder *work_folder)
{
    if (work_folder) {
        folder_unlock(work_folder->lock);
    }
}

/* `stale`, if given, is removed once the new copy is ready to be written. */
static bool write_copy(const Document *document, const char *path, const char *stale,
                       Diagnostics *diagnostics)
{
    Arena *scratch = arena_child(diagnostics->arena);
    Text text = {.arena = scratch};
    Diagnostics ignored = {.arena = scratch};
    document_write(&text, document, FORMAT_JSON, &ignored);
    bool written = (!stale || file_remove(stale, diagnostics)) &&
                   file_write(path, bytes_of_text(&text), BACKUP_NONE, diagnostics);
    arena_destroy(scratch);
    return written;
}

bool work_folder_keep(WorkFolder *work_folder, const Document *document, Diagnostics *diagnostics)
{
    const char *copy = kept_path(diagnostics->arena, work_folder->folder, document->kind, "json");
    const char *from = kept_path(diagnostics->arena, work_folder->folder, document->kind, "from");
    if (!document_is_modified(document)) {
        file_unlink(from);
        file_unlink(copy);
        return true;
    }
    if (!write_copy(document, copy, from, diagnostics)) {
        return false;
    }
    if (!document->path) {
        return true;
    }
    const char *origin = string_format(
        diagnostics->arena, "%llu %s",
        (unsigned long long)hash_bytes(document->on_disk.at, document->on_disk.length),
        document->path);
    return file_write(from, bytes_of_string(origin), BACKUP_NONE, diagnostics);
}

/* The file counts as known only if it still holds what the work was begun from. */
static void restore_origin(Document *document, const char *origin, Arena *scratch)
{
    const char *space = strchr(origin, ' ');
    uint64_t hash;
    if (!space ||
        !string_to_whole_number(arena_strndup(scratch, origin, (size_t)(space - origin)), &hash)) {
        return;
    }
    document->path = arena_strdup(document->arena, space + 1);
    Diagnostics ignored = {.arena = scratch};
    Bytes bytes;
    bool known = file_read(document->arena, document->path, &bytes, &ignored) &&
                 hash_bytes(bytes.at, bytes.length) == hash;
    document->on_disk = known ? bytes : bytes_of_string("");
}

Document *work_folder_recover(Arena *owner, const WorkFolder *work_folder, ContentKind kind,
                              Diagnostics *diagnostics)
{
    Arena *arena = diagnostics->arena;
    const char *copy = kept_path(arena, work_folder->folder, kind, "json");
    Bytes bytes;
    if (file_kind(copy) != FILE_REGULAR || !file_read(arena, copy, &bytes, diagnostics)) {
        return NULL;
    }
    Document *document = document_from_bytes(owner, bytes, copy, diagnostics);
    Diagnostics ignored = {.arena = arena};
    if (document &&
        file_read(arena, kept_path(arena, work_folder->folder, kind, "from"), &bytes, &ignored)) {
        restore_origin(document, bytes.at, arena);
    }
    if (document) {
        document->history.saved = NONE;
    }
    return document;
}

/* No link can lead into an archive, so what lies in one is copied. */
static void link_or_copy(Arena *arena, const char *from, const char *to, int depth)
{
    Diagnostics ignored = {.arena = arena};
    if (!path_archive(arena, from)) {
        file_alias(from, to);
    } else if (file_is_regular(arena, from)) {
        file_copy(from, to, BACKUP_NONE, &ignored);
    } else if (depth > 0 && folder_make(to, &ignored)) {
        StringList paths = folder_list(arena, from);
        for (int i = 0; i < paths.count; i++) {
            link_or_copy(arena, paths.at[i], path_join(arena, to, path_name(paths.at[i])),
                         depth - 1);
        }
    }
}

/* Where a link cannot be made, the game has stand-ins. */
static void link_belongings(Arena *arena, const char *from, const char *folder)
{
    StringList beside = folder_list(arena, from);
    for (int i = 0; i < beside.count; i++) {
        const char *name = path_name(beside.at[i]);
        if (path_has_extension(name, ".png") || name_is_tiled(name) ||
            string_equal(name, "sprites") || string_equal(name, "rooms") ||
            string_equal(name, "assets") || pack_is_words(arena, beside.at[i])) {
            link_or_copy(arena, beside.at[i], path_join(arena, folder, name), DEEPEST_ASSET);
        }
    }
}

/* Leaves out the ids that are `taken`, and adds the rest to them. */
static void add_words(Text *text, Names *taken, const char *path)
{
    static const char *const HEADINGS[] = {"id", "text", NULL};
    Diagnostics ignored = {.arena = text->arena};
    Table table = table_read_file(text->arena, path, HEADINGS, 2, &ignored);
    for (const TableRow *row = table.at; row < table.at + table.count; row++) {
        if (row->cells[0] && row->cells[1] && names_find(taken, row->cells[0]) == NONE) {
            names_add(taken, row->cells[0]);
            csv_add_cell(text, row->cells[0]);
            text_add(text, ",");
            csv_add_cell(text, row->cells[1]);
            text_add(text, "\n");
        }
    }
}

/* The copy that is played is no workbook, so its sheet of words joins the pack's. */
static void copy_words_sheet(Arena *arena, const char *workbook, const char *folder)
{
    Diagnostics ignored = {.arena = arena};
    const char *path = path_join(arena, folder, PACK_WORDS_FILE);
    Text text = {.arena = arena};
    Names taken = names_create(arena);
    text_add(&text, "id,text\n");
    add_words(&text, &taken, workbook);
    add_words(&text, &taken, path);
    file_remove(path, &ignored); /* Or the writing would follow the link to the designer's own. */
    file_write(path, bytes_of_text(&text), BACKUP_NONE, &ignored);
}

StringList work_folder_prepare_play(WorkFolder *work_folder, const Library *library,
                                    const Workspace *workspace, const char *seed,
                                    Diagnostics *diagnostics)
{
    Arena *arena = diagnostics->arena;
    const char *folder = path_join(arena, work_folder->folder, "play");
    const char *database = path_join(arena, folder, "playtest.json");
    const char *map = path_join(arena, folder, "playtest-map.json");
    bool grown = document_is_blank(workspace->map);
    folder_remove(folder);
    StringList words = {0};
    if (!folder_make(folder, diagnostics) ||
        !write_copy(workspace->database, database, NULL, diagnostics) ||
        (!grown && !write_copy(workspace->map, map, NULL, diagnostics))) {
        return words;
    }
    const char *original = workspace->database->path;
    const char *pack = original ? pack_folder(arena, library, original) : NULL;
    if (pack) {
        link_belongings(arena, pack, folder);
    }
    if (original) {
        link_belongings(arena, path_folder(arena, original), folder);
    }
    if (original && table_has_words_sheet(arena, original)) {
        copy_words_sheet(arena, original, folder);
    }
    const char *all[] = {"play", "--db", database, "--map", grown ? AUTO_MAP : map, "--seed", seed};
    for (int i = 0; i < COUNT_OF(all); i++) {
        LIST_PUSH(arena, &words, all[i]);
    }
    return words;
}

const char *work_folder_prepare_home(WorkFolder *work_folder, const char *settings,
                                     Diagnostics *diagnostics)
{
    Arena *arena = diagnostics->arena;
    const char *home = path_join(arena, path_folder(arena, work_folder->folder), "playtests");
    StringList files =
        folder_make(home, diagnostics) ? folder_list(arena, settings) : (StringList){0};
    for (int i = 0; i < files.count; i++) {
        Diagnostics ignored = {.arena = arena}; /* The game has defaults. */
        Bytes bytes;
        if (file_read(arena, files.at[i], &bytes, &ignored)) {
            file_write(path_join(arena, home, path_name(files.at[i])), bytes, BACKUP_NONE,
                       &ignored);
        }
    }
    return home;
}
