/* Reading, safely replacing and listing files. What needs no arena or message is in
 * platform/files.h.
 *
 * An archive named *.zip counts as a folder, whose files can be listed, read and written.
 *
 * Results belong to the arena passed in. Failures are reported against the path. */
#pragma once

#include "base/bytes.h"
#include "base/diagnostics.h"
#include "base/path.h"
#include "platform/files.h"

typedef enum {
    BACKUP_NONE,
    BACKUP_KEEP /* What the file held before stays at file_backup_path. */
} Backup;

/* Follows links. */
FileKind file_kind(const char *path);

/* Quicker than file_kind for one file after another in an archive. */
bool file_is_regular(Arena *arena, const char *path);

/* Whether both paths lead to one file or folder. */
bool file_same(const char *a, const char *b);

/* False, with an error that names the limit, past LIMIT_FILE_BYTES. */
bool file_within_limit(size_t size, const char *path, Diagnostics *diagnostics);

/* Reads a regular file of at most LIMIT_FILE_BYTES. A NUL follows the bytes. */
bool file_read(Arena *arena, const char *path, Bytes *bytes, Diagnostics *diagnostics);

/* Up to `most` bytes from the start of a regular file; none where it cannot be read. */
Bytes file_peek(Arena *arena, const char *path, size_t most);

/* Copies a file, or a whole archive, to a folder that exists. */
bool file_copy(const char *from, const char *to, Backup backup, Diagnostics *diagnostics);

/* After a crash or a failure the file holds all of its old content or all of the new. Its
 * permissions stay, and a link is written through. The folder must exist, and is swept. */
bool file_write(const char *path, Bytes bytes, Backup backup, Diagnostics *diagnostics);

/* Likewise, but never in place of anything: if the name is taken, even by another program at the
 * same moment, it is false with no error. */
bool file_create(const char *path, Bytes bytes, Diagnostics *diagnostics);

/* True if it is gone, or never was. */
bool file_remove(const char *path, Diagnostics *diagnostics);

/* Renames a file or a folder, in place of any file at `to`. */
bool file_move(const char *from, const char *to, Diagnostics *diagnostics);

const char *file_backup_path(Arena *arena, const char *path);

/* Changes when the file is edited, replaced or removed, or its archive is. 0 where it is missing.
 */
uint64_t file_stamp(const char *path);

/* When it was last written. Zero where it is missing. */
FileTime file_time(const char *path);

/* The paths of a folder's entries, hidden ones aside, in byte order. None if it is missing. */
StringList folder_list(Arena *arena, const char *folder);

/* False, with an error, if the path is or goes into an archive that cannot be read. Such a one
 * otherwise seems empty. */
bool folder_check(const char *folder, Diagnostics *diagnostics);

/* Makes the folder and any that are missing above it. */
bool folder_make(const char *folder, Diagnostics *diagnostics);

/* Makes programs take turns at reading a folder's files and then changing them. It is
 * folder_try_lock, but waits for seconds before it is refused. */
FolderLock folder_lock(const char *folder);
