/* The formats of designers' files, and telling what a file holds by looking into it. */
#pragma once

#include "content/json.h"

/* The version that databases and maps are written in, and the newest that is read. */
enum {
    CONTENT_FORMAT_VERSION = 1
};

typedef enum {
    FORMAT_UNKNOWN, /* Given to a reader: tell from the content. */
    FORMAT_JSON,
    FORMAT_XML,
    FORMAT_CSV,
    FORMAT_TSV, /* Read like CSV, and written with tabs. */
    FORMAT_XLSX,
    FORMAT_ODS /* Read, and never written. */
} FileFormat;

typedef enum {
    CONTENT_UNKNOWN,
    CONTENT_DATABASE,
    CONTENT_MAP,
    CONTENT_ROOM,
    CONTENT_OTHER /* Known to be none of those, such as a tileset or a saved game. */
} ContentKind;

/* From the extension alone. */
FileFormat file_format_of_path(const char *path);

bool file_format_is_workbook(FileFormat format);

/* False, with an error, unless the extension names a format to write. */
bool content_check_extension(const char *path, Diagnostics *diagnostics);

/* `format`, unless that is unknown or a workbook's, or the decoded text plainly has another. */
FileFormat file_format_of_text(const char *text, FileFormat format);

/* Looks at as little as it needs, and so can often name the kind of a broken file too. */
ContentKind content_kind_of_file(Arena *arena, const char *path);
ContentKind content_kind_of_text(Arena *arena, const char *text, FileFormat format);

/* Whether a database is a list in another shape, which a designer may keep as notes. */
bool content_is_other_shape(Arena *arena, const char *path);

/* Such as "a puzzle map", for messages. */
const char *content_kind_name(ContentKind kind);

/* Such as "XML". */
const char *file_format_name(FileFormat format);

/* The line of the first comment in a JSON or XML file, or 0. No reader keeps comments. */
int content_first_comment(Arena *arena, const char *path);

/* The rest is for the readers and writers. */

/* False, with an error, if the text is empty, or is XML of another kind. */
bool content_expect(const char *text, FileFormat format, ContentKind kind, const char *file,
                    Diagnostics *diagnostics);

/* json_parse_limited, which also refuses what is plainly of another kind. */
const Json *content_parse_json(Arena *arena, const char *text, const JsonLimit *limit,
                               ContentKind kind, const char *file, Diagnostics *diagnostics);

/* False, with an error, unless this is a version that can be read. NULL is the first. */
bool content_check_version(const char *version, Location where, Diagnostics *diagnostics);

/* Passes on, as warnings, the errors met in reading back what has just been written. */
void content_warn_unreadable(const Diagnostics *rereading, FileFormat format,
                             Diagnostics *diagnostics);

/* Replaces the file, unless the text is past the size limit or does not load. */
bool content_write_file(const char *path, const Text *text, bool loads, Diagnostics *diagnostics);
