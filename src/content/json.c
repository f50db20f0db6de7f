#include "content/json.h"

#include <cJSON.h>
#include <string.h>

#include "base/encoding.h"
#include "base/names.h"
#include "content/json_check.h"
#include "content/scalar.h"

/* Up to this many keys, comparing each with each is quicker than a table. */
enum {
    FEW_KEYS = 12
};

typedef struct {
    Arena *arena;
    Arena *scratch;
    const char *text;
    const char *file;
    Diagnostics *diagnostics;
    const JsonOrigin *next_origin;
    const cJSON *parsed;
    Json *root;
} Importer;

static void refuse_duplicate_keys(const Importer *importer, const Json *object)
{
    Names keys = names_create(importer->scratch);
    bool is_small = object->count <= FEW_KEYS;
    int *first_uses = is_small ? NULL : indices_create(importer->scratch, object->count);
    for (int i = 0; i < object->count; i++) {
        const Json *member = &object->at[i];
        const Json *first = is_small ? json_get(object, member->key) : NULL;
        if (!is_small) {
            int *first_use = &first_uses[names_add(&keys, member->key)];
            *first_use = *first_use == NONE ? i : *first_use;
            first = &object->at[*first_use];
        }
        if (first && first != member) {
            diagnose_error(importer->diagnostics,
                           (Location){importer->file, member->line, member->key},
                           "duplicate name '%s', first used on line %d; rename or remove one",
                           member->key, first->line);
        }
    }
}

static void import_value(Importer *importer, const cJSON *from, Json *to);

static void import_children(Importer *importer, const cJSON *from, Json *to)
{
    to->count = cJSON_GetArraySize(from);
    Json *children = ARENA_NEW(importer->arena, Json, (size_t)to->count);
    to->at = children;
    for (const cJSON *child = from->child; child; child = child->next) {
        import_value(importer, child, children++);
    }
}

static void import_value(Importer *importer, const cJSON *from, Json *to)
{
    JsonOrigin origin = *importer->next_origin++;
    to->line = origin.line;
    to->key = from->string ? arena_strdup(importer->arena, from->string) : NULL;
    if (cJSON_IsString(from)) {
        to->type = JSON_STRING;
        to->text = arena_strdup(importer->arena, from->valuestring);
    } else if (origin.number != NONE) {
        const char *number = importer->text + origin.number;
        to->type = JSON_NUMBER;
        to->text = arena_strndup(importer->arena, number, strspn(number, "0123456789+-.eE"));
    } else if (cJSON_IsBool(from)) {
        to->type = JSON_BOOLEAN;
        to->text = cJSON_IsTrue(from) ? "true" : "false";
    } else if (cJSON_IsArray(from)) {
        to->type = JSON_ARRAY;
        import_children(importer, from, to);
    } else if (cJSON_IsObject(from)) {
        to->type = JSON_OBJECT;
        import_children(importer, from, to);
        refuse_duplicate_keys(importer, to);
    }
}

static void import_root(void *context)
{
    Importer *importer = context;
    importer->root = ARENA_NEW(importer->arena, Json, 1);
    import_value(importer, importer->parsed, importer->root);
}

const Json *json_parse_text(Arena *arena, const char *text, const char *file,
                            Diagnostics *diagnostics)
{
    int errors = diagnostics->errors;
    Importer importer = {.arena = arena,
                         .scratch = arena_child(arena),
                         .text = text,
                         .file = file,
                         .diagnostics = diagnostics};
    CheckedJson checked;
    if (json_check(importer.scratch, text, file, &checked, diagnostics)) {
        cJSON *parsed = cJSON_ParseWithLength(text_string(&checked.plain), checked.plain.length);
        importer.parsed = parsed;
        importer.next_origin = checked.origins.at;
        /* Checked text can fail to parse only for want of memory. */
        bool imported = parsed && arena_guard(arena, import_root, &importer);
        cJSON_Delete(parsed);
        if (!imported) {
            arena_exhausted(arena);
        }
    }
    arena_destroy(importer.scratch);
    return diagnostics->errors == errors ? importer.root : NULL;
}

const Json *json_parse(Arena *arena, Bytes bytes, const char *file, Diagnostics *diagnostics)
{
    Arena *scratch = arena_child(arena);
    const char *text = encoding_decode(scratch, bytes, file, diagnostics);
    const Json *root = text ? json_parse_text(arena, text, file, diagnostics) : NULL;
    arena_destroy(scratch);
    return root;
}

const Json *json_read_file(Arena *arena, const char *path, Diagnostics *diagnostics)
{
    Arena *scratch = arena_child(arena);
    const char *text = encoding_read_file(scratch, path, diagnostics);
    const Json *root = text ? json_parse_text(arena, text, path, diagnostics) : NULL;
    arena_destroy(scratch);
    return root;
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
