#include "base/file_private.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#include "base/content_limits.h"
#include "base/hash.h"

enum {
    LOCK_TRIES = 2000,
    LOCK_PAUSE_NANOSECONDS = 1000000,
    MOST_OPEN_FOLDERS = 4,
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

bool file_fail(Diagnostics *diagnostics, const char *path, const char *action, int number)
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

int file_regular_size(const char *path, size_t *size)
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

int file_read_start(Arena *arena, const char *path, size_t size, Bytes *bytes)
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
    int error = file_regular_size(path, &size);
    if (!file_within_limit(size, path, diagnostics)) {
        return false;
    }
    if (error == 0) {
        error = file_read_start(arena, path, size, bytes);
    }
    return error == 0 || file_fail(diagnostics, path, "read the file", error);
}

Bytes file_peek(Arena *arena, const char *path, size_t most)
{
    size_t size = 0;
    Bytes bytes = {"", 0};
    if (file_regular_size(path, &size) != 0 ||
        file_read_start(arena, path, size < most ? size : most, &bytes) != 0) {
        return (Bytes){"", 0};
    }
    return bytes;
}

bool file_move(const char *from, const char *to, Diagnostics *diagnostics)
{
    return rename(from, to) == 0 || file_fail(diagnostics, from, "move it", errno);
}

bool file_remove(const char *path, Diagnostics *diagnostics)
{
    return unlink(path) == 0 || errno == ENOENT || file_fail(diagnostics, path, "delete it", errno);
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

FileTime file_time(const char *path)
{
    struct stat status;
    if (stat(path, &status) != 0) {
        return (FileTime){0};
    }
    return (FileTime){status.st_mtim.tv_sec, (int)status.st_mtim.tv_nsec};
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
    return error == 0 || file_fail(diagnostics, folder, "make the folder", error);
}

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *walk)
{
    (void)status, (void)type, (void)walk;
    remove(path);
    return 0;
}

void folder_remove(const char *folder)
{
    nftw(folder, remove_entry, MOST_OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS);
}

/* The lock is on the folder itself, so there is no file of it to be left behind. */
FolderLock folder_lock(const char *folder)
{
    FolderLock lock = {.descriptor = open(folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC)};
    for (int tries = 0; lock.descriptor >= 0 && tries < LOCK_TRIES; tries++) {
        if (flock(lock.descriptor, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK) {
            return lock;
        }
        nanosleep(&(struct timespec){0, LOCK_PAUSE_NANOSECONDS}, NULL);
    }
    lock.refused = lock.descriptor >= 0;
    return lock;
}

void folder_unlock(FolderLock lock)
{
    if (lock.descriptor >= 0) {
        close(lock.descriptor);
    }
}

Bytes bytes_of_string(const char *string)
{
    return (Bytes){string, strlen(string)};
}
