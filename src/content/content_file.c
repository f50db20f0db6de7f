#include "content/content_file.h"

#include <string.h>

#include "base/encoding.h"
#include "content/database_formats.h"
#include "content/json_token.h"
#include "content/scalar.h"
#include "content/shapes/json_lists.h"

enum {
    PEEK_BYTES = 16 * 1024,
    LARGEST_PARSED_FOR_KIND = 2 * 1024 * 1024, /* Past it, only a reader finds out. */
    LONGEST_CLUE = 32
};

static const struct {
    const char *extension;
    const char *name;
} FORMATS[] = {
    [FORMAT_UNKNOWN] = {".json", "JSON"}, [FORMAT_JSON] = {".json", "JSON"},
    [FORMAT_XML] = {".xml", "XML"},       [FORMAT_CSV] = {".csv", "CSV"},
    [FORMAT_TSV] = {".tsv", "TSV"},       [FORMAT_XLSX] = {".xlsx", "XLSX"},
    [FORMAT_ODS] = {".ods", "ODS"},
};

typedef struct {
    const char *word;
    ContentKind kind;
} KindClue;

/* Keys of the outermost object. A list ends with a NULL word. */
static const KindClue JSON_CLUES[] = {
    {"items", CONTENT_DATABASE},  {"blocks", CONTENT_MAP},     {"areas", CONTENT_MAP},
    {"composites", CONTENT_MAP},  {"layers", CONTENT_ROOM},    {"tilesets", CONTENT_ROOM},
    {"tilecount", CONTENT_OTHER}, {"commands", CONTENT_OTHER}, {"$id", CONTENT_OTHER},
    {NULL, CONTENT_UNKNOWN},
};

/* Root elements. */
static const KindClue XML_CLUES[] = {
    {"database", CONTENT_DATABASE}, {"puzzlemap", CONTENT_MAP}, {"map", CONTENT_ROOM},
    {"tileset", CONTENT_OTHER},     {NULL, CONTENT_UNKNOWN},
};

FileFormat file_format_of_path(const char *path)
{
    for (int format = FORMAT_JSON; format < COUNT_OF(FORMATS); format++) {
        if (path_has_extension(path, FORMATS[format].extension)) {
            return (FileFormat)format;
        }
    }
    return FORMAT_UNKNOWN;
}

bool file_format_is_workbook(FileFormat format)
{
    return format == FORMAT_XLSX || format == FORMAT_ODS;
}

bool content_check_extension(const char *path, Diagnostics *diagnostics)
{
    FileFormat format = file_format_of_path(path);
    bool known = format != FORMAT_UNKNOWN && format != FORMAT_ODS;
    if (!known) {
        diagnose_error(diagnostics, (Location){.file = path},
                       "%s; end it with .json, .xml, .csv, .tsv or .xlsx",
                       format == FORMAT_ODS ? "the name is of a format that is only read"
                                            : "the name does not say which format to write");
    }
    return known;
}

const char *file_format_name(FileFormat format)
{
    return FORMATS[format].name;
}

FileFormat file_format_of_text(const char *text, FileFormat format)
{
    JsonScanner scanner = {.at = text, .line = 1};
    JsonToken first = json_next_token(&scanner);
    if (json_token_is(first, '{')) {
        return FORMAT_JSON;
    }
    if (format == FORMAT_CSV || format == FORMAT_TSV) {
        return format;
    }
    if (first.kind == TOKEN_WORD && first.bytes.at[0] == '<') {
        return FORMAT_XML;
    }
    if (format == FORMAT_UNKNOWN || file_format_is_workbook(format)) {
        return json_token_is(first, '[') ? FORMAT_JSON : FORMAT_CSV;
    }
    return format;
}

static ContentKind follow_clue(const KindClue *clues, Bytes word)
{
    char typed[LONGEST_CLUE] = "";
    memcpy(typed, word.at, word.length < sizeof typed ? word.length : 0);
    while (clues->word && !scalar_is_keyword(typed, clues->word)) {
        clues++;
    }
    return clues->kind;
}

/* A database may have other keys of the designer's own, so "items" outweighs every other clue. */
static ContentKind weigh_key(ContentKind so_far, Bytes key)
{
    ContentKind clue = follow_clue(JSON_CLUES, key);
    return so_far == CONTENT_UNKNOWN || clue == CONTENT_DATABASE ? clue : so_far;
}

static ContentKind kind_of_tree(const Json *root)
{
    ContentKind kind = CONTENT_UNKNOWN;
    for (int i = 0; root->type == JSON_OBJECT && i < root->count; i++) {
        const Json *member = &root->at[i];
        if (member->type != JSON_ARRAY || member->count == 0 || member->at[0].type != JSON_ARRAY) {
            kind = weigh_key(kind, bytes_of_string(member->key));
        }
    }
    return kind;
}

/* A list of lists is no clue: it is how a result that happens to be called "blocks" is made. */
static bool opens_two_lists(JsonScanner scanner)
{
    bool first = json_token_is(json_next_token(&scanner), '[');
    return first && json_token_is(json_next_token(&scanner), '[');
}

/* For text that gives no tree, being broken or only the start of a file. */
static ContentKind kind_of_json(const char *text)
{
    JsonScanner scanner = {.at = text, .line = 1};
    JsonToken previous = {.kind = TOKEN_END};
    ContentKind kind = CONTENT_UNKNOWN;
    int depth = 0;
    for (JsonToken token = json_next_token(&scanner);
         token.kind != TOKEN_END && token.kind != TOKEN_BROKEN && kind != CONTENT_DATABASE;
         token = json_next_token(&scanner)) {
        depth += json_token_nesting(token);
        if (depth == 1 && json_token_is(token, ':') && previous.kind == TOKEN_STRING &&
            !opens_two_lists(scanner)) {
            kind = weigh_key(kind, (Bytes){previous.bytes.at + 1, previous.bytes.length - 2});
        }
        previous = token;
    }
    return kind;
}

static ContentKind kind_of_xml(const char *text)
{
    const char *tag = strchr(text, '<');
    while (tag && (tag[1] == '?' || tag[1] == '!')) {
        const char *end = string_starts_with(tag, "<!--") ? strstr(tag, "-->") : tag + 1;
        tag = end ? strchr(end, '<') : NULL;
    }
    return tag ? follow_clue(XML_CLUES, (Bytes){tag + 1, strcspn(tag + 1, " \t\n/>")})
               : CONTENT_UNKNOWN;
}

static bool has_listings(Arena *arena, const char *text)
{
    if (strlen(text) > LARGEST_PARSED_FOR_KIND) {
        return false;
    }
    Diagnostics ignored = {.arena = arena_child(arena)};
    const Json *root = json_parse_text(ignored.arena, text, NULL, &ignored);
    bool found = root && json_has_listings(ignored.arena, root);
    arena_destroy(ignored.arena);
    return found;
}

ContentKind content_kind_of_text(Arena *arena, const char *text, FileFormat format)
{
    format = file_format_of_text(text, format);
    if (format == FORMAT_XML) {
        return kind_of_xml(text);
    }
    if (format != FORMAT_JSON) {
        return database_csv_recognise(arena, text) ? CONTENT_DATABASE : CONTENT_UNKNOWN;
    }
    ContentKind kind = kind_of_json(text);
    return kind == CONTENT_UNKNOWN && has_listings(arena, text) ? CONTENT_DATABASE : kind;
}

static ContentKind kind_of_bytes(Arena *arena, Bytes bytes, const char *path)
{
    Diagnostics ignored = {.arena = arena};
    const char *text = encoding_read_plainly(arena, &bytes, path, &ignored);
    return text ? content_kind_of_text(arena, text, file_format_of_path(path)) : CONTENT_UNKNOWN;
}

ContentKind content_kind_of_file(Arena *arena, const char *path)
{
    if (path_has_extension(path, ".tmj")) {
        return CONTENT_ROOM;
    }
    if (file_format_is_workbook(file_format_of_path(path))) {
        return CONTENT_DATABASE;
    }
    Diagnostics ignored = {.arena = arena_child(arena)};
    Bytes bytes = file_peek(ignored.arena, path, PEEK_BYTES);
    ContentKind kind = kind_of_bytes(ignored.arena, bytes, path);
    if (kind == CONTENT_UNKNOWN && bytes.length == PEEK_BYTES &&
        file_format_of_path(path) == FORMAT_JSON &&
        file_read(ignored.arena, path, &bytes, &ignored)) {
        kind = kind_of_bytes(ignored.arena, bytes, path);
    }
    arena_destroy(ignored.arena);
    return kind;
}

bool content_is_other_shape(Arena *arena, const char *path)
{
    if (file_format_is_workbook(file_format_of_path(path))) {
        return false;
    }
    Diagnostics ignored = {.arena = arena_child(arena)};
    Bytes start = file_peek(ignored.arena, path, PEEK_BYTES);
    const char *text = encoding_read_plainly(ignored.arena, &start, path, &ignored);
    FileFormat format = text ? file_format_of_text(text, file_format_of_path(path)) : FORMAT_XML;
    bool other = format == FORMAT_JSON
                     ? kind_of_json(text) != CONTENT_DATABASE
                     : format != FORMAT_XML && !database_csv_names_items(ignored.arena, text);
    arena_destroy(ignored.arena);
    return other;
}

const char *content_kind_name(ContentKind kind)
{
    static const char *const NAMES[] = {
        [CONTENT_UNKNOWN] = "a file of no known kind",
        [CONTENT_DATABASE] = "an item database",
        [CONTENT_MAP] = "a puzzle map",
        [CONTENT_ROOM] = "a room",
        [CONTENT_OTHER] = "another kind of file",
    };
    return NAMES[kind];
}

static const char *find_json_comment(const char *text)
{
    JsonScanner scanner = {.at = text, .line = 1};
    for (;;) {
        const char *gap = scanner.at;
        JsonToken token = json_next_token(&scanner);
        for (; gap < token.bytes.at; gap++) {
            if (*gap == '/' || *gap == '#') {
                return gap;
            }
        }
        if (token.kind == TOKEN_END || token.kind == TOKEN_BROKEN) {
            return NULL;
        }
    }
}

int content_first_comment(Arena *arena, const char *path)
{
    Diagnostics ignored = {.arena = arena_child(arena)};
    const char *text = encoding_read_file(ignored.arena, path, &ignored);
    const char *comment = NULL;
    if (text) {
        FileFormat format = file_format_of_text(text, file_format_of_path(path));
        comment = format == FORMAT_JSON  ? find_json_comment(text)
                  : format == FORMAT_XML ? strstr(text, "<!--")
                                         : NULL;
    }
    int line = comment ? encoding_line_at(text, comment) : 0;
    arena_destroy(ignored.arena);
    return line;
}

static bool is_other_kind(ContentKind found, ContentKind kind)
{
    return found != kind && found != CONTENT_UNKNOWN;
}

static void refuse_kind(ContentKind found, ContentKind kind, const char *file,
                        Diagnostics *diagnostics)
{
    diagnose_error(diagnostics, (Location){.file = file},
                   "this is %s, not %s; check which file is meant", content_kind_name(found),
                   content_kind_name(kind));
}

bool content_expect(const char *text, FileFormat format, ContentKind kind, const char *file,
                    Diagnostics *diagnostics)
{
    if (scalar_is_blank(text)) {
        diagnose_error(diagnostics, (Location){.file = file},
                       "the file is empty; it should hold %s", content_kind_name(kind));
        return false;
    }
    ContentKind found = file_format_of_text(text, format) == FORMAT_XML ? kind_of_xml(text) : kind;
    if (is_other_kind(found, kind)) {
        refuse_kind(found, kind, file, diagnostics);
        return false;
    }
    return true;
}

const Json *content_parse_json(Arena *arena, const char *text, const JsonLimit *limit,
                               ContentKind kind, const char *file, Diagnostics *diagnostics)
{
    Diagnostics before = *diagnostics;
    const Json *root = json_parse_limited(arena, text, limit, file, diagnostics);
    ContentKind found = root ? kind_of_tree(root) : kind_of_json(text);
    if (is_other_kind(found, kind)) {
        *diagnostics = before; /* The faults of the wrong file are beside the point. */
        refuse_kind(found, kind, file, diagnostics);
        return NULL;
    }
    return root;
}

bool content_check_version(const char *version, Location where, Diagnostics *diagnostics)
{
    int64_t number = 1;
    if (version && (!scalar_to_integer(version, &number) || number < 1)) {
        diagnose_error(diagnostics, where, "'format' is not the number of a version; write %d",
                       CONTENT_FORMAT_VERSION);
        return false;
    }
    if (number > CONTENT_FORMAT_VERSION) {
        diagnose_error(diagnostics, where,
                       "the file is in format %s, which is newer than format %d; update Crumbwitch",
                       version, CONTENT_FORMAT_VERSION);
        return false;
    }
    return true;
}

void content_warn_unreadable(const Diagnostics *rereading, FileFormat format,
                             Diagnostics *diagnostics)
{
    for (int i = 0; i < rereading->list.count; i++) {
        const Diagnostic *found = &rereading->list.at[i];
        if (found->severity == SEVERITY_ERROR) {
            diagnose_warning(diagnostics, (Location){found->where.file, 0, found->where.subject},
                             "line %d of the new %s will not load: %s", found->where.line,
                             file_format_name(format), found->message);
        }
    }
}

bool content_write_file(const char *path, const Text *text, bool loads, Diagnostics *diagnostics)
{
    if (!file_within_limit(text->length, path, diagnostics)) {
        return false;
    }
    if (!loads) {
        diagnose_error(diagnostics, (Location){.file = path},
                       "the file is not written, as it would not load; mend what is named above, "
                       "or choose another format");
        return false;
    }
    return file_write(path, bytes_of_text(text), BACKUP_NONE, diagnostics);
}
