/* Putting saves on disk without ever losing one: under a given name, and as the autosave. */
#include "play/autosave.h"

#include "base/content_limits.h"
#include "play/run/private.h"

enum {
    MOST_SLOTS = 100
};

static bool is_blank(Arena *scratch, const char *path)
{
    FileKind kind = file_kind(path);
    Diagnostics unheeded = {.arena = scratch};
    Bytes bytes;
    return kind == FILE_MISSING ||
           (file_peek(scratch, path, 1).length == 0 && file_read(scratch, path, &bytes, &unheeded));
}

bool save_may_replace(Arena *scratch, const char *path)
{
    Arena *arena = arena_child(scratch);
    Diagnostics unheeded = {.arena = arena};
    bool may = is_blank(arena, path) || save_read_file(arena, path, &unheeded);
    arena_destroy(arena);
    return may;
}

static bool replace(const char *path, Run *run, Diagnostics *diagnostics)
{
    Arena *scratch = arena_child(run->arena);
    Text text = {.arena = scratch};
    save_write(&text, run);
    bool fits = text.length <= LIMIT_FILE_BYTES;
    if (!fits) {
        diagnose_error(diagnostics, (Location){path, 0, NULL},
                       "the save would pass the limit of 64 MiB for a file, so was not written; "
                       "play a smaller world");
    }
    Backup backup = is_blank(scratch, path) ? BACKUP_NONE : BACKUP_KEEP;
    bool written = fits && file_write(path, bytes_of_text(&text), backup, diagnostics);
    arena_destroy(scratch);
    return written;
}

bool save_write_file(const char *path, Run *run, Diagnostics *diagnostics)
{
    if (file_kind(path) == FILE_REGULAR && !save_may_replace(run->arena, path)) {
        diagnose_error(diagnostics, (Location){path, 0, NULL},
                       "this is a damaged or newer save, or not a save at all, so it has not been "
                       "overwritten; choose another name, or remove it");
        return false;
    }
    return replace(path, run, diagnostics);
}

static const char *slot_path(Arena *arena, const Library *library, int slot)
{
    const char *name = slot == 1 ? "autosave.json" : string_format(arena, "autosave-%d.json", slot);
    return path_join(arena, library_folder(library, FOLDER_SAVES), name);
}

static bool slot_is_used(Arena *scratch, const char *path)
{
    return file_kind(path) != FILE_MISSING ||
           file_kind(file_backup_path(scratch, path)) != FILE_MISSING;
}

/* A new slot is only begun when the one before is unusable, so the last is the newest. */
static int newest_slot(Arena *scratch, const Library *library)
{
    int slot = MOST_SLOTS;
    while (slot > 1 && !slot_is_used(scratch, slot_path(scratch, library, slot))) {
        slot--;
    }
    return slot;
}

bool autosave_exists(const Autosave *autosave)
{
    Arena *scratch = arena_child(autosave->arena);
    int slot = newest_slot(scratch, autosave->library);
    bool exists = slot_is_used(scratch, slot_path(scratch, autosave->library, slot));
    arena_destroy(scratch);
    return exists;
}

Run *autosave_load(Autosave *autosave, Arena *arena, Diagnostics *diagnostics)
{
    const char *path = slot_path(arena, autosave->library, newest_slot(arena, autosave->library));
    Diagnostics faults = {.arena = arena};
    Run *run = save_read_file(arena, path, &faults);
    if (run) {
        return run;
    }
    Diagnostics unheeded = {.arena = arena};
    const char *copy = file_backup_path(arena, path);
    run = save_read_file(arena, copy, &unheeded);
    diagnostics_append(diagnostics, &faults, run != NULL);
    if (run) {
        diagnose_warning(diagnostics, (Location){copy, 0, NULL},
                         "carrying on from this, the last good copy; the last move may be missing");
    }
    return run;
}

/* An empty file is a damaged save here, since nobody else makes files of these names. */
static const char *usable_slot(Arena *scratch, const Library *library)
{
    for (int slot = newest_slot(scratch, library); slot <= MOST_SLOTS; slot++) {
        const char *path = slot_path(scratch, library, slot);
        if (file_kind(path) == FILE_MISSING ||
            (!is_blank(scratch, path) && save_may_replace(scratch, path))) {
            return path;
        }
    }
    return NULL;
}

static bool store(Autosave *autosave, Run *run, Diagnostics *diagnostics)
{
    const char *folder = library_folder(autosave->library, FOLDER_SAVES);
    if (!folder_make(folder, diagnostics)) {
        return false;
    }
    if (!autosave->path || file_stamp(autosave->path) != autosave->stamp) {
        const char *path = usable_slot(diagnostics->arena, autosave->library);
        if (!path) {
            diagnose_error(diagnostics, (Location){folder, 0, NULL},
                           "too many damaged saves are in the way; remove some");
            return false;
        }
        autosave->path = arena_strdup(autosave->arena, path);
    }
    bool stored = replace(autosave->path, run, diagnostics);
    autosave->stamp = file_stamp(autosave->path);
    return stored;
}

bool autosave_store(Autosave *autosave, Run *run, Diagnostics *diagnostics)
{
    Diagnostics faults = {.arena = arena_child(autosave->arena)};
    bool stored = store(autosave, run, &faults);
    if (!autosave->failing) {
        diagnostics_append(diagnostics, &faults, false);
    }
    autosave->failing = !stored;
    arena_destroy(faults.arena);
    return stored;
}
