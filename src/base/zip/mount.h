/* An archive on disk, seen as a folder. Nothing is unpacked until it is read, and then to memory.
 *
 * A path such as "tea.zip/rooms/hut.tmj" is taken apart by base/path.h, and base/file.h uses this
 * for whatever lies beyond the archive. */
#pragma once

#include "base/zip/reader.h"
#include "platform/files.h"

typedef struct Mount Mount;

/* The archive as it is now. It lasts until the next call with an arena of the same root, which
 * remembers it: asking again about the same archive costs next to nothing. */
const Mount *mount_open(Arena *arena, const char *archive);

/* False, with an error, if the archive cannot be read. It then holds nothing. */
bool mount_check(const Mount *mount, Diagnostics *diagnostics);

typedef struct {
    FileKind kind;
    const Zip *zip;
    const ZipEntry *entry; /* Of a regular file. */
} MountedFile;

/* `inner` has '/' between its parts, and is "" for the top. */
MountedFile mount_find(Arena *arena, const Mount *mount, const char *inner);

/* Gives `visit` the name of each entry of a folder, in no order. */
void mount_visit(Arena *arena, const Mount *mount, const char *inner,
                 void (*visit)(void *context, const char *name), void *context);
