/* Writes JSON into a Text, value by value, so that the same calls always give the same bytes. */
#pragma once

#include "base/content_limits.h"
#include "content/json.h"

typedef enum {
    JSON_ONE_LINE,
    JSON_LINE_EACH /* A line for each member, so that a small edit makes a small diff. */
} JsonLayout;

typedef struct {
    char closer;
    JsonLayout layout;
    bool has_members;
} JsonLevel;

/* Start one as `JsonWriter writer = {.text = &text}`. */
typedef struct {
    Text *text;
    bool compact; /* No spaces and no line breaks, whatever the layouts. */
    int depth;
    JsonLevel levels[2 * LIMIT_NESTING]; /* Room to wrap any value that was read. */
} JsonWriter;

/* Everywhere, `key` is NULL for the outermost value and for the elements of an array. */
void json_open_object(JsonWriter *writer, const char *key, JsonLayout layout);
void json_open_array(JsonWriter *writer, const char *key, JsonLayout layout);

/* Closes the innermost object or array. A newline follows the outermost. */
void json_close(JsonWriter *writer);

/* Writes nothing if `string` is NULL. */
void json_put_string(JsonWriter *writer, const char *key, const char *string);
void json_put_integer(JsonWriter *writer, const char *key, int64_t integer);
void json_put_boolean(JsonWriter *writer, const char *key, bool boolean);

/* An array on one line. */
void json_put_strings(JsonWriter *writer, const char *key, const char *const *strings, int count);

/* The value that a text spells, on one line. False, with nothing written, unless it is JSON. */
bool json_put_text(JsonWriter *writer, const char *key, const char *text);

/* A value that was read, on one line. */
void json_put_value(JsonWriter *writer, const char *key, const Json *value);
