/* Reads zip archives, which packs and workbooks both are. Results belong to the arena passed in.
 *
 * No size that an archive declares is trusted: a file that unpacks to any other is damaged. */
#pragma once

#include "base/diagnostics.h"
#include "base/zip/directory.h"

typedef struct {
    const char *name; /* In UTF-8, with '/' between its parts. It never leads out of the archive. */
    size_t size;      /* Once unpacked. */
    size_t packed_size;
    size_t offset;
    uint32_t checksum;
    bool deflated;
} ZipEntry;

typedef struct {
    ZipSource source;
    LIST(ZipEntry) entries; /* Files alone, and not those that macOS adds. */
} Zip;

/* Whether the bytes start as an archive does. */
bool zip_is_archive(Bytes start);

/* Reads the list of files, and unpacks nothing. False, with an error, for an archive that is
 * damaged, encrypted or past a limit, or that holds a link or a name that leads out of it. */
bool zip_open_source(Arena *arena, ZipSource source, Zip *zip, Diagnostics *diagnostics);

/* Likewise for bytes in memory, which must last as long as `zip`. */
bool zip_open(Arena *arena, Bytes bytes, const char *file, Zip *zip, Diagnostics *diagnostics);

/* The last entry of that name, or else of that name in another case of ASCII letters, or NULL. */
const ZipEntry *zip_find(const Zip *zip, const char *name);

/* Unpacks a file. A NUL follows the bytes. */
bool zip_read(Arena *arena, const Zip *zip, const ZipEntry *entry, Bytes *bytes,
              Diagnostics *diagnostics);
