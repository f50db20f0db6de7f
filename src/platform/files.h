/* Files and folders as the system has them. base/file.h adds arenas, limits and messages.
 *
 * Paths are UTF-8 and files are bytes, whatever the system would prefer. A function that returns
 * an int gives 0, or the cause of its failure by the names in <errno.h>. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum {
    MOST_PATH_BYTES = 4096
};

typedef struct {
    char text[MOST_PATH_BYTES];
} PathBuffer;

typedef enum {
    FILE_MISSING,
    FILE_REGULAR,
    FILE_FOLDER,
    FILE_SPECIAL /* A pipe, a socket or a device. */
} FileKind;

typedef struct {
    int64_t seconds; /* Since 1970. */
    int nanoseconds;
} FileTime;

typedef struct {
    FileKind kind;
    uint64_t size;
    FileTime written;
    uint64_t serial; /* Changes when the file is replaced, or is always 0. It is no identity. */
} FileStatus;

typedef struct {
    bool held;
    bool refused; /* Another program has it, and may yet finish what it is doing. */
    intptr_t handle;
} FolderLock;

/* Each character that parts the names in a path. Every system takes '/'. */
extern const char PATH_SEPARATORS[];

/* The bytes of the "/" or "C:\" that a path starts with. 0 if it is relative. */
size_t path_root_length(const char *path);

/* Resolves links, "." and "..". False where the path does not exist. */
bool path_resolve(const char *path, PathBuffer *resolved);

/* The name that a write to `path` should go to: past every link, even if the last leads nowhere. */
int path_past_links(const char *path, PathBuffer *target);

/* Follows links. The status is zeroed on failure. */
int file_status(const char *path, FileStatus *status);

bool file_is_link(const char *path);

/* Whether both paths lead to one file or folder that exists. */
bool file_same_on_disk(const char *a, const char *b);

/* Reads from `offset` until the file ends or `room` is full. */
int file_read_into(const char *path, size_t offset, char *bytes, size_t room, size_t *length);

/* After a crash or a failure the file holds all of its old content or all of the new. Its
 * permissions stay, and so do its owner and group as far as the user may give it to them. Without
 * `replace`, a name that is taken gives EEXIST, even if another program takes it at the same
 * moment. */
int file_publish(const char *path, const char *bytes, size_t length, bool replace);

/* 0 if the user may write to the file, which file_publish does not ask. */
int file_check_writable(const char *path);

/* Gives a file a second name, where the file system can. */
int file_link(const char *path, const char *second);

/* Makes `alias` lead to a file or a folder, by a symbolic link or as near as the system has. */
int file_alias(const char *path, const char *alias);

/* Renames a file or a folder, in place of any file at `to`. */
int file_rename(const char *from, const char *to);

int file_unlink(const char *path);

/* Gives `visit` the name of each entry, in no order. It may be given "." and "..". */
void folder_visit(const char *folder, void (*visit)(void *context, const char *name),
                  void *context);

/* Makes the folder and any that are missing above it, for this user alone. Those that exist keep
 * their permissions. */
int folder_make_all(const char *folder);

/* Makes a folder for this user alone, changing the "XXXXXX" that ends `path` to make it new. */
int folder_make_unique(char *path);

/* Removes as much of the folder as it can. Links are removed, and not followed. */
void folder_remove(const char *folder);

/* Removes what file_publish left when it was cut short, and nothing that is still in use. */
void folder_sweep(const char *folder);

/* Does not wait. A lock ends with its program, and must not be nested. It is neither held nor
 * refused where the folder is missing, or its file system has no locks. */
FolderLock folder_try_lock(const char *folder);
void folder_unlock(FolderLock lock);

/* The system's own words for a cause of failure, in `words` or elsewhere. */
const char *error_words(int cause, char *words, size_t room);
