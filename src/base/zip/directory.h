/* Finds and reads the records of an archive, and judges none of them. */
#pragma once

#include "base/bytes.h"

/* Where an archive's bytes come from. */
typedef struct {
    const char *file; /* For messages. */
    size_t size;
    const void *context;
    /* Asked only for what lies within `size`. NULL if it cannot be read. */
    const char *(*fetch)(Arena *arena, const void *context, size_t offset, size_t length);
} ZipSource;

/* Its place, as the end record gives it. */
typedef struct {
    uint64_t count;
    uint64_t length;
    uint64_t offset;
    Bytes comment; /* Of the whole archive. */
} ZipDirectory;

/* An entry of the directory, as it is written. Its bytes are the directory's own. */
typedef struct {
    uint64_t system, flags, method, checksum, packed_size, size, mode, offset;
    Bytes name;
    Bytes offset_field;
    Bytes whole;
} ZipRecord;

/* The bytes must last as long as the source. */
ZipSource zip_source_of(Bytes bytes, const char *file);

/* Whether it starts as an archive does. */
bool zip_source_is_archive(Arena *arena, const ZipSource *source);

bool zip_find_directory(Arena *arena, const ZipSource *source, ZipDirectory *directory);

/* As many records as the directory says that it has. NULL if it has more or fewer. */
const ZipRecord *zip_fetch_records(Arena *arena, const ZipSource *source,
                                   const ZipDirectory *directory);

/* The packed data after the local header at `offset`. */
bool zip_fetch_data(Arena *arena, const ZipSource *source, size_t offset, size_t length,
                    Bytes *packed);
