/* Putting a save on disk without ever losing another. */
#include "save/save.h"

#include "base/content_limits.h"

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

bool save_fits(Bytes bytes, const char *path, Diagnostics *diagnostics)
{
    if (bytes.length > LIMIT_FILE_BYTES) {
        diagnose_error(diagnostics, (Location){path, 0, NULL},
                       "the save would pass the limit of 64 MiB for a file, so was not written; "
                       "play a smaller world");
    }
    return bytes.length <= LIMIT_FILE_BYTES;
}

bool save_write_file(const char *path, Run *run, Diagnostics *diagnostics)
{
    if (file_kind(path) == FILE_REGULAR && !save_may_replace(diagnostics->arena, path)) {
        diagnose_error(diagnostics, (Location){path, 0, NULL},
                       "this is a damaged or newer save, or not a save at all, so it has not been "
                       "overwritten; choose another name, or remove it");
        return false;
    }
    Text text = {.arena = arena_child(diagnostics->arena)};
    save_write(&text, run);
    Backup backup = is_blank(text.arena, path) ? BACKUP_NONE : BACKUP_KEEP;
    bool written = save_fits(bytes_of_text(&text), path, diagnostics) &&
                   file_write(path, bytes_of_text(&text), backup, diagnostics);
    arena_destroy(text.arena);
    return written;
}
