#include "content/json_writer.h"

#include <assert.h>
#include <inttypes.h>

static void break_line(JsonWriter *writer)
{
    text_add_char(writer->text, '\n');
    for (int i = 0; i < writer->depth; i++) {
        text_add(writer->text, "  ");
    }
}

static void start_value(JsonWriter *writer, const char *key)
{
    if (writer->depth == 0) {
        return;
    }
    JsonLevel *level = &writer->levels[writer->depth - 1];
    assert((key != NULL) == (level->closer == '}'));
    if (level->has_members) {
        text_add(writer->text, writer->compact || level->layout == JSON_LINE_EACH ? "," : ", ");
    }
    if (level->layout == JSON_LINE_EACH) {
        break_line(writer);
    }
    level->has_members = true;
    if (key) {
        text_add_json_string(writer->text, key);
        text_add(writer->text, writer->compact ? ":" : ": ");
    }
}

static void open_level(JsonWriter *writer, const char *key, const char *brackets, JsonLayout layout)
{
    assert(writer->depth < COUNT_OF(writer->levels));
    start_value(writer, key);
    text_add_char(writer->text, brackets[0]);
    writer->levels[writer->depth++] =
        (JsonLevel){.closer = brackets[1], .layout = writer->compact ? JSON_ONE_LINE : layout};
}

void json_open_object(JsonWriter *writer, const char *key, JsonLayout layout)
{
    open_level(writer, key, "{}", layout);
}

void json_open_array(JsonWriter *writer, const char *key, JsonLayout layout)
{
    open_level(writer, key, "[]", layout);
}

void json_close(JsonWriter *writer)
{
    assert(writer->depth > 0);
    JsonLevel level = writer->levels[--writer->depth];
    if (level.has_members && level.layout == JSON_LINE_EACH) {
        break_line(writer);
    }
    text_add_char(writer->text, level.closer);
    if (writer->depth == 0) {
        text_add_char(writer->text, '\n');
    }
}

void json_put_string(JsonWriter *writer, const char *key, const char *string)
{
    if (string) {
        start_value(writer, key);
        text_add_json_string(writer->text, string);
    }
}

void json_put_integer(JsonWriter *writer, const char *key, int64_t integer)
{
    start_value(writer, key);
    text_addf(writer->text, "%" PRId64, integer);
}

void json_put_boolean(JsonWriter *writer, const char *key, bool boolean)
{
    start_value(writer, key);
    text_add(writer->text, boolean ? "true" : "false");
}

void json_put_strings(JsonWriter *writer, const char *key, const char *const *strings, int count)
{
    json_open_array(writer, key, JSON_ONE_LINE);
    for (int i = 0; i < count; i++) {
        json_put_string(writer, NULL, strings[i]);
    }
    json_close(writer);
}

bool json_put_text(JsonWriter *writer, const char *key, const char *text)
{
    Diagnostics ignored = {.arena = arena_child(writer->text->arena)};
    const Json *value = json_parse_text(ignored.arena, text, NULL, &ignored);
    if (value) {
        json_put_value(writer, key, value);
    }
    arena_destroy(ignored.arena);
    return value != NULL;
}

void json_put_value(JsonWriter *writer, const char *key, const Json *value)
{
    if (value->type == JSON_STRING) {
        json_put_string(writer, key, value->text);
    } else if (value->type == JSON_ARRAY || value->type == JSON_OBJECT) {
        open_level(writer, key, value->type == JSON_ARRAY ? "[]" : "{}", JSON_ONE_LINE);
        for (int i = 0; i < value->count; i++) {
            json_put_value(writer, value->at[i].key, &value->at[i]);
        }
        json_close(writer);
    } else {
        start_value(writer, key);
        text_add(writer->text, value->text ? value->text : "null");
    }
}
