#include "base/zip/reader.h"

#include "base/content_limits.h"
#include "base/zip/deflate.h"
#include "base/zip/format.h"
#include "base/zip/names.h"

enum {
    LONGEST_COMMENT = 0xFFFF,
    LOCATOR_SIGNATURE = 0x07064B50, /* It leads to the wide end record of Zip64. */
    LOCATOR_BYTES = 20,
    WIDE_END_SIGNATURE = 0x06064B50,
    WIDE_END_BYTES = 56,
    EXTRA_WIDE_NUMBERS = 0x0001,
    EXTRA_UNICODE_NAME = 0x7075,
    BEST_RATIO = 1032 /* Deflate packs nothing smaller than this. */
};

static const char DAMAGED[] =
    "the archive is damaged or cut short; copy it again, or make it again";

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

static uint64_t take_number(ZipCursor *cursor, size_t width)
{
    Bytes bytes = take_bytes(cursor, width);
    uint64_t number = 0;
    for (size_t i = bytes.length; i > 0; i--) {
        number = number << 8 | (unsigned char)bytes.at[i - 1];
    }
    return number;
}

static ZipCursor fetch(Arena *arena, const ZipSource *source, uint64_t offset, uint64_t length)
{
    bool within = offset <= source->size && length <= source->size - offset;
    const char *at =
        within ? source->fetch(arena, source->context, (size_t)offset, (size_t)length) : NULL;
    return (ZipCursor){{at ? at : "", at ? (size_t)length : 0}, !at};
}

bool zip_is_archive(Bytes start)
{
    uint64_t signature = take_number(&(ZipCursor){.rest = start}, 4);
    return signature == ZIP_LOCAL_SIGNATURE || signature == ZIP_END_SIGNATURE;
}

typedef struct {
    uint64_t count;
    uint64_t length;
    uint64_t offset;
} ZipDirectory;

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
static bool find_directory(Arena *arena, const ZipSource *source, size_t reach,
                           ZipDirectory *directory)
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
        read_wide_end(arena, source, source->size - length, directory);
        return true;
    }
    return false;
}

/* An entry of the directory, as it is written. */
typedef struct {
    uint64_t system, flags, method, checksum, packed_size, size, mode, offset;
    Bytes name;
} ZipRecord;

static void read_extra(uint64_t id, ZipCursor field, ZipRecord *record)
{
    if (id == EXTRA_WIDE_NUMBERS) {
        uint64_t *numbers[] = {&record->size, &record->packed_size, &record->offset};
        for (int i = 0; i < COUNT_OF(numbers); i++) {
            *numbers[i] = *numbers[i] == UINT32_MAX ? take_number(&field, 8) : *numbers[i];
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
    record->offset = take_number(directory, 4);
    record->name = take_bytes(directory, name_length);
    ZipCursor extras = {.rest = take_bytes(directory, extras_length)};
    take_bytes(directory, comment_length);
    while (extras.rest.length > 0 && !extras.overrun) {
        uint64_t id = take_number(&extras, 2);
        size_t length = (size_t)take_number(&extras, 2);
        read_extra(id, (ZipCursor){.rest = take_bytes(&extras, length)}, record);
    }
    return is_entry && !directory->overrun;
}

/* This and the two functions after it give NULL, or what is wrong. */
static const char *judge_file(Arena *arena, const ZipRecord *record, const char *name)
{
    const char *fault = NULL;
    if (zip_name_escapes(name)) {
        fault = "leads outside the archive; make it again from inside the folder";
    } else if (record->system == ZIP_MADE_ON_UNIX &&
               (record->mode & ZIP_MODE_KIND) == ZIP_MODE_LINK) {
        fault = "is a link, which an archive may not hold; put the file itself in its place";
    } else if (record->flags & ZIP_FLAG_ENCRYPTED) {
        fault = "is encrypted; make the archive again with no password";
    } else if (record->method != ZIP_STORED && record->method != ZIP_DEFLATED) {
        fault = "is compressed in a way that is not supported; make the archive again with Deflate";
    }
    return fault ? string_format(arena, "'%s' %s", name, fault) : NULL;
}

static const char *add_entry(Arena *arena, Zip *zip, const ZipRecord *record, size_t *unpacked)
{
    const char *name = zip_name_decode(arena, record->name);
    if (!*name || string_ends_with(name, "/") || zip_name_is_litter(name)) {
        return NULL;
    }
    const char *fault = judge_file(arena, record, name);
    if (fault) {
        return fault;
    }
    if (record->size > LIMIT_UNPACKED_BYTES - *unpacked) {
        return string_format(arena, "it unpacks to more than the limit of %d MiB; make it smaller",
                             LIMIT_UNPACKED_BYTES >> 20);
    }
    if (record->offset > zip->source.size || record->packed_size > zip->source.size) {
        return DAMAGED;
    }
    *unpacked += (size_t)record->size;
    LIST_PUSH(arena, &zip->entries,
              (ZipEntry){name, (size_t)record->size, (size_t)record->packed_size,
                         (size_t)record->offset, (uint32_t)record->checksum,
                         record->method == ZIP_DEFLATED});
    return NULL;
}

static const char *read_directory(Arena *arena, Zip *zip)
{
    const ZipSource *source = &zip->source;
    ZipDirectory directory;
    if (!find_directory(arena, source, ZIP_END_BYTES, &directory) &&
        !find_directory(arena, source, ZIP_END_BYTES + LONGEST_COMMENT, &directory)) {
        return zip_is_archive(fetch(arena, source, 0, 4).rest)
                   ? DAMAGED
                   : "it is not a zip archive, whatever its name says; save or make it again";
    }
    if (directory.count > LIMIT_ARCHIVE_FILES) {
        return string_format(arena, "it holds more than the limit of %d files; leave some out",
                             LIMIT_ARCHIVE_FILES);
    }
    ZipCursor records = fetch(arena, source, directory.offset, directory.length);
    size_t unpacked = 0;
    const char *fault = NULL;
    for (uint64_t i = 0; i < directory.count && !fault; i++) {
        ZipRecord record;
        fault =
            read_record(&records, &record) ? add_entry(arena, zip, &record, &unpacked) : DAMAGED;
    }
    /* A count that is too low would hide files in silence. */
    return !fault && take_number(&records, 4) == ZIP_ENTRY_SIGNATURE ? DAMAGED : fault;
}

bool zip_open_source(Arena *arena, ZipSource source, Zip *zip, Diagnostics *diagnostics)
{
    *zip = (Zip){.source = source};
    const char *fault = read_directory(arena, zip);
    if (fault) {
        diagnose_error(diagnostics, (Location){.file = source.file}, "%s", fault);
        zip->entries.count = 0;
    }
    return !fault;
}

static const char *fetch_from_memory(Arena *arena, const void *bytes, size_t offset, size_t length)
{
    (void)arena;
    (void)length;
    return (const char *)bytes + offset;
}

bool zip_open(Arena *arena, Bytes bytes, const char *file, Zip *zip, Diagnostics *diagnostics)
{
    ZipSource source = {file, bytes.length, bytes.at ? bytes.at : "", fetch_from_memory};
    return zip_open_source(arena, source, zip, diagnostics);
}

const ZipEntry *zip_find(const Zip *zip, const char *name)
{
    const ZipEntry *in_other_case = NULL;
    for (int i = zip->entries.count - 1; i >= 0; i--) {
        const ZipEntry *entry = &zip->entries.at[i];
        if (string_equal(entry->name, name)) {
            return entry;
        }
        if (!in_other_case && string_equal_folded(entry->name, name)) {
            in_other_case = entry;
        }
    }
    return in_other_case;
}

/* The local header's sizes may be left for a record after the data, so the directory's are used. */
static bool fetch_data(Arena *arena, const Zip *zip, const ZipEntry *entry, Bytes *packed)
{
    ZipCursor header = fetch(arena, &zip->source, entry->offset, ZIP_LOCAL_BYTES);
    bool is_header = take_number(&header, 4) == ZIP_LOCAL_SIGNATURE;
    take_bytes(&header, 22); /* What the directory says too. */
    uint64_t name_length = take_number(&header, 2);
    uint64_t extras_length = take_number(&header, 2);
    uint64_t start = name_length + extras_length + entry->offset + ZIP_LOCAL_BYTES;
    ZipCursor data = fetch(arena, &zip->source, start, entry->packed_size);
    *packed = data.rest;
    return is_header && !data.overrun;
}

static const char *unpack(Arena *arena, Arena *scratch, const Zip *zip, const ZipEntry *entry)
{
    Bytes packed;
    if (!fetch_data(scratch, zip, entry, &packed) || entry->size / BEST_RATIO > packed.length) {
        return NULL;
    }
    if (!entry->deflated || packed.length == 0) {
        return packed.length == entry->size ? arena_strndup(arena, packed.at, packed.length) : NULL;
    }
    char *plain = arena_copy(arena, NULL, 0, entry->size + 1, 1);
    plain[entry->size] = '\0';
    return deflate_unpack(scratch, packed, plain, entry->size) ? plain : NULL;
}

bool zip_read(Arena *arena, const Zip *zip, const ZipEntry *entry, Bytes *bytes,
              Diagnostics *diagnostics)
{
    Arena *scratch = arena_child(arena);
    Bytes plain = {unpack(arena, scratch, zip, entry), entry->size};
    arena_destroy(scratch);
    if (!plain.at || deflate_checksum(plain) != entry->checksum) {
        diagnose_error(diagnostics, (Location){.file = zip->source.file}, "at '%s', %s",
                       entry->name, DAMAGED);
        return false;
    }
    *bytes = plain;
    return true;
}
