#include "base/file.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "base/content_limits.h"
#include "base/hash.h"
#include "platform/system.h"

enum {
    LOCK_WAIT_MILLISECONDS = 2000
};

/* Our own words, since the system's depend on the locale and do not say what to do. */
static const struct {
    int cause;
    const char *words;
} CAUSES[] = {
    {ENOENT, "there is no such file or folder; check the path"},
    {ENOTDIR, "part of its path is not a folder; check the path"},
    {EACCES, "permission is denied; check the permissions of the file and its folder"},
    {EISDIR, "it is a folder; name a file"},
    {EEXIST, "a file of that name is in the way; move it"},
    {ENOSPC, "the disk is full; make some room"},
    {EROFS, "the disk is read-only; choose another place"},
    {ENAMETOOLONG, "its name is too long; choose a shorter one"},
    {ELOOP, "its links go round in a circle; mend or remove them"},
    {ESPIPE, "it is a pipe or a device; name an ordinary file"},
};

/* True for no cause. Otherwise it reports "cannot ACTION", and why. */
static bool succeeded(int cause, const char *action, const char *path, Diagnostics *diagnostics)
{
    if (cause == 0) {
        return true;
    }
    char room[128];
    const char *words = error_words(cause, room, sizeof room);
    for (int i = 0; i < COUNT_OF(CAUSES); i++) {
        words = CAUSES[i].cause == cause ? CAUSES[i].words : words;
    }
    diagnose_error(diagnostics, (Location){.file = path}, "cannot %s: %s", action, words);
    return false;
}

static FileStatus status_of(const char *path)
{
    FileStatus status;
    file_status(path, &status);
    return status;
}

FileKind file_kind(const char *path)
{
    return status_of(path).kind;
}

/* This and the other helpers that return an int give 0, or a cause of failure. */
static int measure_regular(const char *path, size_t *size)
{
    FileStatus status;
    int cause = file_status(path, &status);
    if (cause == 0 && status.kind != FILE_REGULAR) {
        return status.kind == FILE_FOLDER ? EISDIR : ESPIPE;
    }
    *size = status.size > LIMIT_FILE_BYTES ? LIMIT_FILE_BYTES + 1 : (size_t)status.size;
    return cause;
}

static int read_start(Arena *arena, const char *path, size_t size, Bytes *bytes)
{
    char *buffer = arena_copy(arena, NULL, 0, size + 1, 1);
    bytes->at = buffer;
    int cause = file_read_into(path, buffer, size, &bytes->length);
    buffer[bytes->length] = '\0';
    return cause;
}

bool file_within_limit(size_t size, const char *path, Diagnostics *diagnostics)
{
    if (size > LIMIT_FILE_BYTES) {
        diagnose_error(diagnostics, (Location){.file = path},
                       "the file is larger than the limit of %d MiB; make it smaller",
                       LIMIT_FILE_BYTES >> 20);
    }
    return size <= LIMIT_FILE_BYTES;
}

bool file_read(Arena *arena, const char *path, Bytes *bytes, Diagnostics *diagnostics)
{
    size_t size = 0;
    int cause = measure_regular(path, &size);
    if (!file_within_limit(size, path, diagnostics)) {
        return false;
    }
    if (cause == 0) {
        cause = read_start(arena, path, size, bytes);
    }
    return succeeded(cause, "read the file", path, diagnostics);
}

Bytes file_peek(Arena *arena, const char *path, size_t most)
{
    size_t size = 0;
    Bytes bytes = {"", 0};
    if (measure_regular(path, &size) != 0 ||
        read_start(arena, path, size < most ? size : most, &bytes) != 0) {
        return (Bytes){"", 0};
    }
    return bytes;
}

/* The file itself stays in place throughout. Not every file system has hard links. */
static int keep_backup(Arena *arena, const char *path, const char *backup, size_t size)
{
    file_unlink(backup);
    if (file_link(path, backup) == 0) {
        return 0;
    }
    Bytes bytes;
    int cause = read_start(arena, path, size, &bytes);
    return cause != 0 ? cause : file_publish(backup, bytes.at, bytes.length, true);
}

static int replace(Arena *arena, const char *path, Bytes bytes, Backup backup)
{
    PathBuffer followed;
    const char *target = followed.text;
    size_t size = 0;
    int cause = path_past_links(path, &followed);
    if (cause == 0) {
        cause = measure_regular(path, &size);
    }
    if (cause == ENOENT) {
        return file_publish(target, bytes.at, bytes.length, true);
    }
    if (cause == 0) {
        cause = file_check_writable(target);
    }
    if (cause == 0 && backup == BACKUP_KEEP) {
        cause = keep_backup(arena, target, file_backup_path(arena, path), size);
    }
    return cause != 0 ? cause : file_publish(target, bytes.at, bytes.length, true);
}

bool file_write(const char *path, Bytes bytes, Backup backup, Diagnostics *diagnostics)
{
    Arena *scratch = arena_child(diagnostics->arena);
    int cause = replace(scratch, path, bytes, backup);
    arena_destroy(scratch);
    return succeeded(cause, "write the file", path, diagnostics);
}

bool file_create(const char *path, Bytes bytes, Diagnostics *diagnostics)
{
    int cause = file_publish(path, bytes.at, bytes.length, false);
    return cause != EEXIST && succeeded(cause, "write the file", path, diagnostics);
}

bool file_move(const char *from, const char *to, Diagnostics *diagnostics)
{
    return succeeded(file_rename(from, to), "move it", from, diagnostics);
}

bool file_remove(const char *path, Diagnostics *diagnostics)
{
    int cause = file_unlink(path);
    return cause == ENOENT || succeeded(cause, "delete it", path, diagnostics);
}

const char *file_backup_path(Arena *arena, const char *path)
{
    return string_format(arena, "%s.bak", path);
}

uint64_t file_stamp(const char *path)
{
    FileStatus status = status_of(path);
    uint64_t stamp = hash_mix(status.serial, status.size);
    stamp = hash_mix(stamp, (uint64_t)status.written.seconds);
    stamp = hash_mix(stamp, (uint64_t)status.written.nanoseconds);
    return status.kind == FILE_MISSING ? 0 : stamp | 1U;
}

FileTime file_time(const char *path)
{
    return status_of(path).written;
}

typedef struct {
    Arena *arena;
    const char *folder;
    StringList paths;
} FolderListing;

static void list_entry(void *context, const char *name)
{
    FolderListing *listing = context;
    if (name[0] != '.') {
        const char *path = path_join(listing->arena, listing->folder, name);
        LIST_PUSH(listing->arena, &listing->paths, path);
    }
}

static int compare_strings(const void *a, const void *b)
{
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

StringList folder_list(Arena *arena, const char *folder)
{
    FolderListing listing = {.arena = arena, .folder = folder};
    folder_visit(folder, list_entry, &listing);
    StringList paths = listing.paths;
    if (paths.count > 1) {
        qsort(paths.at, (size_t)paths.count, sizeof *paths.at, compare_strings);
    }
    return paths;
}

bool folder_make(const char *folder, Diagnostics *diagnostics)
{
    return succeeded(folder_make_all(folder), "make the folder", folder, diagnostics);
}

FolderLock folder_lock(const char *folder)
{
    FolderLock lock = folder_try_lock(folder);
    for (int waited = 0; lock.refused && waited < LOCK_WAIT_MILLISECONDS; waited++) {
        system_pause(1);
        lock = folder_try_lock(folder);
    }
    return lock;
}
