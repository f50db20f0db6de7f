#include "base/zip/reader.h"

#include "base/content_limits.h"
#include "base/zip/deflate.h"
#include "base/zip/format.h"
#include "base/zip/names.h"

enum {
    BEST_RATIO = 1032 /* Deflate packs nothing smaller than this. */
};

static const char DAMAGED[] =
    "the archive is damaged or cut short; copy it again, or make it again";

bool zip_is_archive(Bytes start)
{
    ZipSource source = zip_source_of(start, NULL);
    return zip_source_is_archive(NULL, &source);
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
    if (!zip_find_directory(arena, source, &directory)) {
        return zip_source_is_archive(arena, source)
                   ? DAMAGED
                   : "it is not a zip archive, whatever its name says; save or make it again";
    }
    if (directory.count > LIMIT_ARCHIVE_FILES) {
        return string_format(arena, "it holds more than the limit of %d files; leave some out",
                             LIMIT_ARCHIVE_FILES);
    }
    const ZipRecord *records = zip_fetch_records(arena, source, &directory);
    const char *fault = records ? NULL : DAMAGED;
    size_t unpacked = 0;
    for (size_t i = 0; i < directory.count && !fault; i++) {
        fault = add_entry(arena, zip, &records[i], &unpacked);
    }
    return fault;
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

bool zip_open(Arena *arena, Bytes bytes, const char *file, Zip *zip, Diagnostics *diagnostics)
{
    return zip_open_source(arena, zip_source_of(bytes, file), zip, diagnostics);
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

static const char *unpack(Arena *arena, Arena *scratch, const Zip *zip, const ZipEntry *entry)
{
    Bytes packed;
    if (!zip_fetch_data(scratch, &zip->source, entry->offset, entry->packed_size, &packed) ||
        entry->size / BEST_RATIO > packed.length) {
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
