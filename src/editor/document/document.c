#include "editor/document/document.h"

#include <string.h>

#include "base/encoding.h"
#include "content/database_file.h"
#include "content/map_file.h"
#include "content/scalar.h"
#include "content/sheets/workbook.h"
#include "editor/document/merge.h"

#define UNTITLED_DATABASE "Untitled database"
#define UNTITLED_MAP "Untitled map"

static void reindex(Document *document)
{
    Arena *arena = document->index_arena;
    arena_reset(arena);
    document->block_of_name = (IndexMap){.arena = arena};
    document->area_of_name = (IndexMap){.arena = arena};
    if (document->database) {
        Database *database = document->database;
        database->item_names = names_create(arena);
        for (ItemId item = 0; item < database->items.count; item++) {
            names_add(&database->item_names, database_name(database, item));
        }
        return;
    }
    const MapSource *map = document->map;
    for (int i = map->blocks.count - 1; i >= 0; i--) {
        index_map_put(&document->block_of_name, hash_string(map->blocks.at[i].name), i);
    }
    for (int i = map->areas.count - 1; i >= 0; i--) {
        index_map_put(&document->area_of_name, hash_string(map->areas.at[i].name), i);
    }
}

/* Takes over the arena, and the database or the map that is in it. With neither, destroys it. */
static Document *adopt(Arena *arena, Database *database, MapSource *map)
{
    if (!database && !map) {
        arena_destroy(arena);
        return NULL;
    }
    Document *document = ARENA_NEW(arena, Document, 1);
    *document = (Document){
        .arena = arena,
        .kind = database ? CONTENT_DATABASE : CONTENT_MAP,
        .database = database,
        .map = map,
        .history = {.arena = arena},
        .refusal = "",
        .built_in = map_source_create(arena, "built-in blocks"),
        .spot_of_part = {.arena = arena},
        .index_arena = arena_child(arena),
    };
    map_source_add_built_in_composites(document->built_in);
    reindex(document);
    return document;
}

Document *document_create(Arena *owner, ContentKind kind)
{
    Arena *arena = arena_child(owner);
    return kind == CONTENT_DATABASE ? adopt(arena, database_create(arena, UNTITLED_DATABASE), NULL)
                                    : adopt(arena, NULL, map_source_create(arena, UNTITLED_MAP));
}

Document *document_from_map(Arena *owner, const MapSource *map)
{
    Arena *arena = arena_child(owner);
    return adopt(arena, NULL, map_source_copy(arena, map));
}

static Document *read_as(Arena *owner, ContentKind kind, Bytes bytes, const char *name,
                         Diagnostics *diagnostics)
{
    if (kind == CONTENT_ROOM || kind == CONTENT_OTHER) {
        diagnose_error(diagnostics, (Location){.file = name},
                       "this is neither an item database nor a puzzle map; open one of those%s",
                       kind == CONTENT_ROOM ? ", and edit rooms in Tiled" : "");
        return NULL;
    }
    Arena *arena = arena_child(owner);
    FileFormat format = file_format_of_path(name);
    return kind == CONTENT_MAP
               ? adopt(arena, NULL, map_read(arena, bytes, format, name, diagnostics))
               : adopt(arena, database_read(arena, bytes, format, name, diagnostics), NULL);
}

Document *document_from_bytes(Arena *owner, Bytes bytes, const char *name, Diagnostics *diagnostics)
{
    if (workbook_is(bytes)) {
        return read_as(owner, CONTENT_DATABASE, bytes, name, diagnostics);
    }
    Arena *scratch = arena_child(diagnostics->arena);
    const char *text = encoding_decode(scratch, bytes, name, diagnostics);
    Document *document = NULL;
    if (text) {
        FileFormat format = file_format_of_text(text, file_format_of_path(name));
        document =
            read_as(owner, content_kind_of_text(scratch, text, format), bytes, name, diagnostics);
    }
    arena_destroy(scratch);
    return document;
}

static void remember_file(Document *document, const char *path, Bytes bytes, uint64_t stamp)
{
    document->path = arena_strdup(document->arena, path_absolute(document->arena, path));
    document->on_disk =
        (Bytes){arena_strndup(document->arena, bytes.at, bytes.length), bytes.length};
    document->stamp = stamp;
    document->history.saved = document->history.done;
}

Document *document_open(Arena *owner, const char *path, Diagnostics *diagnostics)
{
    Arena *scratch = arena_child(diagnostics->arena);
    uint64_t stamp = file_stamp(path); /* First, so that a change while reading is noticed. */
    Document *document = NULL;
    Bytes bytes;
    if (file_read(scratch, path, &bytes, diagnostics)) {
        document = document_from_bytes(owner, bytes, path, diagnostics);
    }
    if (document) {
        remember_file(document, path, bytes, stamp);
    }
    arena_destroy(scratch);
    return document;
}

void document_destroy(Document *document)
{
    if (document) {
        arena_destroy(document->arena);
    }
}

void document_write(Text *text, const Document *document, FileFormat format,
                    Diagnostics *diagnostics)
{
    if (document->database) {
        database_write(text, document->database, format, diagnostics);
    } else {
        map_write(text, document->map, format, diagnostics);
    }
}

/* The bytes read and written again, which leaves only their meaning. NULL if they do not read. */
static const char *normalise(Arena *arena, ContentKind kind, Bytes bytes, const char *path)
{
    Diagnostics ignored = {.arena = arena};
    Document *document = read_as(arena, kind, bytes, path, &ignored);
    if (!document) {
        return NULL;
    }
    Text text = {.arena = arena};
    document_write(&text, document, file_format_of_path(path), &ignored);
    document_destroy(document);
    return text_string(&text);
}

/* The merge goes by appearances, so it is used only if it reads back as what was meant. */
static Bytes keep_layout(Arena *arena, const Document *document, Bytes written, const char *after,
                         const char *path)
{
    FileFormat format = file_format_of_path(path);
    bool same_format = !file_format_is_workbook(format) && document->path &&
                       file_format_of_path(document->path) == format;
    const char *before =
        same_format ? normalise(arena, document->kind, document->on_disk, path) : NULL;
    if (!before) {
        return written;
    }
    if (string_equal(before, after)) {
        return document->on_disk;
    }
    Bytes merged = merge_edits(arena, format, document->on_disk, before, after);
    const char *meaning = normalise(arena, document->kind, merged, path);
    return meaning && string_equal(meaning, after) ? merged : written;
}

bool document_may_save(const Document *document, const char *path, Diagnostics *diagnostics)
{
    if (database_file_holds_more(diagnostics->arena, path)) {
        diagnose_error(diagnostics, (Location){.file = path},
                       "saving over this file would lose %s; save under another name, or make the "
                       "change where the file was made",
                       file_format_is_workbook(file_format_of_path(path))
                           ? "its formulas, its formatting and its other sheets"
                           : "its own shape, and whatever the game left out of it");
        return false;
    }
    FileFormat format = file_format_of_path(path);
    if (format == FORMAT_UNKNOWN || format == FORMAT_ODS ||
        (document->map && format != FORMAT_JSON && format != FORMAT_XML)) {
        diagnose_error(diagnostics, (Location){.file = path},
                       "%s cannot be saved in this kind of file; end the name with %s",
                       content_kind_name(document->kind),
                       document->map ? ".json or .xml" : ".json, .xml, .csv or .xlsx");
        return false;
    }
    return true;
}

bool document_save(Document *document, const char *path, Diagnostics *diagnostics)
{
    if (!document_may_save(document, path, diagnostics)) {
        return false;
    }
    FileFormat format = file_format_of_path(path);
    Arena *scratch = arena_child(document->arena);
    Text text = {.arena = scratch};
    int errors = diagnostics->errors;
    document_write(&text, document, format, diagnostics);
    Bytes bytes = bytes_of_text(&text);
    const char *meaning = normalise(scratch, document->kind, bytes, path);
    if (meaning) {
        bytes = keep_layout(scratch, document, bytes, meaning, path);
    } else {
        diagnose_error(diagnostics, (Location){.file = path},
                       "the file could not be opened again, so it is not written; mend what "
                       "follows, or choose another format");
        read_as(scratch, document->kind, bytes, path, diagnostics);
    }
    bool saved = diagnostics->errors == errors && file_write(path, bytes, BACKUP_NONE, diagnostics);
    if (saved) {
        remember_file(document, path, bytes, file_stamp(path));
    }
    arena_destroy(scratch);
    return saved;
}

bool document_changed_on_disk(Document *document)
{
    uint64_t stamp = document->path ? file_stamp(document->path) : 0;
    if (stamp == 0 || stamp == document->stamp) {
        return false;
    }
    Arena *scratch = arena_child(document->arena);
    Bytes now = file_peek(scratch, document->path, document->on_disk.length + 1);
    bool same = now.length == document->on_disk.length &&
                (now.length == 0 || memcmp(now.at, document->on_disk.at, now.length) == 0);
    arena_destroy(scratch);
    if (same) {
        document->stamp = stamp;
    }
    return !same;
}

bool document_is_modified(const Document *document)
{
    return document->history.saved != document->history.done;
}

bool document_is_blank(const Document *document)
{
    return (document->map ? document->map->blocks.count + document->map->areas.count
                          : document->database->items.count) == 0;
}

const char *document_title(const Document *document)
{
    if (document->path) {
        return path_name(document->path);
    }
    return document->map ? UNTITLED_MAP : UNTITLED_DATABASE;
}

bool document_undo(Document *document)
{
    bool undone = history_undo(&document->history);
    reindex(document);
    return undone;
}

bool document_redo(Document *document)
{
    bool redone = history_redo(&document->history);
    reindex(document);
    return redone;
}

void document_drop_open_step(Document *document)
{
    History *history = &document->history;
    while (history->depth > 0) {
        history_cancel(history, history->open.first_change);
    }
    reindex(document);
}

void document_end_step(Document *document)
{
    history_end(&document->history);
    reindex(document);
}

void document_cancel_step(Document *document, int mark)
{
    history_cancel(&document->history, mark);
    reindex(document);
}

bool document_refuse(Document *document, const char *format, ...)
{
    Text text = {.arena = document->arena};
    va_list arguments;
    va_start(arguments, format);
    text_vaddf(&text, format, arguments);
    va_end(arguments);
    document->refusal = text_string(&text);
    return false;
}

const char *document_take_name(Document *document, const char *name)
{
    Text text = {.arena = document->arena};
    text_add_printable(&text, name);
    const char *trimmed = scalar_name(document->arena, text_string(&text));
    if (!*trimmed) {
        document_refuse(document, "A name cannot be empty; type one.");
        return NULL;
    }
    return trimmed;
}

void document_assign_text(Document *document, const char **field, const char *text)
{
    if (!string_equal(*field ? *field : "", text ? text : "")) {
        const char *copy = text && *text ? arena_strdup(document->arena, text) : NULL;
        history_assign(&document->history, field, &copy, sizeof copy);
    }
}

const char *document_free_name(Document *document, const char *stem,
                               int (*find)(const Document *document, const char *name))
{
    Arena *scratch = arena_child(document->arena);
    const char *name = stem;
    const char *space = strrchr(stem, ' ');
    uint64_t old_number;
    bool numbered = space && string_to_whole_number(space + 1, &old_number);
    int length = (int)(numbered ? (size_t)(space - stem) : strlen(stem));
    for (int number = 2; find(document, name) != NONE; number++) {
        name = string_format(scratch, "%.*s %d", length, stem, number);
    }
    name = arena_strdup(document->arena, name);
    arena_destroy(scratch);
    return name;
}

int document_find_item(const Document *document, const char *name)
{
    return name ? database_find_in_master_list(document->database, name) : NONE;
}

int document_find_block(const Document *document, const char *name)
{
    int block = name ? index_map_get(&document->block_of_name, hash_string(name)) : NONE;
    return block != NONE && string_equal(document->map->blocks.at[block].name, name) ? block : NONE;
}

int document_find_area(const Document *document, const char *name)
{
    int area = name ? index_map_get(&document->area_of_name, hash_string(name)) : NONE;
    return area != NONE && string_equal(document->map->areas.at[area].name, name) ? area : NONE;
}
