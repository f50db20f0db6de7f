/* The one way in for JSON: a strict reader that gives every value its line, and keeps numbers as
 * written. It is our own because a designer needs the line of each fault, and writes comments.
 * cJSON has neither; it also lets duplicate keys and broken escapes pass, rounds large integers and
 * keeps its last error in a global. Making up for that takes a whole parser, so this is that
 * parser.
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

/* A bound on the outermost list, or on the outermost object's member of that keyword. The tree of
 * millions of elements would take far more time and memory than refusing them should. */
typedef struct {
    const char *key;
    int most;
    const char *message;
} JsonLimit;

/* json_parse_text that gives up at the first comma past the limit, if there is one. */
const Json *json_parse_limited(Arena *arena, const char *text, const JsonLimit *limit,
                               const char *file, Diagnostics *diagnostics);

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
