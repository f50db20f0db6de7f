/* Safe writes: the bytes go to a temporary file, which takes the real name once it is whole. */
#include "base/file_private.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

/* Between them come the writer's process number, a dash and a count. */
#define TEMPORARY_PREFIX ".crumbwitch-"
#define TEMPORARY_SUFFIX ".tmp"
#define DIGITS "0123456789"

enum {
    MOST_TEMPORARY_NAMES = 1000,
    MOST_PROCESS_DIGITS = 9,
    LONGEST_WRITE_SECONDS = 3600,
};

/* Gives a whole temporary file its real name, and fails as rename does. */
typedef int Publish(const char *temporary, const char *path);

/* 0 unless the name is exactly that of a temporary file. */
static pid_t writer_of(const char *name)
{
    if (!string_starts_with(name, TEMPORARY_PREFIX)) {
        return 0;
    }
    const char *process = name + strlen(TEMPORARY_PREFIX);
    size_t length = strspn(process, DIGITS);
    if (length > MOST_PROCESS_DIGITS || process[length] != '-') {
        return 0;
    }
    const char *count = process + length + 1;
    length = strspn(count, DIGITS);
    bool exact = length > 0 && string_equal(count + length, TEMPORARY_SUFFIX);
    return exact ? (pid_t)strtol(process, NULL, 10) : 0;
}

/* Neither sign of life is enough alone. A writer in another container or on another machine has
 * only its lock; one of the first release, or on a file system with no locks, only its number.
 * Numbers are used again, so one counts for a limited time. */
static bool is_abandoned(const char *path, pid_t writer)
{
    struct stat status;
    if (lstat(path, &status) != 0 || !S_ISREG(status.st_mode)) {
        return false;
    }
    bool running = kill(writer, 0) == 0 || errno != ESRCH;
    if (running && status.st_mtime > time(NULL) - LONGEST_WRITE_SECONDS) {
        return false;
    }
    int descriptor = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    if (descriptor < 0) {
        return false;
    }
    bool locked = flock(descriptor, LOCK_SH | LOCK_NB) != 0 && errno == EWOULDBLOCK;
    close(descriptor);
    return !locked;
}

void folder_sweep(Arena *scratch, const char *folder)
{
    DIR *entries = opendir(folder);
    if (!entries) {
        return;
    }
    for (const struct dirent *entry = readdir(entries); entry; entry = readdir(entries)) {
        pid_t writer = writer_of(entry->d_name);
        const char *path = writer > 0 ? path_join(scratch, folder, entry->d_name) : NULL;
        if (path && is_abandoned(path, writer)) {
            unlink(path);
        }
    }
    closedir(entries);
}

/* Unlike mkstemp, this leaves a new file's permissions to the umask. */
static int open_temporary(Arena *arena, const char *folder, const char **path)
{
    for (int i = 0; i < MOST_TEMPORARY_NAMES; i++) {
        *path = string_format(arena, "%s/" TEMPORARY_PREFIX "%ld-%d" TEMPORARY_SUFFIX, folder,
                              (long)getpid(), i);
        int descriptor = open(*path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
        if (descriptor >= 0) {
            (void)flock(descriptor, LOCK_EX);
            return descriptor;
        }
        if (errno != EEXIST) {
            break;
        }
    }
    return -1;
}

/* This and the helpers below return 0, or the number of the error. */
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

/* Makes a rename last through a power cut, on the file systems that can. */
static void sync_folder(const char *folder)
{
    int descriptor = open(folder, O_RDONLY | O_CLOEXEC);
    if (descriptor >= 0) {
        (void)fsync(descriptor);
        close(descriptor);
    }
}

static int write_through_temporary(Arena *arena, const char *path, Bytes bytes, Publish *publish)
{
    const char *folder = path_folder(arena, path);
    folder_sweep(arena, folder);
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
    if (error == 0 && publish(temporary, path) != 0) {
        error = errno;
    }
    if (error != 0) {
        unlink(temporary);
    }
    close(descriptor); /* Last, since it ends the lock. The fsync has told of any failure. */
    if (error == 0) {
        sync_folder(folder);
    }
    return error;
}

/* The file itself stays in place throughout. Not every file system has hard links. */
static int keep_backup(Arena *arena, const char *path, const char *backup, size_t size)
{
    unlink(backup);
    if (link(path, backup) == 0) {
        return 0;
    }
    Bytes bytes = {"", 0};
    int error = file_read_start(arena, path, size, &bytes);
    return error != 0 ? error : write_through_temporary(arena, backup, bytes, rename);
}

static int write_safely(Arena *arena, const char *path, Bytes bytes, Backup backup)
{
    const char *target = path_absolute(arena, path);
    size_t size = 0;
    int error = file_regular_size(target, &size);
    if (error == ENOENT) {
        return write_through_temporary(arena, target, bytes, rename);
    }
    if (error == 0 && access(target, W_OK) != 0) {
        error = errno;
    }
    if (error == 0 && backup == BACKUP_KEEP) {
        error = keep_backup(arena, target, file_backup_path(arena, path), size);
    }
    return error != 0 ? error : write_through_temporary(arena, target, bytes, rename);
}

bool file_write(const char *path, Bytes bytes, Backup backup, Diagnostics *diagnostics)
{
    Arena *scratch = arena_child(diagnostics->arena);
    int error = write_safely(scratch, path, bytes, backup);
    arena_destroy(scratch);
    return error == 0 || file_fail(diagnostics, path, "write the file", error);
}

/* A link fails where the name is taken. With no hard links, the best there is is to look first. */
static int rename_unless_taken(const char *temporary, const char *path)
{
    if (link(temporary, path) == 0) {
        unlink(temporary);
        return 0;
    }
    if (errno == EEXIST || file_kind(path) != FILE_MISSING) {
        errno = EEXIST;
        return -1;
    }
    return rename(temporary, path);
}

bool file_create(const char *path, Bytes bytes, Diagnostics *diagnostics)
{
    Arena *scratch = arena_child(diagnostics->arena);
    int error = write_through_temporary(scratch, path, bytes, rename_unless_taken);
    arena_destroy(scratch);
    return error == 0 || (error != EEXIST && file_fail(diagnostics, path, "write the file", error));
}
