#include "content/map_file.h"

#include "base/encoding.h"
#include "base/memory_guard.h"
#include "content/map_formats.h"

/* The names of one kind of part, with the line where each was first used. */
typedef struct {
    const char *kind;
    Names names;
    IntList lines;
} Register;

static void claim(const MapReader *reader, Register *seen, const char *name, int line)
{
    Location where = {reader->source->file, line, name};
    int index = names_add(&seen->names, name);
    if (*name == '\0') {
        diagnose_error(reader->diagnostics, where, "this %s has no name; give it one", seen->kind);
    } else if (index < seen->lines.count) {
        diagnose_error(reader->diagnostics, where,
                       "duplicate %s '%s', first used on line %d; rename or remove one", seen->kind,
                       name, seen->lines.at[index]);
    }
    if (index == seen->lines.count) {
        LIST_PUSH(reader->scratch, &seen->lines, line);
    }
}

static void check_block_names(const MapReader *reader, const SourceBlockList *blocks)
{
    Register seen = {.kind = "block", .names = names_create(reader->scratch)};
    MapReader brief = *reader;
    brief.scratch = arena_child(reader->scratch);
    for (int i = 0; i < blocks->count; i++) {
        const SourceBlock *block = &blocks->at[i];
        claim(reader, &seen, block->name, block->line);
        Register fields = {.kind = "input or setting", .names = names_create_folded(brief.scratch)};
        for (int j = 0; j < block->fields.count; j++) {
            claim(&brief, &fields, block->fields.at[j].name, block->line);
        }
        arena_reset(brief.scratch);
    }
    arena_destroy(brief.scratch);
}

/* Not a judgement of the map: with such names, it could not be edited or written. */
static void check_names(const MapReader *reader)
{
    const MapSource *source = reader->source;
    Register areas = {.kind = "area", .names = names_create(reader->scratch)};
    for (int i = 0; i < source->areas.count; i++) {
        claim(reader, &areas, source->areas.at[i].name, source->areas.at[i].line);
    }
    check_block_names(reader, &source->blocks);
    Register composites = {.kind = "composite", .names = names_create(reader->scratch)};
    for (int i = 0; i < source->composites.count; i++) {
        const Composite *composite = &source->composites.at[i];
        claim(reader, &composites, composite->name, composite->line);
        check_block_names(reader, &composite->blocks);
    }
}

static void read_text(const MapReader *reader, const char *text, FileFormat format)
{
    if (format == FORMAT_JSON) {
        map_json_read(reader, text);
    } else if (format == FORMAT_XML) {
        map_xml_read(reader, text);
    } else {
        diagnose_error(reader->diagnostics, map_reader_location(reader, 1),
                       "this is neither JSON nor XML, so it is not a puzzle map; check which "
                       "file is meant");
    }
    check_names(reader);
}

/* A name may be used before it is defined, so twins are known only after a first reading. */
static void read_minding_twins(const MapReader *reader, const char *text, FileFormat format)
{
    MapSource empty = *reader->source;
    Diagnostics before = *reader->diagnostics;
    read_text(reader, text, format);
    if (reader->accents->twins.strings.count > 0) {
        *reader->source = empty;
        *reader->diagnostics = before;
        read_text(reader, text, format);
    }
}

typedef struct {
    MapSource *source;
    const Bytes *bytes; /* NULL to read the file. */
    FileFormat format;
    Diagnostics *diagnostics;
} MapReadRequest;

static void decode_and_read(Arena *scratch, void *context)
{
    const MapReadRequest *request = context;
    const char *file = request->source->file;
    Accents accents = accents_create(scratch);
    MapReader reader = {scratch, request->source, request->diagnostics, &accents};
    const char *text = encoding_read(scratch, request->bytes, file, reader.diagnostics);
    if (text && content_expect(text, request->format, CONTENT_MAP, file, reader.diagnostics)) {
        read_minding_twins(&reader, text, file_format_of_text(text, request->format));
    }
}

static MapSource *read_map(Arena *arena, const Bytes *bytes, FileFormat format, const char *file,
                           Diagnostics *diagnostics)
{
    int errors = diagnostics->errors;
    MapSource *source = map_source_create(arena, file ? arena_strdup(arena, file) : NULL);
    memory_guard(arena, file, decode_and_read,
                 &(MapReadRequest){source, bytes, format, diagnostics}, diagnostics);
    return diagnostics->errors == errors ? source : NULL;
}

MapSource *map_read(Arena *arena, Bytes bytes, FileFormat format, const char *file,
                    Diagnostics *diagnostics)
{
    return read_map(arena, &bytes, format, file, diagnostics);
}

MapSource *map_read_file(Arena *arena, const char *path, Diagnostics *diagnostics)
{
    return read_map(arena, NULL, file_format_of_path(path), path, diagnostics);
}

bool map_write(Text *text, const MapSource *source, FileFormat format, Diagnostics *diagnostics)
{
    Text written = {.arena = arena_child(text->arena)};
    if (format == FORMAT_XML) {
        map_xml_write(&written, source);
    } else {
        map_json_write(&written, source);
    }
    Diagnostics rereading = {.arena = written.arena};
    const MapSource *after =
        map_read(written.arena, bytes_of_text(&written), format, source->file, &rereading);
    if (!after) {
        content_warn_unreadable(&rereading, format, diagnostics);
    } else if (map_source_hash(after) != map_source_hash(source)) {
        diagnose_warning(diagnostics, (Location){.file = source->file},
                         "%s cannot hold every name in the map exactly; avoid control characters, "
                         "and spaces at the ends",
                         file_format_name(format));
    }
    text_add_bytes(text, text_string(&written), written.length);
    bool loads = after != NULL;
    arena_destroy(written.arena);
    return loads;
}

bool map_write_file(const char *path, const MapSource *source, Diagnostics *diagnostics)
{
    FileFormat format = file_format_of_path(path);
    if (format != FORMAT_JSON && format != FORMAT_XML) {
        diagnose_error(diagnostics, (Location){.file = path},
                       "a puzzle map can be written only as JSON or XML; end the name with .json "
                       "or .xml");
        return false;
    }
    Text text = {.arena = arena_child(diagnostics->arena)};
    bool loads = map_write(&text, source, format, diagnostics);
    bool written = content_write_file(path, &text, loads, diagnostics);
    arena_destroy(text.arena);
    return written;
}
