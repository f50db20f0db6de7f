/* Writes zip archives. They hold no time or owner, so the same files give the same bytes. */
#pragma once

#include "base/bytes.h"
#include "base/diagnostics.h"

typedef struct {
    const char *name; /* In UTF-8, with '/' between its parts. */
    Bytes bytes;
} ZipFile;

typedef LIST(ZipFile) ZipFileList;

/* Whether so many files of that size in all are within the limits. If not, it says which. */
bool zip_within_limits(int count, uint64_t size, const char *file, Diagnostics *diagnostics);

/* An archive of the files in their order, in `arena`. False, with an error against `file`, if the
 * reader would refuse it for its size. */
bool zip_write(Arena *arena, const ZipFile *files, int count, const char *file, Bytes *archive,
               Diagnostics *diagnostics);

/* The `old` archive with one file replaced or added. Everything else in it stays as it is, byte for
 * byte. False, with an error against `path`, if the reader would refuse either archive. */
bool zip_replace(Arena *arena, Bytes old, const ZipFile *file, const char *path, Bytes *archive,
                 Diagnostics *diagnostics);
