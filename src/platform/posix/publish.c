/* Safe writes: the bytes go to a temporary file, which takes the real name once it is whole. */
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

#include "platform/files.h"

/* Between them come the writer's process number, a dash and a count. */
#define TEMPORARY_PREFIX ".crumbwitch-"
#define TEMPORARY_SUFFIX ".tmp"
#define DIGITS "0123456789"

enum {
    MOST_TEMPORARY_NAMES = 1000,
    MOST_PROCESS_DIGITS = 9,
    LONGEST_WRITE_SECONDS = 3600,
};

/* Whether snprintf, which returned `length`, had room. */
static bool fits(int length)
{
    return length >= 0 && length < MOST_PATH_BYTES;
}

/* 0 unless the name is exactly that of a temporary file. */
static pid_t writer_of(const char *name)
{
    if (strncmp(name, TEMPORARY_PREFIX, strlen(TEMPORARY_PREFIX)) != 0) {
        return 0;
    }
    const char *process = name + strlen(TEMPORARY_PREFIX);
    size_t length = strspn(process, DIGITS);
    if (length > MOST_PROCESS_DIGITS || process[length] != '-') {
        return 0;
    }
    const char *count = process + length + 1;
    length = strspn(count, DIGITS);
    bool exact = length > 0 && strcmp(count + length, TEMPORARY_SUFFIX) == 0;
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

static void remove_if_abandoned(void *context, const char *name)
{
    const char *const *folder = context;
    PathBuffer path;
    pid_t writer = writer_of(name);
    if (writer > 0 && fits(snprintf(path.text, sizeof path.text, "%s/%s", *folder, name)) &&
        is_abandoned(path.text, writer)) {
        unlink(path.text);
    }
}

void folder_sweep(const char *folder)
{
    folder_visit(folder, remove_if_abandoned, &folder);
}

/* Unlike mkstemp, this leaves a new file's permissions to the umask. */
static int open_temporary(const char *folder, PathBuffer *path, int *descriptor)
{
    int cause = EEXIST;
    for (int i = 0; i < MOST_TEMPORARY_NAMES && cause == EEXIST; i++) {
        if (!fits(snprintf(path->text, sizeof path->text,
                           "%s/" TEMPORARY_PREFIX "%ld-%d" TEMPORARY_SUFFIX, folder, (long)getpid(),
                           i))) {
            return ENAMETOOLONG;
        }
        *descriptor = open(path->text, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
        cause = *descriptor < 0 ? errno : 0;
    }
    return cause;
}

/* Only root can give a file away, but anyone can keep a group that they are in. Another group must
 * not come by the rights of the old one, so it gets those of everyone else. */
static void inherit_access(int descriptor, const struct stat *old)
{
    mode_t mode = old->st_mode & (S_IRWXU | S_IRWXG | S_IRWXO);
    if (fchown(descriptor, old->st_uid, old->st_gid) != 0 &&
        fchown(descriptor, (uid_t)-1, old->st_gid) != 0) {
        mode = (mode & (S_IRWXU | S_IRWXO)) | (mode & S_IRWXO) << 3;
    }
    (void)fchmod(descriptor, mode);
}

static int write_all(int descriptor, const char *bytes, size_t length)
{
    for (size_t done = 0; done < length;) {
        ssize_t put = write(descriptor, bytes + done, length - done);
        if (put >= 0) {
            done += (size_t)put;
        } else if (errno != EINTR) {
            return errno;
        }
    }
    return fsync(descriptor) == 0 ? 0 : errno;
}

/* A link fails where the name is taken. With no hard links, the best there is is to look first. */
static int rename_unless_taken(const char *temporary, const char *path)
{
    int cause = file_link(temporary, path);
    if (cause == 0) {
        unlink(temporary);
        return 0;
    }
    return cause == EEXIST || access(path, F_OK) == 0 ? EEXIST : file_rename(temporary, path);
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

int file_publish(const char *path, const char *bytes, size_t length, bool replace)
{
    /* The folder ends in ".", so that the root and a bare name need no cases of their own. */
    const char *slash = strrchr(path, '/');
    PathBuffer folder;
    if (!fits(snprintf(folder.text, sizeof folder.text, "%.*s.",
                       slash ? (int)(slash + 1 - path) : 0, path))) {
        return ENAMETOOLONG;
    }
    folder_sweep(folder.text);
    PathBuffer temporary;
    int descriptor = -1;
    int cause = open_temporary(folder.text, &temporary, &descriptor);
    if (cause != 0) {
        return cause;
    }
    (void)flock(descriptor, LOCK_EX);
    struct stat old;
    if (stat(path, &old) == 0) {
        inherit_access(descriptor, &old);
    }
    cause = write_all(descriptor, bytes, length);
    if (cause == 0) {
        cause = (replace ? file_rename : rename_unless_taken)(temporary.text, path);
    }
    if (cause != 0) {
        unlink(temporary.text);
    }
    close(descriptor); /* Last, since it ends the lock. The fsync has told of any failure. */
    if (cause == 0) {
        sync_folder(folder.text);
    }
    return cause;
}
