/* Checks the text and builds its tree, in one pass. */
#include "content/json.h"

#include "base/content_limits.h"
#include "base/encoding.h"
#include "base/memory_guard.h"
#include "base/names.h"
#include "content/json_token.h"
#include "content/scalar.h"

enum {
    FEW_KEYS = 12, /* Up to this many, comparing each with each is quicker than a table. */
    FIRST_STACK = 128,
};

typedef struct {
    Arena *arena;
    Arena *scratch;
    const char *file;
    const JsonLimit *limit;
    Diagnostics *diagnostics;
    Diagnostics before;
    JsonScanner scanner;
    JsonToken token;
    int previous_line;
    /* The children of the lists and objects that are still open. They wait here until their number
     * is known, so that the tree has no room to spare. */
    LIST(Json) stack;
    Arena *stack_arena;
} JsonParser;

static void advance(JsonParser *parser)
{
    parser->previous_line = parser->token.line;
    parser->token = json_next_token(&parser->scanner);
}

/* A fault that ends the parse is reported alone: a lost bracket makes many names seem doubled. */
static bool give_up(const JsonParser *parser, int line, const char *message)
{
    *parser->diagnostics = parser->before;
    diagnose_error(parser->diagnostics, (Location){.file = parser->file, .line = line}, "%s",
                   message);
    return false;
}

static bool unexpected(const JsonParser *parser, const char *wanted, const char *advice)
{
    JsonToken token = parser->token;
    if (token.kind == TOKEN_BROKEN) {
        return give_up(parser, token.line, token.fault);
    }
    if (token.kind == TOKEN_END) {
        return give_up(parser, parser->previous_line,
                       string_format(parser->scratch,
                                     "the file ends where %s should be; check that it was saved "
                                     "whole",
                                     wanted));
    }
    return give_up(parser, token.line,
                   string_format(parser->scratch, "found '%s' where %s should be; %s",
                                 scalar_excerpt(parser->scratch, token.bytes), wanted, advice));
}

/* A stack that is outgrown is freed at once, since it may be as large as the tree. */
static void push(JsonParser *parser, const Json *value)
{
    if (parser->stack.count == parser->stack.capacity) {
        Arena *outgrown = parser->stack_arena;
        parser->stack_arena = arena_child(parser->scratch);
        LIST_RESERVE(parser->stack_arena, &parser->stack, parser->stack.count + FIRST_STACK);
        arena_destroy(outgrown);
    }
    parser->stack.at[parser->stack.count++] = *value;
}

static void refuse_duplicate_keys(const JsonParser *parser, const Json *object)
{
    Names keys = names_create(parser->scratch);
    bool is_small = object->count <= FEW_KEYS;
    int *first_uses = is_small ? NULL : indices_create(parser->scratch, object->count);
    for (int i = 0; i < object->count; i++) {
        const Json *member = &object->at[i];
        const Json *first = is_small ? json_get(object, member->key) : NULL;
        if (!is_small) {
            int *first_use = &first_uses[names_add(&keys, member->key)];
            *first_use = *first_use == NONE ? i : *first_use;
            first = &object->at[*first_use];
        }
        if (first && first != member) {
            diagnose_error(parser->diagnostics, (Location){parser->file, member->line, member->key},
                           "duplicate name '%s', first used on line %d; rename or remove one",
                           member->key, first->line);
        }
    }
}

static bool parse_key(JsonParser *parser, Json *member)
{
    if (parser->token.kind != TOKEN_STRING) {
        return unexpected(parser, "a name", "put names in straight double quotes");
    }
    member->key = json_token_string(parser->arena, parser->token);
    advance(parser);
    if (!json_token_is(parser->token, ':')) {
        return unexpected(parser, "a colon", "write \"name\": value");
    }
    advance(parser);
    return true;
}

static bool is_limited(const JsonParser *parser, const Json *parent, int depth)
{
    return parser->limit && (depth == 1 ? parent->type == JSON_ARRAY
                                        : depth == 2 && parent->key &&
                                              scalar_is_keyword(parent->key, parser->limit->key));
}

static bool parse_value(JsonParser *parser, Json *value, int depth);

/* From the opening bracket to the closing one. The children are left on the stack. */
static bool parse_children(JsonParser *parser, Json *parent, int depth)
{
    int opened = parser->token.line;
    char closer = parent->type == JSON_OBJECT ? '}' : ']';
    bool limited = is_limited(parser, parent, depth);
    for (advance(parser); !json_token_is(parser->token, closer);) {
        Json child = {.line = parser->token.line};
        if ((closer == '}' && !parse_key(parser, &child)) || !parse_value(parser, &child, depth)) {
            return false;
        }
        push(parser, &child);
        parent->count++;
        if (json_token_is(parser->token, ',')) {
            if (limited && parent->count > parser->limit->most) {
                return give_up(parser, parser->token.line, parser->limit->message);
            }
            advance(parser);
        } else if (!json_token_is(parser->token, closer)) {
            return unexpected(parser,
                              string_format(parser->scratch,
                                            "a comma, or the '%c' that closes line %d,", closer,
                                            opened),
                              "add what is missing, and write a quote inside text as \\\"");
        }
    }
    return true;
}

static bool parse_container(JsonParser *parser, Json *parent, int depth)
{
    if (depth > LIMIT_NESTING) {
        return give_up(parser, parser->token.line,
                       string_format(parser->scratch,
                                     "nesting is deeper than the limit of %d levels; flatten it",
                                     LIMIT_NESTING));
    }
    parent->type = json_token_is(parser->token, '{') ? JSON_OBJECT : JSON_ARRAY;
    if (!parse_children(parser, parent, depth)) {
        return false;
    }
    size_t count = (size_t)parent->count;
    parser->stack.count -= parent->count;
    const Json *children = count > 0 ? &parser->stack.at[parser->stack.count] : NULL;
    parent->at = arena_copy(parser->arena, children, count, count, sizeof(Json));
    if (parent->type == JSON_OBJECT) {
        refuse_duplicate_keys(parser, parent);
    }
    return true;
}

static bool parse_word(JsonParser *parser, Json *value)
{
    Bytes word = parser->token.bytes;
    if (json_word_is_number(word)) {
        value->type = JSON_NUMBER;
        value->text = arena_strndup(parser->arena, word.at, word.length);
    } else if (json_word_is(word, "true") || json_word_is(word, "false")) {
        value->type = JSON_BOOLEAN;
        value->text = ascii_lower(word.at[0]) == 't' ? "true" : "false";
    } else if (!json_word_is(word, "null")) {
        return unexpected(parser, "a JSON value", "put text in straight double quotes");
    }
    return true;
}

static bool parse_value(JsonParser *parser, Json *value, int depth)
{
    bool parsed = true;
    if (parser->token.kind == TOKEN_STRING) {
        value->type = JSON_STRING;
        value->text = json_token_string(parser->arena, parser->token);
    } else if (parser->token.kind == TOKEN_WORD) {
        parsed = parse_word(parser, value);
    } else if (json_token_nesting(parser->token) > 0) {
        parsed = parse_container(parser, value, depth + 1);
    } else {
        parsed = unexpected(parser, "a JSON value", "add the value or remove the mark");
    }
    if (parsed) {
        advance(parser);
    }
    return parsed;
}

const Json *json_parse_limited(Arena *arena, const char *text, const JsonLimit *limit,
                               const char *file, Diagnostics *diagnostics)
{
    JsonParser parser = {.arena = arena,
                         .scratch = arena_child(arena),
                         .file = file,
                         .limit = limit,
                         .diagnostics = diagnostics,
                         .before = *diagnostics,
                         .scanner = {.at = text, .line = 1}};
    advance(&parser);
    Json *root = ARENA_NEW(arena, Json, 1);
    root->line = parser.token.line;
    if (parser.token.kind == TOKEN_END) {
        give_up(&parser, 0, "the file is empty; save it again");
    } else if (parse_value(&parser, root, 0) && parser.token.kind != TOKEN_END) {
        unexpected(&parser, "the end of the file", "check that the brackets match");
    }
    arena_destroy(parser.scratch);
    return diagnostics->errors == parser.before.errors ? root : NULL;
}

const Json *json_parse_text(Arena *arena, const char *text, const char *file,
                            Diagnostics *diagnostics)
{
    return json_parse_limited(arena, text, NULL, file, diagnostics);
}

typedef struct {
    Arena *arena;
    const Bytes *bytes; /* NULL to read the file. */
    const char *file;
    Diagnostics *diagnostics;
    const Json *root;
} JsonReadRequest;

static void decode_and_parse(Arena *scratch, void *context)
{
    JsonReadRequest *request = context;
    const char *text =
        encoding_read_plainly(scratch, request->bytes, request->file, request->diagnostics);
    request->root =
        text ? json_parse_text(request->arena, text, request->file, request->diagnostics) : NULL;
}

static const Json *parse(JsonReadRequest request)
{
    memory_guard(request.arena, request.file, decode_and_parse, &request, request.diagnostics);
    return request.root;
}

const Json *json_parse(Arena *arena, Bytes bytes, const char *file, Diagnostics *diagnostics)
{
    return parse((JsonReadRequest){arena, &bytes, file, diagnostics, NULL});
}

const Json *json_read_file(Arena *arena, const char *path, Diagnostics *diagnostics)
{
    return parse((JsonReadRequest){arena, NULL, path, diagnostics, NULL});
}
