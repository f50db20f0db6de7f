/* The one way in for JSON: a strict reader that gives every value its line, and keeps numbers as
 * written. cJSON decodes its strings; it is not given whole files, since its tree takes 80 bytes a
 * value. cJSON resets a variable of its own as it does, so reading a shared object must not parse.
 *
 * It takes comments, trailing commas and any encoding that base/encoding.h does. It refuses
 * duplicate keys, broken escapes, trailing text and nesting past LIMIT_NESTING. The arena owns
 * the tree. To write JSON, see json_writer.h. */
#pragma once

#include "base/file.h"

typedef enum {
    JSON_NULL,
    JSON_BOOLEAN,
    JSON_NUMBER,
    JSON_STRING,
    JSON_ARRAY,
    JSON_OBJECT
} JsonType;

typedef struct Json Json;

struct Json {
    JsonType type;
    int line;         /* For a member of an object, that of its key. */
    const char *key;  /* NULL outside an object. */
    const char *text; /* A string's content; a number, "true" or "false" as written; else NULL. */
    const Json *at;   /* Elements or members, in the order written. */
    int count;
};

/* NULL, with an error against `file`, if the bytes are not one JSON value. */
const Json *json_parse(Arena *arena, Bytes bytes, const char *file, Diagnostics *diagnostics);
const Json *json_read_file(Arena *arena, const char *path, Diagnostics *diagnostics);

/* json_parse for what encoding_decode has returned. */
const Json *json_parse_text(Arena *arena, const char *text, const char *file,
                            Diagnostics *diagnostics);

/* The accessors take NULL, and values of other types, so that they can be chained. */

/* The member with exactly that key, or NULL. Takes time in proportion to the object's size. */
const Json *json_get(const Json *object, const char *key);

bool json_is(const Json *value, JsonType type);
const char *json_string(const Json *value, const char *otherwise);
bool json_boolean(const Json *value, bool otherwise);

/* False unless the value is a whole number from `low` to `high`. Exact for all 64 bits. */
bool json_integer(const Json *value, int64_t low, int64_t high, int64_t *integer);

/* Such as "a list", for messages. */
const char *json_type_name(JsonType type);
