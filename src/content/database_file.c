#include "content/database_file.h"

#include <string.h>

#include "base/content_limits.h"
#include "base/encoding.h"
#include "base/memory_guard.h"
#include "content/database_formats.h"
#include "content/shapes/shapes.h"
#include "content/sheets/workbook.h"

typedef void FormatReader(Draft *draft, const char *text);

static FormatReader *const READERS[] = {
    [FORMAT_JSON] = database_json_read,
    [FORMAT_XML] = database_xml_read,
    [FORMAT_CSV] = database_csv_read,
    [FORMAT_TSV] = database_csv_read,
};

typedef struct {
    Arena *arena;
    const Bytes *bytes; /* NULL to read the file. */
    FileFormat format;
    const char *file;
    Diagnostics *diagnostics;
    Database *database; /* NULL unless it has every item of the file. */
} DatabaseReadRequest;

/* Whatever it is called, a file is a workbook only if it starts as one. */
static void read_through_draft(Arena *scratch, void *context)
{
    DatabaseReadRequest *request = context;
    Diagnostics *diagnostics = request->diagnostics;
    const char *file = request->file ? arena_strdup(request->arena, request->file) : NULL;
    Draft draft = {.arena = scratch, .file = file, .diagnostics = diagnostics};
    int errors = diagnostics->errors;
    Bytes bytes = {0};
    if (request->bytes ? workbook_is(*request->bytes) : workbook_is_file(scratch, file)) {
        if (!request->bytes && !file_read(scratch, file, &bytes, diagnostics)) {
            return;
        }
        database_workbook_read(&draft, request->bytes ? *request->bytes : bytes);
    } else {
        const char *text = encoding_read(scratch, request->bytes, file, diagnostics);
        if (!text || !content_expect(text, request->format, CONTENT_DATABASE, file, diagnostics)) {
            return;
        }
        READERS[file_format_of_text(text, request->format)](&draft, text);
    }
    bool whole = diagnostics->errors == errors && draft.items.count <= LIMIT_ITEMS;
    Database *database = shapes_finish(&draft, request->arena);
    bool sound = diagnostics->errors == errors;
    request->database = sound || (whole && !diagnostics_full(diagnostics)) ? database : NULL;
}

static void read_stored(Arena *scratch, void *context)
{
    DatabaseReadRequest *request = context;
    const char *file = arena_strdup(request->arena, request->file);
    Draft draft = {
        .arena = scratch, .file = file, .diagnostics = request->diagnostics, .is_stored = true};
    database_json_read(&draft, request->bytes->at);
    request->database = draft_finish(&draft, request->arena);
}

static Database *fulfil(void read(Arena *scratch, void *request), DatabaseReadRequest request)
{
    int errors = request.diagnostics->errors;
    memory_guard(request.arena, request.file, read, &request, request.diagnostics);
    return request.diagnostics->errors == errors ? request.database : NULL;
}

Database *database_read(Arena *arena, Bytes bytes, FileFormat format, const char *file,
                        Diagnostics *diagnostics)
{
    return fulfil(read_through_draft,
                  (DatabaseReadRequest){arena, &bytes, format, file, diagnostics, NULL});
}

Database *database_read_file(Arena *arena, const char *path, Diagnostics *diagnostics)
{
    return fulfil(read_through_draft, (DatabaseReadRequest){arena, NULL, file_format_of_path(path),
                                                            path, diagnostics, NULL});
}

Database *database_read_despite_faults(Arena *arena, const char *path, Diagnostics *diagnostics)
{
    DatabaseReadRequest request = {arena, NULL, file_format_of_path(path), path, diagnostics, NULL};
    memory_guard(arena, path, read_through_draft, &request, diagnostics);
    return request.database;
}

Database *database_read_stored(Arena *arena, const char *json, const char *file,
                               Diagnostics *diagnostics)
{
    Bytes bytes = bytes_of_string(json);
    return fulfil(read_stored,
                  (DatabaseReadRequest){arena, &bytes, FORMAT_JSON, file, diagnostics, NULL});
}

typedef struct {
    Arena *arena;
    const Database *database;
    const char *format;
    Diagnostics *diagnostics;
} Comparison;

static void compare_properties(const Comparison *comparison, const PropertyList *before,
                               const PropertyList *after, const char *owner)
{
    Names names = names_create_folded(comparison->arena);
    for (int i = 0; i < after->count; i++) {
        names_add(&names, after->at[i].name);
    }
    for (int i = 0; i < before->count; i++) {
        const Property *property = &before->at[i];
        int kept = names_find(&names, property->name);
        if (!property->inherited &&
            (kept == NONE || !value_equal(property->value, after->at[kept].value))) {
            diagnose_warning(comparison->diagnostics,
                             database_location(comparison->database, property->line, owner),
                             "%s cannot hold '%s' of '%s' exactly; check it in the new file",
                             comparison->format, property->name, owner ? owner : "the database");
        }
    }
    arena_reset(comparison->arena);
}

static void compare_items(const Comparison *comparison, const Database *after)
{
    const Database *before = comparison->database;
    for (ItemId id = 0, kept = 0; id < before->items.count && kept < after->items.count; id++) {
        const Item *item = &before->items.at[id];
        if (item->built_in) {
            continue;
        }
        const Item *copy = &after->items.at[kept++];
        if (!string_equal(item->name, copy->name)) {
            diagnose_warning(comparison->diagnostics, item_location(before, id),
                             "%s cannot hold the name '%s' exactly; it becomes '%s'",
                             comparison->format, item->name, copy->name);
        }
        compare_properties(comparison, &item->properties, &copy->properties, item->name);
    }
}

static void warn_of_column_values(const Comparison *comparison)
{
    const Database *database = comparison->database;
    for (int i = 0; i < database->columns.count; i++) {
        const Property *column = &database->columns.at[i];
        if (!value_equal(column->value, value_empty(column->value.type))) {
            diagnose_warning(comparison->diagnostics,
                             database_location(database, column->line, NULL),
                             "%s cannot hold the value in the declaration of '%s'; it is not a "
                             "default, so no item changes",
                             comparison->format, column->name);
        }
    }
}

/* Reading the text back finds every loss, where a list of each format's limits would miss some.
 * False if it does not load at all. */
static bool warn_of_losses(Bytes written, const Database *database, FileFormat format,
                           Diagnostics *diagnostics, Arena *scratch)
{
    Diagnostics rereading = {.arena = scratch};
    const Database *after = database_read(scratch, written, format, database->file, &rereading);
    Comparison comparison = {arena_child(scratch), database, file_format_name(format), diagnostics};
    if (!after) {
        content_warn_unreadable(&rereading, format, diagnostics);
        return false;
    }
    compare_properties(&comparison, &database->about, &after->about, NULL);
    compare_items(&comparison, after);
    if (format != FORMAT_XML) {
        warn_of_column_values(&comparison);
    }
    return true;
}

bool database_write(Text *text, const Database *database, FileFormat format,
                    Diagnostics *diagnostics)
{
    int errors = diagnostics->errors;
    Text written = {.arena = arena_child(text->arena)};
    if (format == FORMAT_CSV || format == FORMAT_TSV) {
        database_csv_write(&written, database, format == FORMAT_CSV ? ',' : '\t', diagnostics);
    } else if (format == FORMAT_XLSX) {
        database_xlsx_write(&written, database, diagnostics);
    } else if (format == FORMAT_XML) {
        database_xml_write(&written, database);
    } else {
        database_json_write(&written, database);
    }
    bool loads =
        diagnostics->errors == errors &&
        warn_of_losses(bytes_of_text(&written), database, format, diagnostics, written.arena);
    text_add_bytes(text, text_string(&written), written.length);
    arena_destroy(written.arena);
    return loads;
}

bool database_write_file(const char *path, const Database *database, Diagnostics *diagnostics)
{
    if (!content_check_extension(path, diagnostics)) {
        return false;
    }
    Text text = {.arena = arena_child(diagnostics->arena)};
    bool loads = database_write(&text, database, file_format_of_path(path), diagnostics);
    bool written = content_write_file(path, &text, loads, diagnostics);
    arena_destroy(text.arena);
    return written;
}

static bool is_written_as(const Database *database, Bytes bytes, Diagnostics *ignored)
{
    Text again = {.arena = ignored->arena};
    database_xlsx_write(&again, database, ignored);
    return again.length == bytes.length && memcmp(text_string(&again), bytes.at, bytes.length) == 0;
}

bool database_file_holds_more(Arena *arena, const char *path)
{
    Diagnostics ignored = {.arena = arena_child(arena)};
    Bytes bytes;
    bool is_workbook = workbook_is_file(ignored.arena, path);
    bool holds_more = is_workbook;
    if (file_read(ignored.arena, path, &bytes, &ignored)) {
        const Database *database =
            database_read(ignored.arena, bytes, file_format_of_path(path), path, &ignored);
        if (database) {
            holds_more =
                is_workbook ? !is_written_as(database, bytes, &ignored) : database->reshaped;
        }
    }
    arena_destroy(ignored.arena);
    return holds_more;
}
