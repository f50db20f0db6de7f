#include "base/file.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "base/content_limits.h"
#include "base/hash.h"
#include "base/zip/mount.h"
#include "base/zip/writer.h"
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

/* That of its archive, for a file in one. */
static FileStatus status_of(const char *path)
{
    ArchivePath split;
    FileStatus status;
    file_status(path_split_at_archive(path, &split) ? split.archive.text : path, &status);
    return status;
}

static MountedFile find_in_archive(Arena *arena, const ArchivePath *path)
{
    return mount_find(arena, mount_open(arena, path->archive.text), path->inner.text);
}

typedef struct {
    Arena *arena;
    ArchivePath path;
    FileKind kind;
} KindQuestion;

static void answer_from_archive(void *context)
{
    KindQuestion *question = context;
    question->kind = find_in_archive(question->arena, &question->path).kind;
}

FileKind file_kind(const char *path)
{
    KindQuestion question = {.kind = FILE_MISSING};
    if (!path_split_at_archive(path, &question.path)) {
        return status_of(path).kind;
    }
    if (!*question.path.inner.text) {
        return FILE_FOLDER;
    }
    question.arena = arena_create();
    if (question.arena) {
        arena_guard(question.arena, answer_from_archive, &question);
    }
    arena_destroy(question.arena);
    return question.kind;
}

bool file_is_regular(Arena *arena, const char *path)
{
    ArchivePath split;
    return (path_split_at_archive(path, &split) ? find_in_archive(arena, &split).kind
                                                : status_of(path).kind) == FILE_REGULAR;
}

bool file_same(const char *a, const char *b)
{
    ArchivePath first;
    ArchivePath second;
    if (!path_split_at_archive(a, &first) || !path_split_at_archive(b, &second)) {
        return file_same_on_disk(a, b);
    }
    return string_equal(first.inner.text, second.inner.text) &&
           file_same_on_disk(first.archive.text, second.archive.text);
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
    int cause = file_read_into(path, 0, buffer, size, &bytes->length);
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

static bool read_from_disk(Arena *arena, const char *path, Bytes *bytes, Diagnostics *diagnostics)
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

bool file_read(Arena *arena, const char *path, Bytes *bytes, Diagnostics *diagnostics)
{
    ArchivePath split;
    if (!path_split_at_archive(path, &split)) {
        return read_from_disk(arena, path, bytes, diagnostics);
    }
    if (!mount_check(mount_open(arena, split.archive.text), diagnostics)) {
        return false;
    }
    MountedFile file = find_in_archive(arena, &split);
    if (!file.entry) {
        int cause = file.kind == FILE_FOLDER ? EISDIR : ENOENT;
        return succeeded(cause, "read the file", path, diagnostics);
    }
    return file_within_limit(file.entry->size, path, diagnostics) &&
           zip_read(arena, file.zip, file.entry, bytes, diagnostics);
}

static Bytes peek_in_archive(Arena *arena, const char *path, size_t most)
{
    Diagnostics ignored = {.arena = arena_child(arena)};
    Bytes whole = {"", 0};
    size_t length = file_read(ignored.arena, path, &whole, &ignored) ? whole.length : 0;
    length = length < most ? length : most;
    Bytes start = {arena_strndup(arena, whole.at, length), length};
    arena_destroy(ignored.arena);
    return start;
}

Bytes file_peek(Arena *arena, const char *path, size_t most)
{
    if (path_archive(arena, path)) {
        return peek_in_archive(arena, path, most);
    }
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

static bool write_in_archive(Arena *arena, const ArchivePath *path, Bytes bytes, Backup backup,
                             Diagnostics *diagnostics)
{
    const char *archive = path->archive.text;
    MountedFile earlier = find_in_archive(arena, path);
    ZipFile file = {arena_strdup(arena, earlier.entry ? earlier.entry->name : path->inner.text),
                    bytes};
    Bytes old = {0};
    Bytes fresh = {0};
    return succeeded(earlier.kind == FILE_FOLDER ? EISDIR : 0, "write the file", archive,
                     diagnostics) &&
           read_from_disk(arena, archive, &old, diagnostics) &&
           zip_replace(arena, old, &file, archive, &fresh, diagnostics) &&
           file_within_limit(fresh.length, archive, diagnostics) &&
           succeeded(replace(arena, archive, fresh, backup), "write the file", archive,
                     diagnostics);
}

bool file_write(const char *path, Bytes bytes, Backup backup, Diagnostics *diagnostics)
{
    Arena *scratch = arena_child(diagnostics->arena);
    ArchivePath split;
    bool written =
        path_split_at_archive(path, &split) && *split.inner.text
            ? write_in_archive(scratch, &split, bytes, backup, diagnostics)
            : succeeded(replace(scratch, path, bytes, backup), "write the file", path, diagnostics);
    arena_destroy(scratch);
    return written;
}

bool file_copy(const char *from, const char *to, Backup backup, Diagnostics *diagnostics)
{
    Arena *scratch = arena_child(diagnostics->arena);
    Bytes bytes = {0};
    bool copied = (file_is_regular(scratch, from) ? file_read : read_from_disk)(
                      scratch, from, &bytes, diagnostics) &&
                  file_write(to, bytes, backup, diagnostics);
    arena_destroy(scratch);
    return copied;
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
    ArchivePath split;
    if (path_split_at_archive(folder, &split)) {
        mount_visit(arena, mount_open(arena, split.archive.text), split.inner.text, list_entry,
                    &listing);
    } else {
        folder_visit(folder, list_entry, &listing);
    }
    StringList paths = listing.paths;
    if (paths.count > 1) {
        qsort(paths.at, (size_t)paths.count, sizeof *paths.at, compare_strings);
    }
    return paths;
}

bool folder_check(const char *folder, Diagnostics *diagnostics)
{
    ArchivePath split;
    return !path_split_at_archive(folder, &split) ||
           mount_check(mount_open(diagnostics->arena, split.archive.text), diagnostics);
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
