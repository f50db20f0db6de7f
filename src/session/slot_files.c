#include "session/slot_files.h"

#include <string.h>

#include "save/save.h"

#define STEM "autosave"
#define EXTENSION ".json"

enum {
    HEAD_BYTES = 128 /* In format 1 these hold the version and the share code. */
};

const char *slot_free_path(Arena *arena, const char *folder, int *number)
{
    for (;; ++*number) {
        const char *name =
            *number == 1 ? STEM EXTENSION : string_format(arena, STEM "-%d" EXTENSION, *number);
        const char *path = path_join(arena, folder, name);
        if (file_kind(path) == FILE_MISSING &&
            file_kind(file_backup_path(arena, path)) == FILE_MISSING) {
            return path;
        }
    }
}

bool slot_path_is_ours(Arena *scratch, const char *folder, const char *path)
{
    const char *stem = path_stem(scratch, path);
    uint64_t number = 0;
    bool named =
        string_equal(stem, STEM) || (string_starts_with(stem, STEM "-") &&
                                     string_to_whole_number(stem + strlen(STEM "-"), &number));
    return named && string_equal(path_extension(path), EXTENSION) &&
           file_same(path_folder(scratch, path), folder);
}

uint64_t slot_fingerprint(Bytes bytes)
{
    return hash_mix(hash_string(bytes.at), bytes.length) | 1U;
}

uint64_t slot_fingerprint_file(Arena *scratch, const char *path)
{
    Arena *arena = arena_child(scratch);
    Diagnostics unheeded = {.arena = arena};
    Bytes bytes;
    uint64_t fingerprint = file_read(arena, path, &bytes, &unheeded) ? slot_fingerprint(bytes) : 0;
    arena_destroy(arena);
    return fingerprint;
}

/* The heads settle nearly every case, so that listing the slots does not open them all. */
static bool holds_another_game(Arena *scratch, const char *copy, const char *path)
{
    const char *head = file_peek(scratch, copy, HEAD_BYTES).at;
    if (!strstr(head, "\"format\": 1,") ||
        string_equal(head, file_peek(scratch, path, HEAD_BYTES).at)) {
        return false;
    }
    Diagnostics unheeded = {.arena = scratch};
    const Run *earlier = save_read_file(scratch, copy, &unheeded);
    const Run *later = save_read_file(scratch, path, &unheeded);
    return earlier && later && !run_status(earlier).won &&
           !string_equal(run_game(earlier)->share_code, run_game(later)->share_code);
}

const char *slot_rescue_copy(Arena *arena, const char *path)
{
    Arena *scratch = arena_child(arena);
    const char *folder = path_folder(scratch, path);
    const char *copy = file_backup_path(scratch, path);
    uint64_t stamp = file_stamp(copy);
    const char *rescued = NULL;
    if (holds_another_game(scratch, copy, path)) {
        Diagnostics unheeded = {.arena = scratch};
        FolderLock lock = folder_lock(folder);
        const char *to = slot_free_path(arena, folder, &(int){1});
        if (!lock.refused && file_stamp(copy) == stamp && file_move(copy, to, &unheeded)) {
            rescued = to;
        }
        folder_unlock(lock);
    }
    arena_destroy(scratch);
    return rescued;
}
