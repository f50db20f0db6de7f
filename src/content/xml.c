#include "content/xml.h"

#include <expat.h>
#include <string.h>

#include "base/content_limits.h"
#include "base/encoding.h"
#include "content/content_file.h"
#include "content/scalar.h"

enum {
    RECENT_NAMES = 64
};

typedef struct {
    XmlElement *element;
    XmlElement **next_child;
    Text text;
} OpenElement;

typedef struct {
    Arena *arena;
    XML_Parser parser;
    Bytes input;
    size_t counted; /* How much of the input `line` takes in. */
    int line;
    XmlElement *root;
    OpenElement open[LIMIT_NESTING + 1]; /* The first stands for the document. */
    int depth;
    const char *recent_names[RECENT_NAMES];
    const char *fault;
    int fault_line;
} XmlTreeBuilder;

/* Several times quicker than asking expat, which counts columns too. */
static int current_line(XmlTreeBuilder *builder)
{
    XML_Index index = XML_GetCurrentByteIndex(builder->parser);
    while (index > 0 && builder->counted < (size_t)index) {
        const char *from = builder->input.at + builder->counted;
        const char *newline = memchr(from, '\n', (size_t)index - builder->counted);
        builder->line += newline != NULL;
        builder->counted = newline ? (size_t)(newline + 1 - builder->input.at) : (size_t)index;
    }
    return builder->line;
}

static void refuse(XmlTreeBuilder *builder, const char *fault)
{
    builder->fault = fault;
    builder->fault_line = current_line(builder);
    XML_StopParser(builder->parser, XML_FALSE);
}

/* A few names make up most of a file, so they are shared through a small cache. */
static const char *copy_name(XmlTreeBuilder *builder, const char *name)
{
    size_t length = strlen(name);
    size_t slot =
        (length * 5 + (unsigned char)name[0] + (unsigned char)name[length - 1]) % RECENT_NAMES;
    const char **recent = &builder->recent_names[slot];
    if (!*recent || strcmp(*recent, name) != 0) {
        *recent = arena_strndup(builder->arena, name, length);
    }
    return *recent;
}

static void copy_attributes(XmlTreeBuilder *builder, XmlElement *element, const char **strings)
{
    size_t count = 0;
    while (strings[2 * count]) {
        count++;
    }
    XmlAttribute *attributes = ARENA_NEW(builder->arena, XmlAttribute, count);
    for (size_t i = 0; i < count; i++) {
        attributes[i].name = copy_name(builder, strings[2 * i]);
        attributes[i].value = arena_strdup(builder->arena, strings[2 * i + 1]);
    }
    element->attributes = attributes;
    element->attribute_count = (int)count;
}

static void on_start(void *context, const char *name, const char **attributes)
{
    XmlTreeBuilder *builder = context;
    if (builder->depth == LIMIT_NESTING) {
        refuse(builder, string_format(builder->arena,
                                      "nesting is deeper than the limit of %d levels; flatten it",
                                      LIMIT_NESTING));
        return;
    }
    XmlElement *element = ARENA_NEW(builder->arena, XmlElement, 1);
    element->name = copy_name(builder, name);
    element->line = current_line(builder);
    copy_attributes(builder, element, attributes);
    OpenElement *parent = &builder->open[builder->depth++];
    *parent->next_child = element;
    parent->next_child = &element->next;
    parent[1] = (OpenElement){element, &element->first_child, {.arena = builder->arena}};
}

static void on_end(void *context, const char *name)
{
    (void)name;
    XmlTreeBuilder *builder = context;
    if (!builder->fault) {
        const OpenElement *open = &builder->open[builder->depth--];
        open->element->text = open->text.bytes;
    }
}

static void on_text(void *context, const char *text, int length)
{
    XmlTreeBuilder *builder = context;
    Text *so_far = &builder->open[builder->depth].text;
    bool is_line_end = length == 1 && *text == '\n';
    if (so_far->length > 0 ||
        (!is_line_end && scalar_trim((Bytes){text, (size_t)length}).length > 0)) {
        text_add_bytes(so_far, text, (size_t)length);
    }
}

static void on_doctype(void *context, const char *name, const char *system_id,
                       const char *public_id, int has_subset)
{
    (void)name;
    (void)system_id;
    (void)public_id;
    (void)has_subset;
    refuse(context, "a DOCTYPE is not allowed, as it can pull in other files; remove it");
}

static const char *explain(const XmlTreeBuilder *builder, enum XML_Error error)
{
    const XmlElement *open = builder->open[builder->depth].element;
    if (open && (error == XML_ERROR_TAG_MISMATCH || error == XML_ERROR_NO_ELEMENTS)) {
        return string_format(builder->arena, "<%s> of line %d is not closed; add </%s>", open->name,
                             open->line, open->name);
    }
    XML_Index offset = XML_GetCurrentByteIndex(builder->parser);
    const char *place = offset > 0 && (size_t)offset <= builder->input.length
                            ? builder->input.at + offset
                            : builder->input.at;
    return string_format(builder->arena, "this XML is broken at '%s': %s; %s",
                         scalar_excerpt(builder->arena, (Bytes){place, strcspn(place, "\n")}),
                         XML_ErrorString(error),
                         error == XML_ERROR_INVALID_TOKEN
                             ? "check the quotes, and in text write &amp; for &, &quot; for \" "
                               "and &lt; for <"
                             : "check the tags here");
}

static void run_parser(void *context)
{
    XmlTreeBuilder *builder = context;
    XML_SetUserData(builder->parser, builder);
    XML_SetElementHandler(builder->parser, on_start, on_end);
    XML_SetCharacterDataHandler(builder->parser, on_text);
    XML_SetStartDoctypeDeclHandler(builder->parser, on_doctype);
    if (XML_Parse(builder->parser, builder->input.at, (int)builder->input.length, XML_TRUE) ==
            XML_STATUS_OK ||
        builder->fault) {
        return;
    }
    enum XML_Error error = XML_GetErrorCode(builder->parser);
    if (error == XML_ERROR_NO_MEMORY) {
        arena_exhausted(builder->arena);
    }
    builder->fault = explain(builder, error);
    builder->fault_line = current_line(builder);
}

/* Returns whether the text was well formed. */
static bool build(XmlTreeBuilder *builder, Arena *arena, const char *text)
{
    *builder = (XmlTreeBuilder){.arena = arena, .line = 1};
    builder->open[0] = (OpenElement){.next_child = &builder->root, .text = {.arena = arena}};
    /* XML allows nothing before its declaration, but people leave blank lines there. */
    for (; ascii_is_space(*text); text++) {
        builder->line += *text == '\n';
    }
    builder->input = bytes_of_string(text);
    builder->parser = XML_ParserCreate("UTF-8"); /* Already decoded, whatever it declares. */
    bool finished = builder->parser && arena_guard(arena, run_parser, builder);
    XML_ParserFree(builder->parser);
    if (!finished) {
        arena_exhausted(arena);
    }
    return !builder->fault;
}

const XmlElement *xml_parse(Arena *arena, const char *text, const char *file,
                            Diagnostics *diagnostics)
{
    XmlTreeBuilder builder;
    Arena *first_try = arena_child(arena);
    if (build(&builder, first_try, text)) {
        return builder.root;
    }
    arena_destroy(first_try);
    if (build(&builder, arena, xml_repair(arena, text))) {
        return builder.root;
    }
    diagnose_error(diagnostics, (Location){.file = file, .line = builder.fault_line}, "%s",
                   builder.fault);
    return NULL;
}

const XmlElement *xml_parse_document(Arena *arena, const char *text, const char *root_name,
                                     const char *file, Diagnostics *diagnostics)
{
    const XmlElement *root = xml_parse(arena, text, file, diagnostics);
    if (!root) {
        return NULL;
    }
    Location where = {.file = file, .line = root->line};
    if (!xml_is(root, root_name)) {
        diagnose_error(diagnostics, where,
                       "the outermost element is <%s>, not <%s>; check which file is meant",
                       root->name, root_name);
        return NULL;
    }
    return content_check_version(xml_get(root, "format"), where, diagnostics) ? root : NULL;
}

static bool same_name(const char *a, const char *b)
{
    const int case_bit = 'a' - 'A';
    return (a[0] | case_bit) == (b[0] | case_bit) &&
           (strcmp(a, b) == 0 || string_equal_folded(a, b));
}

bool xml_is(const XmlElement *element, const char *name)
{
    return same_name(element->name, name);
}

const char *xml_get(const XmlElement *element, const char *name)
{
    for (int i = 0; i < element->attribute_count; i++) {
        if (same_name(element->attributes[i].name, name)) {
            return element->attributes[i].value;
        }
    }
    return NULL;
}

int xml_child_count(const XmlElement *element)
{
    int count = 0;
    for (const XmlElement *child = element->first_child; child; child = child->next) {
        count++;
    }
    return count;
}

void xml_add_attribute(Text *text, const char *name, const char *value)
{
    static const char *const ESCAPES[] = {
        ['\t'] = "&#9;", ['\n'] = "&#10;", ['\r'] = "&#13;", ['"'] = "&quot;",
        ['&'] = "&amp;", ['<'] = "&lt;",   ['>'] = "&gt;",
    };
    if (!value) {
        return;
    }
    text_addf(text, " %s=\"", name);
    for (uint32_t character = utf8_next(&value); character; character = utf8_next(&value)) {
        if (character < (uint32_t)COUNT_OF(ESCAPES) && ESCAPES[character]) {
            text_add(text, ESCAPES[character]);
        } else if (character >= ' ' && character != 0xFFFE && character != 0xFFFF) {
            utf8_add(text, character);
        }
    }
    text_add_char(text, '"');
}

void xml_add_leaf(Text *text, const char *element, const char *name, const char *value)
{
    text_addf(text, "<%s", element);
    xml_add_attribute(text, name, value);
    text_add(text, "/>\n");
}

void xml_begin_document(Text *text, const char *root)
{
    text_addf(text, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<%s format=\"%d\"", root,
              CONTENT_FORMAT_VERSION);
}
