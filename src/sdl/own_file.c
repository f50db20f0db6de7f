#include "sdl/own_file.h"

const Json *own_file_read(const char *path, int version, Diagnostics *diagnostics)
{
    if (file_kind(path) == FILE_MISSING) {
        return NULL;
    }
    const Json *root = json_read_file(diagnostics->arena, path, diagnostics);
    int64_t format = 0;
    if (root && !json_integer(json_get(root, "format"), version, version, &format)) {
        diagnose_error(diagnostics, (Location){.file = path, .line = root->line},
                       "'format' is not %d, so the file is damaged or from a newer Crumbwitch",
                       version);
        return NULL;
    }
    return root;
}

bool own_file_change(const char *path, OwnFileChange *change, void *context,
                     Diagnostics *diagnostics)
{
    const char *folder = path_folder(diagnostics->arena, path);
    if (!folder_make(folder, diagnostics)) {
        return false;
    }
    FolderLock lock = folder_lock(folder);
    Text text = {.arena = diagnostics->arena};
    Backup backup = change(context, path, &text) ? BACKUP_NONE : BACKUP_KEEP;
    bool written = file_write(path, bytes_of_text(&text), backup, diagnostics);
    folder_unlock(lock);
    return written;
}
