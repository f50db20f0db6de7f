#include "support/zipped.h"

const char *zipped(Arena *arena, const char *path, const ZipFile *files, int count)
{
    Diagnostics found = {.arena = arena};
    Bytes archive;
    assert_true(zip_write(arena, files, count, path, &archive, &found));
    assert_true(folder_make(path_folder(arena, path), &found));
    assert_true(file_write(path, archive, BACKUP_NONE, &found));
    return path;
}
