#include "base/zip/writer.h"

#include "base/content_limits.h"
#include "base/zip/deflate.h"
#include "base/zip/format.h"
#include "base/zip/reader.h"

enum {
    VERSION_WITH_DEFLATE = 20,
    EARLIEST_DATE = 1 << 5 | 1, /* 1 January 1980. */
    READABLE_BY_ALL = 0644
};

static void add_number(Text *out, uint64_t number, int width)
{
    for (int i = 0; i < width; i++) {
        text_add_char(out, (char)(number >> 8 * i & 0xFF));
    }
}

/* The fields that a local header and an entry of the directory have in common. */
static Text describe(Arena *arena, const ZipFile *file, size_t packed_size)
{
    Text out = {.arena = arena};
    add_number(&out, VERSION_WITH_DEFLATE, 2);
    add_number(&out, ZIP_FLAG_UTF8, 2);
    add_number(&out, packed_size < file->bytes.length ? ZIP_DEFLATED : ZIP_STORED, 2);
    add_number(&out, 0, 2); /* Midnight. */
    add_number(&out, EARLIEST_DATE, 2);
    add_number(&out, deflate_checksum(file->bytes), 4);
    add_number(&out, packed_size, 4);
    add_number(&out, file->bytes.length, 4);
    add_number(&out, strlen(file->name), 2);
    add_number(&out, 0, 2); /* No extra fields. */
    return out;
}

static void add_file(Text *out, Text *directory, const ZipFile *file)
{
    Arena *scratch = arena_child(out->arena);
    Bytes packed = deflate_pack(scratch, file->bytes);
    Bytes data = packed.length < file->bytes.length ? packed : file->bytes;
    Text description = describe(scratch, file, data.length);

    add_number(directory, ZIP_ENTRY_SIGNATURE, 4);
    add_number(directory, ZIP_MADE_ON_UNIX << 8 | VERSION_WITH_DEFLATE, 2);
    text_add_bytes(directory, description.bytes, description.length);
    add_number(directory, 0, 6); /* No comment, the first disk, and not known to be text. */
    add_number(directory, (uint64_t)(ZIP_MODE_REGULAR | READABLE_BY_ALL) << 16, 4);
    add_number(directory, out->length, 4);
    text_add(directory, file->name);

    add_number(out, ZIP_LOCAL_SIGNATURE, 4);
    text_add_bytes(out, description.bytes, description.length);
    text_add(out, file->name);
    text_add_bytes(out, data.at, data.length);
    arena_destroy(scratch);
}

static Bytes finish(Text *out, const Text *directory, int count, Bytes comment)
{
    size_t offset = out->length;
    text_add_bytes(out, text_string(directory), directory->length);
    add_number(out, ZIP_END_SIGNATURE, 4);
    add_number(out, 0, 4);               /* One disk, */
    add_number(out, (uint64_t)count, 2); /* which has all the files. */
    add_number(out, (uint64_t)count, 2);
    add_number(out, directory->length, 4);
    add_number(out, offset, 4);
    add_number(out, comment.length, 2);
    text_add_bytes(out, comment.at, comment.length);
    return bytes_of_text(out);
}

bool zip_within_limits(int count, uint64_t size, const char *file, Diagnostics *diagnostics)
{
    if (count > LIMIT_ARCHIVE_FILES) {
        diagnose_error(diagnostics, (Location){.file = file},
                       "it would hold more than the limit of %d files; leave some out",
                       LIMIT_ARCHIVE_FILES);
    } else if (size > LIMIT_UNPACKED_BYTES) {
        diagnose_error(diagnostics, (Location){.file = file},
                       "it would unpack to more than the limit of %d MiB; make it smaller",
                       LIMIT_UNPACKED_BYTES >> 20);
    }
    return count <= LIMIT_ARCHIVE_FILES && size <= LIMIT_UNPACKED_BYTES;
}

bool zip_write(Arena *arena, const ZipFile *files, int count, const char *file, Bytes *archive,
               Diagnostics *diagnostics)
{
    uint64_t size = 0;
    for (int i = 0; i < count; i++) {
        size += files[i].bytes.length;
    }
    if (!zip_within_limits(count, size, file, diagnostics)) {
        return false;
    }
    Text out = {.arena = arena};
    Text directory = {.arena = arena};
    for (int i = 0; i < count; i++) {
        add_file(&out, &directory, &files[i]);
    }
    *archive = finish(&out, &directory, count, (Bytes){"", 0});
    return true;
}

/* The stretch of an archive that one file takes up. */
typedef struct {
    size_t start;
    size_t end;
} ZipGap;

static ZipGap gap_at(const ZipDirectory *directory, const ZipRecord *records, size_t start)
{
    ZipGap gap = {start, (size_t)directory->offset};
    for (size_t i = 0; i < directory->count; i++) {
        if (records[i].offset > start && records[i].offset < gap.end) {
            gap.end = (size_t)records[i].offset;
        }
    }
    return gap;
}

static void add_moved_record(Text *directory, const ZipRecord *record, ZipGap closed)
{
    size_t before = (size_t)(record->offset_field.at - record->whole.at);
    size_t after = before + record->offset_field.length;
    size_t moved_by = record->offset >= closed.end ? closed.end - closed.start : 0;
    text_add_bytes(directory, record->whole.at, before);
    add_number(directory, record->offset - moved_by, (int)record->offset_field.length);
    text_add_bytes(directory, record->whole.at + after, record->whole.length - after);
}

/* The archive has been opened, so it has a directory. */
static Bytes splice(Arena *arena, Bytes old, const ZipEntry *replaced, const ZipFile *file)
{
    ZipSource source = zip_source_of(old, NULL);
    ZipDirectory listed;
    zip_find_directory(arena, &source, &listed);
    const ZipRecord *records = zip_fetch_records(arena, &source, &listed);
    size_t end = (size_t)listed.offset;
    ZipGap gap =
        gap_at(&listed, records, replaced && replaced->offset < end ? replaced->offset : end);
    Text out = {.arena = arena};
    Text directory = {.arena = arena};
    text_add_bytes(&out, old.at, gap.start);
    text_add_bytes(&out, old.at + gap.end, end - gap.end);
    int count = 0;
    for (size_t i = 0; i < listed.count; i++) {
        if (!replaced || records[i].offset != replaced->offset) {
            add_moved_record(&directory, &records[i], gap);
            count++;
        }
    }
    add_file(&out, &directory, file);
    return finish(&out, &directory, count + 1, listed.comment);
}

bool zip_replace(Arena *arena, Bytes old, const ZipFile *file, const char *path, Bytes *archive,
                 Diagnostics *diagnostics)
{
    Zip zip;
    if (!zip_open(arena, old, path, &zip, diagnostics)) {
        return false;
    }
    const ZipEntry *found = zip_find(&zip, file->name);
    bool replaces = found && string_equal(found->name, file->name);
    *archive = splice(arena, old, replaces ? found : NULL, file);
    return zip_open(arena, *archive, path, &zip, diagnostics);
}
