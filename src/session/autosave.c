#include "session/autosave.h"

#include "session/endings.h"
#include "session/slot_files.h"

struct Autosave {
    Arena *arena;
    const Library *library;
    const char *folder;
    Run *run;
    const char *path;
    uint64_t of_file; /* The fingerprint of the slot, as last read or written. */
    uint64_t of_run; /* That of the run's save then, which differs if the file's format is older. */
    bool won;
    bool failing;
};

static uint64_t fingerprint_run(const Autosave *autosave)
{
    Text text = {.arena = arena_child(autosave->arena)};
    save_write(&text, autosave->run);
    uint64_t fingerprint = slot_fingerprint(bytes_of_text(&text));
    arena_destroy(text.arena);
    return fingerprint;
}

Autosave *autosave_begin(Arena *arena, const Library *library, Run *run)
{
    Autosave *autosave = ARENA_NEW(arena, Autosave, 1);
    *autosave = (Autosave){.arena = arena,
                           .library = library,
                           .folder = library_folder(library, FOLDER_SAVES),
                           .run = run,
                           .won = run_status(run).won};
    autosave->of_run = fingerprint_run(autosave);
    return autosave;
}

static const char *find_file(Arena *arena, const Library *library, const char *file,
                             Diagnostics *diagnostics)
{
    const char *folder = library_folder(library, FOLDER_SAVES);
    if (file) {
        const char *inside = path_join(arena, folder, file);
        bool is_inside = file_kind(file) == FILE_MISSING && file_kind(inside) != FILE_MISSING;
        return is_inside ? inside : arena_strdup(arena, file);
    }
    const Slot *newest = slots_newest_unfinished(arena, library);
    if (!newest) {
        diagnose_error(diagnostics, (Location){.file = folder},
                       "there is no saved game that is unfinished; start one with 'crumbwitch "
                       "play', or name a file");
    }
    return newest ? newest->path : NULL;
}

Autosave *autosave_open(Arena *arena, const Library *library, const char *file,
                        Diagnostics *diagnostics)
{
    Slot slot = {.path = find_file(arena, library, file, diagnostics)};
    Run *run = slot.path ? slot_open(arena, &slot, diagnostics) : NULL;
    if (!run) {
        return NULL;
    }
    Autosave *autosave = autosave_begin(arena, library, run);
    if (slot.health == SLOT_SOUND && slot_path_is_ours(arena, autosave->folder, slot.path)) {
        slot_rescue_copy(arena, slot.path);
        autosave->path = slot.path;
        autosave->of_file = slot.fingerprint;
    }
    return autosave;
}

Run *autosave_run(const Autosave *autosave)
{
    return autosave->run;
}

const char *autosave_path(const Autosave *autosave)
{
    return autosave->path;
}

bool autosave_has_changes(const Autosave *autosave)
{
    return fingerprint_run(autosave) != autosave->of_run;
}

/* For a run with no changes. Another copy may have played on from here, which loses nothing. */
static bool is_still_kept(const Autosave *autosave, Arena *scratch)
{
    if (slot_fingerprint_file(scratch, autosave->path) == autosave->of_file) {
        return true;
    }
    Slot slot = {.path = autosave->path};
    slot_examine(scratch, &slot);
    return slot.health == SLOT_SOUND &&
           string_equal(slot.share_code, run_game(autosave->run)->share_code);
}

static bool write_new_slot(Autosave *autosave, Bytes bytes, Diagnostics *diagnostics)
{
    int errors = diagnostics->errors;
    for (int number = 1; diagnostics->errors == errors; number++) {
        const char *path = slot_free_path(diagnostics->arena, autosave->folder, &number);
        if (!file_create(path, bytes, diagnostics)) {
            continue;
        }
        if (autosave->path) {
            diagnose_warning(diagnostics, (Location){.file = autosave->path},
                             "another program has changed, deleted or held on to this save; this "
                             "game goes on as %s",
                             path_name(path));
        }
        autosave->path = arena_strdup(autosave->arena, path);
        return true;
    }
    return false;
}

static bool write_slot(Autosave *autosave, Bytes bytes, Diagnostics *diagnostics)
{
    const char *folder = autosave->folder;
    if (!save_fits(bytes, autosave->path ? autosave->path : folder, diagnostics) ||
        !folder_make(folder, diagnostics)) {
        return false;
    }
    FolderLock lock = folder_lock(folder);
    bool is_ours = autosave->path && !lock.refused &&
                   slot_fingerprint_file(diagnostics->arena, autosave->path) == autosave->of_file;
    bool written = is_ours ? file_write(autosave->path, bytes, BACKUP_KEEP, diagnostics)
                           : write_new_slot(autosave, bytes, diagnostics);
    folder_unlock(lock);
    return written;
}

static bool store(Autosave *autosave, StoreReason reason, Diagnostics *diagnostics)
{
    Text text = {.arena = diagnostics->arena};
    save_write(&text, autosave->run);
    uint64_t fingerprint = slot_fingerprint(bytes_of_text(&text));
    if (fingerprint == autosave->of_run && reason != STORE_ON_REQUEST &&
        (!autosave->path || is_still_kept(autosave, diagnostics->arena))) {
        return true;
    }
    if (!write_slot(autosave, bytes_of_text(&text), diagnostics)) {
        return false;
    }
    autosave->of_run = autosave->of_file = fingerprint;
    return true;
}

/* Once for a game, however often the last move is undone and made again. */
static void note_win(Autosave *autosave, Diagnostics *diagnostics)
{
    if (!autosave->won && run_status(autosave->run).won) {
        autosave->won = true;
        Diagnostics faults = {.arena = diagnostics->arena};
        endings_record(autosave->library, autosave->run, &faults);
        diagnostics_append(diagnostics, &faults, true);
        slots_prune(diagnostics->arena, autosave->library);
    }
}

bool autosave_store(Autosave *autosave, StoreReason reason, Diagnostics *diagnostics)
{
    Diagnostics news = {.arena = arena_child(autosave->arena)};
    bool stored = store(autosave, reason, &news);
    note_win(autosave, &news);
    if (stored || reason != STORE_AFTER_MOVE || !autosave->failing) {
        diagnostics_append(diagnostics, &news, false);
    }
    autosave->failing = !stored;
    arena_destroy(news.arena);
    return stored;
}
