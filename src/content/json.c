#include "content/json.h"

#include "base/encoding.h"
#include "base/memory_guard.h"
#include "base/names.h"
#include "content/json_check.h"
#include "content/json_token.h"
#include "content/scalar.h"

/* Up to this many keys, comparing each with each is quicker than a table. */
enum {
    FEW_KEYS = 12
};

/* Goes through text that has been checked, so it meets no surprises. */
typedef struct {
    Arena *arena;
    Arena *scratch;
    const char *file;
    Diagnostics *diagnostics;
    JsonScanner scanner;
    const int *next_size;
} Builder;

static void refuse_duplicate_keys(const Builder *builder, const Json *object)
{
    Names keys = names_create(builder->scratch);
    bool is_small = object->count <= FEW_KEYS;
    int *first_uses = is_small ? NULL : indices_create(builder->scratch, object->count);
    for (int i = 0; i < object->count; i++) {
        const Json *member = &object->at[i];
        const Json *first = is_small ? json_get(object, member->key) : NULL;
        if (!is_small) {
            int *first_use = &first_uses[names_add(&keys, member->key)];
            *first_use = *first_use == NONE ? i : *first_use;
            first = &object->at[*first_use];
        }
        if (first && first != member) {
            diagnose_error(builder->diagnostics,
                           (Location){builder->file, member->line, member->key},
                           "duplicate name '%s', first used on line %d; rename or remove one",
                           member->key, first->line);
        }
    }
}

/* Steps over the commas and colons, which say nothing that the sizes do not. */
static JsonToken next_token(Builder *builder)
{
    JsonToken token = json_next_token(&builder->scanner);
    return json_token_is(token, ',') || json_token_is(token, ':')
               ? json_next_token(&builder->scanner)
               : token;
}

static void build_word(const Builder *builder, Bytes word, Json *value)
{
    char first = ascii_lower(word.at[0]);
    if (first == 't' || first == 'f') {
        value->type = JSON_BOOLEAN;
        value->text = first == 't' ? "true" : "false";
    } else if (first != 'n') {
        value->type = JSON_NUMBER;
        value->text = arena_strndup(builder->arena, word.at, word.length);
    }
}

static void build_value(Builder *builder, Json *value);

static void build_children(Builder *builder, Json *parent)
{
    parent->count = *builder->next_size++;
    Json *children = ARENA_NEW(builder->arena, Json, (size_t)parent->count);
    parent->at = children;
    for (int i = 0; i < parent->count; i++) {
        if (parent->type == JSON_OBJECT) {
            JsonToken key = next_token(builder);
            children[i].key = json_token_string(builder->arena, key);
            children[i].line = key.line;
        }
        build_value(builder, &children[i]);
    }
    next_token(builder); /* The closing bracket. */
    if (parent->type == JSON_OBJECT) {
        refuse_duplicate_keys(builder, parent);
    }
}

static void build_value(Builder *builder, Json *value)
{
    JsonToken token = next_token(builder);
    value->line = value->key ? value->line : token.line;
    if (token.kind == TOKEN_STRING) {
        value->type = JSON_STRING;
        value->text = json_token_string(builder->arena, token);
    } else if (token.kind == TOKEN_WORD) {
        build_word(builder, token.bytes, value);
    } else {
        value->type = json_token_is(token, '{') ? JSON_OBJECT : JSON_ARRAY;
        build_children(builder, value);
    }
}

const Json *json_parse_text(Arena *arena, const char *text, const char *file,
                            Diagnostics *diagnostics)
{
    int errors = diagnostics->errors;
    Arena *scratch = arena_child(arena);
    IntList sizes = {0};
    Json *root = ARENA_NEW(arena, Json, 1);
    if (json_check(scratch, text, file, &sizes, diagnostics)) {
        Builder builder = {arena, scratch, file, diagnostics, {.at = text, .line = 1}, sizes.at};
        build_value(&builder, root);
    }
    arena_destroy(scratch);
    return diagnostics->errors == errors ? root : NULL;
}

typedef struct {
    Arena *arena;
    const Bytes *bytes; /* NULL to read the file. */
    const char *file;
    Diagnostics *diagnostics;
    const Json *root;
} Parsing;

static void decode_and_parse(Arena *scratch, void *context)
{
    Parsing *parsing = context;
    const char *text = encoding_read(scratch, parsing->bytes, parsing->file, parsing->diagnostics);
    parsing->root =
        text ? json_parse_text(parsing->arena, text, parsing->file, parsing->diagnostics) : NULL;
}

static const Json *parse(Parsing parsing)
{
    memory_guard(parsing.arena, parsing.file, decode_and_parse, &parsing, parsing.diagnostics);
    return parsing.root;
}

const Json *json_parse(Arena *arena, Bytes bytes, const char *file, Diagnostics *diagnostics)
{
    return parse((Parsing){arena, &bytes, file, diagnostics, NULL});
}

const Json *json_read_file(Arena *arena, const char *path, Diagnostics *diagnostics)
{
    return parse((Parsing){arena, NULL, path, diagnostics, NULL});
}

const Json *json_get(const Json *object, const char *key)
{
    for (int i = 0; json_is(object, JSON_OBJECT) && i < object->count; i++) {
        if (string_equal(object->at[i].key, key)) {
            return &object->at[i];
        }
    }
    return NULL;
}

bool json_is(const Json *value, JsonType type)
{
    return value && value->type == type;
}

const char *json_string(const Json *value, const char *otherwise)
{
    return json_is(value, JSON_STRING) ? value->text : otherwise;
}

bool json_boolean(const Json *value, bool otherwise)
{
    return json_is(value, JSON_BOOLEAN) ? value->text[0] == 't' : otherwise;
}

bool json_integer(const Json *value, int64_t low, int64_t high, int64_t *integer)
{
    int64_t found = 0;
    if (!json_is(value, JSON_NUMBER) || !scalar_to_integer(value->text, &found) || found < low ||
        found > high) {
        return false;
    }
    *integer = found;
    return true;
}

const char *json_type_name(JsonType type)
{
    static const char *const NAMES[] = {
        [JSON_NULL] = "null",   [JSON_BOOLEAN] = "true or false", [JSON_NUMBER] = "a number",
        [JSON_STRING] = "text", [JSON_ARRAY] = "a list",          [JSON_OBJECT] = "an object",
    };
    return NAMES[type];
}
