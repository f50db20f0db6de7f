#include "editor/document/recent.h"

#include <string.h>

#include "base/file.h"

#define RECENT_FILE "editor-recent.txt"
#define RECENT_HEADING "crumbwitch recent files 1\n"

enum {
    MOST_RECENT = 10,
    MOST_BYTES = 65536
};

StringList recent_list(Arena *arena, const char *folder)
{
    Bytes bytes = file_peek(arena, path_join(arena, folder, RECENT_FILE), MOST_BYTES);
    const char *at = bytes.length > 0 ? arena_strndup(arena, bytes.at, bytes.length) : "";
    StringList paths = {0};
    if (!string_starts_with(at, RECENT_HEADING)) {
        return paths;
    }
    for (at += strlen(RECENT_HEADING); *at && paths.count < MOST_RECENT; at += strspn(at, "\n")) {
        size_t length = strcspn(at, "\n");
        const char *path = arena_strndup(arena, at, length);
        if (file_kind(path) == FILE_REGULAR) {
            LIST_PUSH(arena, &paths, path);
        }
        at += length;
    }
    return paths;
}

void recent_add(Arena *scratch, const char *folder, const char *path)
{
    Diagnostics ignored = {.arena = scratch};
    if (!folder_make(folder, &ignored)) {
        return;
    }
    FolderLock lock = folder_lock(folder);
    StringList earlier = recent_list(scratch, folder);
    Text text = {.arena = scratch};
    text_addf(&text, RECENT_HEADING "%s\n", path);
    for (int i = 0; i < earlier.count; i++) {
        if (!string_equal(earlier.at[i], path)) {
            text_addf(&text, "%s\n", earlier.at[i]);
        }
    }
    file_write(path_join(scratch, folder, RECENT_FILE), bytes_of_text(&text), BACKUP_NONE,
               &ignored);
    folder_unlock(lock);
}
