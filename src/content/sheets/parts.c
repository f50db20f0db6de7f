#include "content/sheets/parts.h"

#include <expat.h>
#include <string.h>

#include "base/content_limits.h"

enum {
    CHUNK_BYTES = 1024 * 1024 /* Expat copies what it is given. */
};

typedef struct {
    Arena *arena;
    WorkbookParts *parts;
    const char *name;
    Bytes bytes;
    const PartVisitor *visitor;
    void *context;
    XML_Parser parser;
    int errors; /* How many there were before. */
    int depth;
    int passed_depth; /* That of the element being passed over, or 0. */
} PartVisit;

static const char *without_prefix(const char *name)
{
    const char *colon = strchr(name, ':');
    return colon ? colon + 1 : name;
}

static bool has_failed(const PartVisit *visit)
{
    return visit->parts->diagnostics->errors > visit->errors;
}

static bool is_heeded(const PartVisit *visit)
{
    return visit->passed_depth == 0 && !has_failed(visit);
}

static void refuse(const PartVisit *visit, const char *how)
{
    if (!has_failed(visit)) {
        parts_report_damage(visit->parts,
                            string_format(visit->arena, "in '%s', %s", visit->name, how));
    }
    XML_StopParser(visit->parser, XML_FALSE);
}

static void on_start(void *context, const char *name, const char **attributes)
{
    PartVisit *visit = context;
    if (++visit->depth > LIMIT_NESTING) {
        refuse(visit, string_format(visit->arena, "nesting is deeper than the limit of %d levels",
                                    LIMIT_NESTING));
    } else if (is_heeded(visit) &&
               !visit->visitor->enter(visit->context, without_prefix(name), attributes)) {
        visit->passed_depth = visit->depth;
    }
}

static void on_end(void *context, const char *name)
{
    PartVisit *visit = context;
    if (is_heeded(visit) && visit->visitor->leave) {
        visit->visitor->leave(visit->context, without_prefix(name));
    }
    if (visit->passed_depth == visit->depth--) {
        visit->passed_depth = 0;
    }
}

static void on_text(void *context, const char *text, int length)
{
    const PartVisit *visit = context;
    if (is_heeded(visit) && visit->visitor->text) {
        visit->visitor->text(visit->context, (Bytes){text, (size_t)length});
    }
}

static void on_doctype(void *context, const char *name, const char *system_id,
                       const char *public_id, int has_subset)
{
    (void)name;
    (void)system_id;
    (void)public_id;
    (void)has_subset;
    refuse(context, "there is a DOCTYPE");
}

static void run_parser(void *context)
{
    PartVisit *visit = context;
    XML_SetUserData(visit->parser, visit);
    XML_SetElementHandler(visit->parser, on_start, on_end);
    XML_SetCharacterDataHandler(visit->parser, on_text);
    XML_SetStartDoctypeDeclHandler(visit->parser, on_doctype);
    Bytes rest = visit->bytes;
    for (bool last = false; !last && !has_failed(visit);) {
        last = rest.length <= CHUNK_BYTES;
        size_t length = last ? rest.length : CHUNK_BYTES;
        if (XML_Parse(visit->parser, rest.at, (int)length, last) != XML_STATUS_OK) {
            enum XML_Error error = XML_GetErrorCode(visit->parser);
            if (error == XML_ERROR_NO_MEMORY) {
                arena_exhausted(visit->arena);
            }
            refuse(visit, XML_ErrorString(error));
        }
        rest = (Bytes){rest.at + length, rest.length - length};
    }
}

static bool unpack(Arena *arena, WorkbookParts *parts, const char *name, Bytes *bytes)
{
    const ZipEntry *entry = zip_find(&parts->zip, name);
    if (!entry) {
        parts_report_damage(parts, string_format(arena, "'%s' is missing", name));
        return false;
    }
    /* The archive as a whole is within this limit. */
    parts->unpacked += entry->size;
    if (parts->unpacked > LIMIT_UNPACKED_BYTES) {
        parts_report_damage(parts, string_format(arena, "'%s' is used many times", name));
        return false;
    }
    return zip_read(arena, &parts->zip, entry, bytes, parts->diagnostics);
}

bool part_visit(Arena *arena, WorkbookParts *parts, const char *name, const PartVisitor *visitor,
                void *context)
{
    PartVisit visit = {.arena = arena_child(arena),
                       .parts = parts,
                       .name = name,
                       .visitor = visitor,
                       .context = context,
                       .errors = parts->diagnostics->errors};
    if (unpack(visit.arena, parts, name, &visit.bytes)) {
        visit.parser = XML_ParserCreate(NULL);
        bool finished = visit.parser && arena_guard(arena, run_parser, &visit);
        XML_ParserFree(visit.parser);
        if (!finished) {
            arena_exhausted(arena);
        }
    }
    arena_destroy(visit.arena);
    return !has_failed(&visit);
}

void parts_report_damage(const WorkbookParts *parts, const char *how)
{
    diagnose_error(parts->diagnostics, (Location){.file = parts->zip.source.file},
                   "the workbook is damaged: %s; open it in a spreadsheet and save it again", how);
}

static bool is_named(const char *attribute, const char *name)
{
    return string_equal(without_prefix(attribute), name) &&
           !string_starts_with(attribute, "xmlns:");
}

const char *part_attribute(const char **attributes, const char *name)
{
    while (*attributes && !is_named(*attributes, name)) {
        attributes += 2;
    }
    return *attributes ? attributes[1] : "";
}

bool part_attribute_is(const char **attributes, const char *name, const char *value)
{
    while (*attributes && !(string_equal(attributes[1], value) && is_named(*attributes, name))) {
        attributes += 2;
    }
    return *attributes != NULL;
}

int part_number(const char *text, int otherwise)
{
    uint64_t number = 0;
    if (!string_to_whole_number(text, &number)) {
        return otherwise;
    }
    return number < PART_LARGEST_NUMBER ? (int)number : PART_LARGEST_NUMBER;
}
