#include "base/zip/writer.h"

#include "base/content_limits.h"
#include "base/zip/deflate.h"
#include "base/zip/format.h"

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
    size_t offset = out.length;
    text_add_bytes(&out, text_string(&directory), directory.length);
    add_number(&out, ZIP_END_SIGNATURE, 4);
    add_number(&out, 0, 4);               /* One disk, */
    add_number(&out, (uint64_t)count, 2); /* which has all the files. */
    add_number(&out, (uint64_t)count, 2);
    add_number(&out, directory.length, 4);
    add_number(&out, offset, 4);
    add_number(&out, 0, 2); /* No comment. */
    *archive = bytes_of_text(&out);
    return true;
}
