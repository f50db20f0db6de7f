#include "platform/files.h"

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
#include <unistd.h>

enum {
    MOST_OPEN_FOLDERS = 4,
    MOST_LINKS = 40,
};

_Static_assert(MOST_PATH_BYTES >= PATH_MAX, "realpath may fill PATH_MAX bytes");

const char PATH_SEPARATORS[] = "/";

static int cause_of(int result)
{
    return result == 0 ? 0 : errno;
}

size_t path_root_length(const char *path)
{
    return path[0] == '/';
}

bool path_resolve(const char *path, PathBuffer *resolved)
{
    return realpath(path, resolved->text) != NULL;
}

int path_past_links(const char *path, PathBuffer *target)
{
    size_t kept = 0; /* The bytes of `target` that `path` is relative to. */
    PathBuffer link;
    for (int followed = 0; followed <= MOST_LINKS; followed++) {
        size_t length = strlen(path);
        if (kept + length >= sizeof target->text) {
            return ENAMETOOLONG;
        }
        memcpy(target->text + kept, path, length + 1);
        ssize_t got = readlink(target->text, link.text, sizeof link.text - 1);
        if (got < 0) {
            return 0;
        }
        link.text[got] = '\0';
        path = link.text;
        const char *slash = strrchr(target->text, '/');
        kept = slash && path[0] != '/' ? (size_t)(slash + 1 - target->text) : 0;
    }
    return ELOOP;
}

int file_status(const char *path, FileStatus *status)
{
    struct stat found;
    if (stat(path, &found) != 0) {
        *status = (FileStatus){.kind = FILE_MISSING};
        return errno;
    }
    FileKind irregular = S_ISDIR(found.st_mode) ? FILE_FOLDER : FILE_SPECIAL;
    *status = (FileStatus){.kind = S_ISREG(found.st_mode) ? FILE_REGULAR : irregular,
                           .size = (uint64_t)found.st_size,
                           .written = {found.st_mtim.tv_sec, (int)found.st_mtim.tv_nsec},
                           .serial = found.st_ino};
    return 0;
}

bool file_is_link(const char *path)
{
    struct stat status;
    return lstat(path, &status) == 0 && S_ISLNK(status.st_mode);
}

bool file_same_on_disk(const char *a, const char *b)
{
    struct stat first;
    struct stat second;
    return stat(a, &first) == 0 && stat(b, &second) == 0 && first.st_dev == second.st_dev &&
           first.st_ino == second.st_ino;
}

int file_read_into(const char *path, size_t offset, char *bytes, size_t room, size_t *length)
{
    *length = 0;
    /* Should it have become a pipe since the caller looked, opening it must not wait. */
    int descriptor = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    if (descriptor < 0) {
        return errno;
    }
    int cause = 0;
    while (*length < room && cause == 0) {
        ssize_t got = pread(descriptor, bytes + *length, room - *length, (off_t)(offset + *length));
        if (got == 0) {
            break;
        }
        if (got > 0) {
            *length += (size_t)got;
        } else if (errno != EINTR) {
            cause = errno;
        }
    }
    close(descriptor);
    return cause;
}

int file_check_writable(const char *path)
{
    return cause_of(access(path, W_OK));
}

int file_link(const char *path, const char *second)
{
    return cause_of(link(path, second));
}

int file_alias(const char *path, const char *alias)
{
    return cause_of(symlink(path, alias));
}

int file_rename(const char *from, const char *to)
{
    return cause_of(rename(from, to));
}

int file_unlink(const char *path)
{
    return cause_of(unlink(path));
}

void folder_visit(const char *folder, void (*visit)(void *context, const char *name), void *context)
{
    DIR *entries = opendir(folder);
    if (!entries) {
        return;
    }
    for (const struct dirent *entry = readdir(entries); entry; entry = readdir(entries)) {
        visit(context, entry->d_name);
    }
    closedir(entries);
}

int folder_make_all(const char *folder)
{
    PathBuffer above;
    size_t length = strlen(folder);
    int cause = length < sizeof above.text ? 0 : ENAMETOOLONG;
    for (size_t end = 1; end <= length && cause == 0; end++) {
        if (end == length || folder[end] == '/') {
            memcpy(above.text, folder, end);
            above.text[end] = '\0';
            cause = cause_of(mkdir(above.text, S_IRWXU));
            struct stat status;
            cause = stat(above.text, &status) == 0 && S_ISDIR(status.st_mode) ? 0 : cause;
        }
    }
    return cause;
}

int folder_make_unique(char *path)
{
    return mkdtemp(path) ? 0 : errno;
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
FolderLock folder_try_lock(const char *folder)
{
    int descriptor = open(folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (descriptor < 0) {
        return (FolderLock){0};
    }
    int cause = cause_of(flock(descriptor, LOCK_EX | LOCK_NB));
    if (cause != 0) {
        close(descriptor);
    }
    return (FolderLock){.held = cause == 0, .refused = cause == EWOULDBLOCK, .handle = descriptor};
}

void folder_unlock(FolderLock lock)
{
    if (lock.held) {
        close((int)lock.handle);
    }
}

const char *error_words(int cause, char *words, size_t room)
{
    return strerror_r(cause, words, room) == 0 ? words : "the system gave no reason";
}
