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

bool own_file_write(const char *path, const Text *text, bool *damaged, Diagnostics *diagnostics)
{
    Backup backup = *damaged ? BACKUP_KEEP : BACKUP_NONE;
    bool written = folder_make(path_folder(diagnostics->arena, path), diagnostics) &&
                   file_write(path, bytes_of_text(text), backup, diagnostics);
    *damaged = *damaged && !written;
    return written;
}
