#include "editor/document/outline.h"

#include <string.h>

#include "base/content_limits.h"
#include "base/hash.h"

/* White space and the kind of quotation mark are matters of layout. */
static uint64_t key_of(const char *start, const char *end)
{
    uint64_t key = 0;
    for (const char *at = start; at < end; at++) {
        if (!ascii_is_space(*at) && *at != '"' && *at != '\'') {
            key = hash_mix(key, (unsigned char)*at);
        }
    }
    return key;
}

/* Just after the next `ending`, or the end of the text. */
static const char *past(const char *at, const char *ending)
{
    size_t length = strlen(ending);
    while (*at && strncmp(at, ending, length) != 0) {
        at++;
    }
    return *at ? at + length : at;
}

static const char *past_json_gap(const char *at)
{
    for (;;) {
        if (ascii_is_space(*at) || *at == ',' || *at == ':') {
            at++;
        } else if (at[0] == '/' && (at[1] == '/' || at[1] == '*')) {
            at = past(at + 2, at[1] == '/' ? "\n" : "*/");
        } else {
            return at;
        }
    }
}

static const char *past_json_scalar(const char *at)
{
    if (*at != '"') {
        return *at ? at + 1 + strcspn(at + 1, ",]}/ \t\n") : at;
    }
    for (at++; *at && *at != '"'; at++) {
        at += at[0] == '\\' && at[1];
    }
    return *at ? at + 1 : at;
}

static Outline read_json(Arena *arena, const char *at, bool named, int depth)
{
    Outline outline = {.start = at};
    const char *name_end = named ? past_json_scalar(at) : at;
    at = past_json_gap(name_end);
    if ((*at == '{' || *at == '[') && depth <= LIMIT_NESTING) {
        bool object = *at == '{';
        outline.body = at + 1;
        at = past_json_gap(outline.body);
        while (*at && *at != '}' && *at != ']') {
            Outline part = read_json(arena, at, object, depth + 1);
            LIST_PUSH(arena, &outline.parts, part);
            at = past_json_gap(part.end);
        }
        outline.end = *at ? at + 1 : at;
    } else {
        outline.body = outline.end = past_json_scalar(at);
    }
    outline.key = key_of(outline.start, named ? name_end : outline.end);
    return outline;
}

static const char *next_xml_tag(const char *at)
{
    for (;;) {
        at += strcspn(at, "<");
        if (!*at || (at[1] != '!' && at[1] != '?')) {
            return at;
        }
        at = past(at, strncmp(at, "<!--", 4) == 0 ? "-->" : ">");
    }
}

/* Finds the end of the tag, and the key: the element's type and `name`, or else the whole tag. */
static void read_xml_tag(Outline *outline)
{
    const char *at = outline->start;
    const char *type_end = at + strcspn(at, " \t\n/>");
    for (at = type_end; *at && *at != '>';) {
        if (*at != '"' && *at != '\'') {
            at++;
            continue;
        }
        const char *value_end = past(at + 1, *at == '"' ? "\"" : "'");
        if (at - type_end >= 6 && ascii_is_space(at[-6]) && strncmp(at - 5, "name=", 5) == 0) {
            outline->key = hash_mix(key_of(outline->start, type_end), key_of(at, value_end));
        }
        at = value_end;
    }
    outline->body = outline->end = *at ? at + 1 : at;
    if (!outline->key) {
        outline->key = key_of(outline->start, at);
    }
}

static Outline read_xml(Arena *arena, const char *at, int depth)
{
    Outline outline = {.start = at};
    read_xml_tag(&outline);
    if (!*outline.body || outline.body[-2] == '/' || depth > LIMIT_NESTING) {
        return outline;
    }
    at = next_xml_tag(outline.body);
    while (*at && at[1] != '/') {
        Outline part = read_xml(arena, at, depth + 1);
        LIST_PUSH(arena, &outline.parts, part);
        at = next_xml_tag(part.end);
    }
    outline.end = past(at, ">");
    return outline;
}

static Outline read_row(const char *start)
{
    const char *first_cell_end = NULL;
    const char *at = start;
    for (bool quoted = false; *at && (quoted || *at != '\n'); at++) {
        quoted ^= *at == '"';
        if (!quoted && !first_cell_end && strchr(",;\t", *at)) {
            first_cell_end = at;
        }
    }
    uint64_t key = key_of(start, first_cell_end ? first_cell_end : at);
    return (Outline){.key = key, .start = start, .body = at, .end = at};
}

Outline outline_read(Arena *arena, const char *text, FileFormat format)
{
    Outline whole = {.start = text, .body = text, .end = text + strlen(text)};
    if (format == FORMAT_JSON || format == FORMAT_XML) {
        Outline root = format == FORMAT_JSON ? read_json(arena, past_json_gap(text), false, 0)
                                             : read_xml(arena, next_xml_tag(text), 0);
        root.key = 0;
        LIST_PUSH(arena, &whole.parts, root);
        return whole;
    }
    for (const char *at = text; *at; at += strspn(at, "\n")) {
        Outline row = read_row(at);
        LIST_PUSH(arena, &whole.parts, row);
        at = row.end;
    }
    return whole;
}
