#include "base/zip/directory.h"

#include "base/list.h"
#include "base/zip/deflate.h"
#include "base/zip/format.h"

enum {
    LONGEST_COMMENT = 0xFFFF,
    LOCATOR_SIGNATURE = 0x07064B50, /* It leads to the wide end record of Zip64. */
    LOCATOR_BYTES = 20,
    WIDE_END_SIGNATURE = 0x06064B50,
    WIDE_END_BYTES = 56,
    EXTRA_WIDE_NUMBERS = 0x0001,
    EXTRA_UNICODE_NAME = 0x7075,
};

/* The unread part of a record. Reading past its end gives zeroes, and is remembered. */
typedef struct {
    Bytes rest;
    bool overrun;
} ZipCursor;

static Bytes take_bytes(ZipCursor *cursor, size_t length)
{
    if (length > cursor->rest.length) {
        cursor->overrun = true;
        return (Bytes){"", 0};
    }
    Bytes taken = {cursor->rest.at, length};
    cursor->rest = (Bytes){taken.at + length, cursor->rest.length - length};
    return taken;
}

static uint64_t number_of(Bytes bytes)
{
    uint64_t number = 0;
    for (size_t i = bytes.length; i > 0; i--) {
        number = number << 8 | (unsigned char)bytes.at[i - 1];
    }
    return number;
}

static uint64_t take_number(ZipCursor *cursor, size_t width)
{
    return number_of(take_bytes(cursor, width));
}

static ZipCursor fetch(Arena *arena, const ZipSource *source, uint64_t offset, uint64_t length)
{
    bool within = offset <= source->size && length <= source->size - offset;
    const char *at =
        within ? source->fetch(arena, source->context, (size_t)offset, (size_t)length) : NULL;
    return (ZipCursor){{at ? at : "", at ? (size_t)length : 0}, !at};
}

static const char *fetch_from_memory(Arena *arena, const void *bytes, size_t offset, size_t length)
{
    (void)arena;
    (void)length;
    return (const char *)bytes + offset;
}

ZipSource zip_source_of(Bytes bytes, const char *file)
{
    return (ZipSource){file, bytes.length, bytes.at ? bytes.at : "", fetch_from_memory};
}

bool zip_source_is_archive(Arena *arena, const ZipSource *source)
{
    uint64_t signature = number_of(fetch(arena, source, 0, 4).rest);
    return signature == ZIP_LOCAL_SIGNATURE || signature == ZIP_END_SIGNATURE;
}

/* Some programs write Zip64 however small the archive is. */
static void read_wide_end(Arena *arena, const ZipSource *source, size_t end,
                          ZipDirectory *directory)
{
    ZipCursor locator = fetch(arena, source, (uint64_t)end - LOCATOR_BYTES, LOCATOR_BYTES);
    if (take_number(&locator, 4) != LOCATOR_SIGNATURE) {
        return;
    }
    take_bytes(&locator, 4); /* The disk. */
    ZipCursor record = fetch(arena, source, take_number(&locator, 8), WIDE_END_BYTES);
    if (take_number(&record, 4) == WIDE_END_SIGNATURE) {
        take_bytes(&record, 28); /* Its length, versions, disks, and the count on this disk. */
        directory->count = take_number(&record, 8);
        directory->length = take_number(&record, 8);
        directory->offset = take_number(&record, 8);
    }
}

/* Looks for the end record, backwards, among the last `reach` bytes. */
static bool find_end(Arena *arena, const ZipSource *source, size_t reach, ZipDirectory *directory)
{
    size_t start = source->size > reach ? source->size - reach : 0;
    Bytes tail = fetch(arena, source, start, source->size - start).rest;
    for (size_t length = ZIP_END_BYTES; length <= tail.length; length++) {
        ZipCursor record = {.rest = {tail.at + tail.length - length, length}};
        if (take_number(&record, 4) != ZIP_END_SIGNATURE) {
            continue;
        }
        take_bytes(&record, 6); /* Disks, and the count on this one. */
        directory->count = take_number(&record, 2);
        directory->length = take_number(&record, 4);
        directory->offset = take_number(&record, 4);
        directory->comment = take_bytes(&record, (size_t)take_number(&record, 2));
        read_wide_end(arena, source, source->size - length, directory);
        return true;
    }
    return false;
}

bool zip_find_directory(Arena *arena, const ZipSource *source, ZipDirectory *directory)
{
    return find_end(arena, source, ZIP_END_BYTES, directory) ||
           find_end(arena, source, ZIP_END_BYTES + LONGEST_COMMENT, directory);
}

static void read_extra(uint64_t id, ZipCursor field, ZipRecord *record)
{
    if (id == EXTRA_WIDE_NUMBERS) {
        uint64_t *numbers[] = {&record->size, &record->packed_size, &record->offset};
        for (int i = 0; i < COUNT_OF(numbers); i++) {
            if (*numbers[i] == UINT32_MAX && field.rest.length >= 8) {
                Bytes wide = take_bytes(&field, 8);
                *numbers[i] = number_of(wide);
                record->offset_field = numbers[i] == &record->offset ? wide : record->offset_field;
            }
        }
    } else if (id == EXTRA_UNICODE_NAME && take_number(&field, 1) == 1) {
        /* The checksum is stale if a program that knows nothing of this field renamed the file. */
        if (take_number(&field, 4) == deflate_checksum(record->name) && field.rest.length > 0) {
            record->name = field.rest;
        }
    }
}

static bool read_record(ZipCursor *directory, ZipRecord *record)
{
    Bytes start = directory->rest;
    bool is_entry = take_number(directory, 4) == ZIP_ENTRY_SIGNATURE;
    record->system = take_number(directory, 2) >> 8;
    take_bytes(directory, 2); /* The version that it needs. */
    record->flags = take_number(directory, 2);
    record->method = take_number(directory, 2);
    take_bytes(directory, 4); /* Its time. */
    record->checksum = take_number(directory, 4);
    record->packed_size = take_number(directory, 4);
    record->size = take_number(directory, 4);
    size_t name_length = (size_t)take_number(directory, 2);
    size_t extras_length = (size_t)take_number(directory, 2);
    size_t comment_length = (size_t)take_number(directory, 2);
    take_bytes(directory, 4); /* Its disk, and whether it is text. */
    record->mode = take_number(directory, 4) >> 16;
    record->offset_field = take_bytes(directory, 4);
    record->offset = number_of(record->offset_field);
    record->name = take_bytes(directory, name_length);
    ZipCursor extras = {.rest = take_bytes(directory, extras_length)};
    take_bytes(directory, comment_length);
    record->whole = (Bytes){start.at, start.length - directory->rest.length};
    while (extras.rest.length > 0 && !extras.overrun) {
        uint64_t id = take_number(&extras, 2);
        size_t length = (size_t)take_number(&extras, 2);
        read_extra(id, (ZipCursor){.rest = take_bytes(&extras, length)}, record);
    }
    return is_entry && !directory->overrun;
}

const ZipRecord *zip_fetch_records(Arena *arena, const ZipSource *source,
                                   const ZipDirectory *directory)
{
    ZipCursor cursor = fetch(arena, source, directory->offset, directory->length);
    if (cursor.overrun || directory->count > cursor.rest.length / ZIP_ENTRY_BYTES) {
        return NULL;
    }
    ZipRecord *records = ARENA_NEW(arena, ZipRecord, (size_t)directory->count);
    for (size_t i = 0; i < directory->count; i++) {
        if (!read_record(&cursor, &records[i])) {
            return NULL;
        }
    }
    return take_number(&cursor, 4) == ZIP_ENTRY_SIGNATURE ? NULL : records;
}

/* The local header's sizes may be left for a record after the data, so the directory's are used. */
bool zip_fetch_data(Arena *arena, const ZipSource *source, size_t offset, size_t length,
                    Bytes *packed)
{
    ZipCursor header = fetch(arena, source, offset, ZIP_LOCAL_BYTES);
    bool is_header = take_number(&header, 4) == ZIP_LOCAL_SIGNATURE;
    take_bytes(&header, 22); /* What the directory says too. */
    uint64_t name_length = take_number(&header, 2);
    uint64_t extras_length = take_number(&header, 2);
    uint64_t start = name_length + extras_length + offset + ZIP_LOCAL_BYTES;
    ZipCursor data = fetch(arena, source, start, length);
    *packed = data.rest;
    return is_header && !data.overrun;
}
