#include "base/file.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/content_limits.h"
#include "base/hash.h"

enum {
    MOST_TEMPORARY_NAMES = 1000,
    PERMISSION_BITS = 0777
};

/* Our own words, since the system's depend on the locale and do not say what to do. */
static const struct {
    int number;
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
    {ESPIPE, "it is a pipe or a device; name an ordinary file"},
};

static bool fail(Diagnostics *diagnostics, const char *path, const char *action, int number)
{
    char system_words[128] = "";
    const char *words = strerror_r(number, system_words, sizeof system_words) == 0
                            ? system_words
                            : "the system gave no reason";
    for (int i = 0; i < COUNT_OF(CAUSES); i++) {
        if (CAUSES[i].number == number) {
            words = CAUSES[i].words;
        }
    }
    diagnose_error(diagnostics, (Location){.file = path}, "cannot %s: %s", action, words);
    return false;
}

FileKind file_kind(const char *path)
{
    struct stat status;
    if (stat(path, &status) != 0) {
        return FILE_MISSING;
    }
    if (S_ISDIR(status.st_mode)) {
        return FILE_FOLDER;
    }
    return S_ISREG(status.st_mode) ? FILE_REGULAR : FILE_SPECIAL;
}

bool file_is_link(const char *path)
{
    struct stat status;
    return lstat(path, &status) == 0 && S_ISLNK(status.st_mode);
}

/* These helpers return 0, or the number of the error. */
static int regular_size(const char *path, size_t *size)
{
    struct stat status;
    if (stat(path, &status) != 0) {
        return errno;
    }
    if (!S_ISREG(status.st_mode)) {
        return S_ISDIR(status.st_mode) ? EISDIR : ESPIPE;
    }
    *size = status.st_size > LIMIT_FILE_BYTES ? LIMIT_FILE_BYTES + 1 : (size_t)status.st_size;
    return 0;
}

static int read_start(Arena *arena, const char *path, size_t size, Bytes *bytes)
{
    char *buffer = arena_copy(arena, NULL, 0, size + 1, 1);
    int descriptor = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    if (descriptor < 0) {
        return errno;
    }
    size_t length = 0;
    int error = 0;
    while (length < size && error == 0) {
        ssize_t got = read(descriptor, buffer + length, size - length);
        if (got == 0) {
            break;
        }
        if (got > 0) {
            length += (size_t)got;
        } else if (errno != EINTR) {
            error = errno;
        }
    }
    close(descriptor);
    buffer[length] = '\0';
    *bytes = (Bytes){buffer, length};
    return error;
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
    int error = regular_size(path, &size);
    if (!file_within_limit(size, path, diagnostics)) {
        return false;
    }
    if (error == 0) {
        error = read_start(arena, path, size, bytes);
    }
    return error == 0 || fail(diagnostics, path, "read the file", error);
}

Bytes file_peek(Arena *arena, const char *path, size_t most)
{
    size_t size = 0;
    Bytes bytes = {"", 0};
    if (regular_size(path, &size) != 0 ||
        read_start(arena, path, size < most ? size : most, &bytes) != 0) {
        return (Bytes){"", 0};
    }
    return bytes;
}

static int write_all(int descriptor, Bytes bytes)
{
    for (size_t done = 0; done < bytes.length;) {
        ssize_t put = write(descriptor, bytes.at + done, bytes.length - done);
        if (put >= 0) {
            done += (size_t)put;
        } else if (errno != EINTR) {
            return errno;
        }
    }
    return fsync(descriptor) == 0 ? 0 : errno;
}

/* Unlike mkstemp, this leaves a new file's permissions to the umask. */
static int open_temporary(Arena *arena, const char *folder, const char **path)
{
    int descriptor = -1;
    for (int i = 0; i < MOST_TEMPORARY_NAMES; i++) {
        *path = string_format(arena, "%s/.crumbwitch-%ld-%d.tmp", folder, (long)getpid(), i);
        descriptor = open(*path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
        if (descriptor >= 0 || errno != EEXIST) {
            break;
        }
    }
    return descriptor;
}

/* Makes a rename last through a power cut, on the file systems that can. */
static void sync_folder(const char *folder)
{
    int descriptor = open(folder, O_RDONLY | O_CLOEXEC);
    if (descriptor >= 0) {
        (void)fsync(descriptor);
        close(descriptor);
    }
}

static int replace(Arena *arena, const char *path, Bytes bytes)
{
    const char *folder = path_folder(arena, path);
    const char *temporary = NULL;
    int descriptor = open_temporary(arena, folder, &temporary);
    if (descriptor < 0) {
        return errno;
    }
    struct stat old;
    if (stat(path, &old) == 0) {
        (void)fchmod(descriptor, old.st_mode & PERMISSION_BITS);
    }
    int error = write_all(descriptor, bytes);
    if (close(descriptor) != 0 && error == 0) {
        error = errno;
    }
    if (error == 0 && rename(temporary, path) != 0) {
        error = errno;
    }
    if (error != 0) {
        unlink(temporary);
        return error;
    }
    sync_folder(folder);
    return 0;
}

/* The file itself stays in place throughout. Not every file system has hard links. */
static int keep_backup(Arena *arena, const char *path, const char *backup, size_t size)
{
    unlink(backup);
    if (link(path, backup) == 0) {
        return 0;
    }
    Bytes bytes = {"", 0};
    int error = read_start(arena, path, size, &bytes);
    return error != 0 ? error : replace(arena, backup, bytes);
}

static int write_safely(Arena *arena, const char *path, Bytes bytes, Backup backup)
{
    const char *target = path_absolute(arena, path);
    size_t size = 0;
    int error = regular_size(target, &size);
    if (error == ENOENT) {
        return replace(arena, target, bytes);
    }
    if (error == 0 && access(target, W_OK) != 0) {
        error = errno;
    }
    if (error == 0 && backup == BACKUP_KEEP) {
        error = keep_backup(arena, target, file_backup_path(arena, path), size);
    }
    return error != 0 ? error : replace(arena, target, bytes);
}

bool file_write(const char *path, Bytes bytes, Backup backup, Diagnostics *diagnostics)
{
    Arena *scratch = arena_child(diagnostics->arena);
    int error = write_safely(scratch, path, bytes, backup);
    arena_destroy(scratch);
    return error == 0 || fail(diagnostics, path, "write the file", error);
}

bool file_move(const char *from, const char *to, Diagnostics *diagnostics)
{
    return rename(from, to) == 0 || fail(diagnostics, from, "move it", errno);
}

const char *file_backup_path(Arena *arena, const char *path)
{
    return string_format(arena, "%s.bak", path);
}

uint64_t file_stamp(const char *path)
{
    struct stat status;
    if (stat(path, &status) != 0) {
        return 0;
    }
    uint64_t stamp = hash_mix((uint64_t)status.st_ino, (uint64_t)status.st_size);
    stamp = hash_mix(stamp, (uint64_t)status.st_mtim.tv_sec);
    return hash_mix(stamp, (uint64_t)status.st_mtim.tv_nsec) | 1U;
}

bool file_same(const char *a, const char *b)
{
    struct stat first;
    struct stat second;
    return stat(a, &first) == 0 && stat(b, &second) == 0 && first.st_dev == second.st_dev &&
           first.st_ino == second.st_ino;
}

static int compare_strings(const void *a, const void *b)
{
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

StringList folder_list(Arena *arena, const char *folder)
{
    StringList paths = {0};
    DIR *entries = opendir(folder);
    if (!entries) {
        return paths;
    }
    for (const struct dirent *entry = readdir(entries); entry; entry = readdir(entries)) {
        if (entry->d_name[0] != '.') {
            LIST_PUSH(arena, &paths, path_join(arena, folder, entry->d_name));
        }
    }
    closedir(entries);
    if (paths.count > 1) {
        qsort(paths.at, (size_t)paths.count, sizeof *paths.at, compare_strings);
    }
    return paths;
}

bool folder_make(const char *folder, Diagnostics *diagnostics)
{
    char path[PATH_MAX];
    size_t length = strlen(folder);
    int error = length < sizeof path ? 0 : ENAMETOOLONG;
    for (size_t end = 1; end <= length && error == 0; end++) {
        if (end == length || folder[end] == '/') {
            memcpy(path, folder, end);
            path[end] = '\0';
            error = mkdir(path, PERMISSION_BITS) == 0 ? 0 : errno;
            error = file_kind(path) == FILE_FOLDER ? 0 : error;
        }
    }
    return error == 0 || fail(diagnostics, folder, "make the folder", error);
}

Bytes bytes_of_string(const char *string)
{
    return (Bytes){string, strlen(string)};
}
