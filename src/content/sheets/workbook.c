#include "content/sheets/workbook.h"

#include <string.h>

#include "base/content_limits.h"
#include "content/sheets/builder.h"

#define PROTECTED "this workbook is protected by a password; save a copy without one"
#define SAVE_AS "save it as .xlsx or .ods"

/* How .xls files start, and encrypted .xlsx files too. */
static const char COMPOUND_FILE[] = "\xD0\xCF\x11\xE0";

/* The name, in UTF-16, of what an encrypted one holds. */
static const char ENCRYPTED_STREAM[] = "E\0n\0c\0r\0y\0p\0t\0e\0d\0P\0a\0c\0k\0a\0g\0e";

/* An archive is known by the first of these parts that it has. */
static const struct {
    const char *part;
    void (*read)(WorkbookBuilder *builder);
    const char *refusal;
} KINDS[] = {
    {"xl/workbook.bin", NULL, "this is a binary workbook (.xlsb), which cannot be read; " SAVE_AS},
    {"Index/Document.iwa", NULL,
     "this is a file of Numbers, which cannot be read; export it to Excel"},
    {"encrypted-package", NULL, PROTECTED},
    {"content.xml", ods_read, NULL},
    {"_rels/.rels", xlsx_read, NULL},
};

static bool holds(Bytes bytes, const char *wanted, size_t length)
{
    for (size_t at = 0; at + length <= bytes.length; at++) {
        if (bytes.at[at] == *wanted && memcmp(bytes.at + at, wanted, length) == 0) {
            return true;
        }
    }
    return false;
}

static bool is_compound_file(Bytes bytes)
{
    size_t length = strlen(COMPOUND_FILE);
    return bytes.length >= length && memcmp(bytes.at, COMPOUND_FILE, length) == 0;
}

bool workbook_is(Bytes start)
{
    return zip_is_archive(start) || is_compound_file(start);
}

bool workbook_is_file(Arena *arena, const char *path)
{
    return workbook_is(file_peek(arena, path, sizeof COMPOUND_FILE));
}

/* OpenDocument encrypts each part by itself, and says so in the list of them. */
static bool has_encrypted_parts(Arena *arena, const Zip *zip)
{
    const ZipEntry *entry = zip_find(zip, "META-INF/manifest.xml");
    Diagnostics ignored = {.arena = arena_child(arena)};
    Bytes manifest;
    bool encrypted = entry && zip_read(ignored.arena, zip, entry, &manifest, &ignored) &&
                     strstr(manifest.at, "encryption-data");
    arena_destroy(ignored.arena);
    return encrypted;
}

/* Returns why it is not read, or NULL if it was tried. */
static const char *read_archive(WorkbookBuilder *builder)
{
    const Zip *zip = &builder->parts.zip;
    if (has_encrypted_parts(builder->arena, zip)) {
        return PROTECTED;
    }
    for (int i = 0; i < COUNT_OF(KINDS); i++) {
        if (zip_find(zip, KINDS[i].part)) {
            if (KINDS[i].read) {
                KINDS[i].read(builder);
            }
            return KINDS[i].refusal;
        }
    }
    return NULL;
}

bool workbook_read(Arena *arena, Bytes bytes, const char *file, const char *only, Workbook *sheets,
                   Diagnostics *diagnostics)
{
    int errors = diagnostics->errors;
    WorkbookBuilder builder = {.arena = arena,
                               .parts = {.diagnostics = diagnostics},
                               .only = only,
                               .room = LIMIT_FILE_BYTES};
    const char *refusal = NULL;
    if (is_compound_file(bytes)) {
        refusal = holds(bytes, ENCRYPTED_STREAM, sizeof ENCRYPTED_STREAM)
                      ? PROTECTED
                      : "this is a workbook of the old kind (.xls), which cannot be read; " SAVE_AS;
    } else if (file_within_limit(bytes.length, file, diagnostics) &&
               zip_open(arena, bytes, file, &builder.parts.zip, diagnostics)) {
        refusal = read_archive(&builder);
    }
    if (!refusal && builder.sheets.count == 0 && diagnostics->errors == errors) {
        refusal = "this is an archive or a document with no sheets, not a workbook; check which "
                  "file is meant";
    }
    if (refusal) {
        diagnose_error(diagnostics, (Location){.file = file}, "%s", refusal);
    }
    *sheets = builder.sheets;
    return diagnostics->errors == errors;
}

StringList workbook_labels(Arena *arena, Workbook sheets, const char *file)
{
    StringList labels = {0};
    for (int i = 0; i < sheets.count; i++) {
        LIST_PUSH(arena, &labels,
                  string_format(arena, "%s[%s]", file ? file : "", sheets.at[i].name));
    }
    return labels;
}
