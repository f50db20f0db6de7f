#include "save/archive.h"

#include <assert.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "base/encoding.h"

Archive archive_for_reading(Arena *arena, const Json *root, const char *file,
                            Diagnostics *diagnostics)
{
    return (Archive){
        .arena = arena, .file = file, .diagnostics = diagnostics, .levels = {{root, 0}}};
}

static void fail(Archive *archive, const Json *where, const char *fault)
{
    if (!archive->failed) {
        const Json *at = where ? where : archive->levels[archive->depth].value;
        diagnose_error(archive->diagnostics, (Location){archive->file, at ? at->line : 0, NULL},
                       "this save is damaged: %s; it has been left as it is", fault);
    }
    archive->failed = true;
}

void archive_require(Archive *archive, bool sound, const char *otherwise)
{
    if (archive_reading(archive) && !sound) {
        fail(archive, NULL, otherwise);
    }
}

static void reject(Archive *archive, const char *key, const Json *value)
{
    if (!archive->failed) {
        fail(archive, value,
             string_format(archive->arena, "%s is %s",
                           key ? string_format(archive->arena, "'%s'", key) : "part of a list",
                           value ? "wrong" : "missing"));
    }
}

static bool is_absent(const Archive *archive, const char *key)
{
    return key && (archive->failed || !json_get(archive->levels[archive->depth].value, key));
}

static const Json *take(Archive *archive, const char *key, JsonType type)
{
    ArchiveLevel *level = &archive->levels[archive->depth];
    if (archive->failed) {
        return NULL;
    }
    const Json *value = key ? json_get(level->value, key) : NULL;
    if (!key && level->next < level->value->count) {
        value = &level->value->at[level->next++];
    }
    if (!json_is(value, type)) {
        reject(archive, key, value);
        return NULL;
    }
    return value;
}

static void count_in(Archive *archive, const char *key, uint64_t value)
{
    archive->checksum = hash_mix(archive->checksum, value + (key ? (unsigned char)key[0] : 0));
}

static void descend(Archive *archive, const Json *value)
{
    assert(archive->depth + 1 < ARCHIVE_DEPTH);
    archive->levels[++archive->depth] = (ArchiveLevel){value, 0};
}

void archive_open_object(Archive *archive, const char *key, JsonLayout layout)
{
    if (archive->writer) {
        json_open_object(archive->writer, key, layout);
    } else {
        descend(archive, take(archive, key, JSON_OBJECT));
    }
}

int archive_open_list(Archive *archive, const char *key, int count, int most, JsonLayout layout)
{
    if (archive->writer) {
        json_open_array(archive->writer, key, layout);
    } else {
        const Json *list = take(archive, key, JSON_ARRAY);
        if (list && list->count > most) {
            reject(archive, key, list);
        }
        descend(archive, list);
        count = list && !archive->failed ? list->count : 0;
    }
    count_in(archive, key, (uint64_t)count);
    return count;
}

void archive_close(Archive *archive)
{
    if (archive->writer) {
        json_close(archive->writer);
    } else {
        archive->depth--;
    }
}

int64_t archive_number(Archive *archive, const char *key, int64_t value, int64_t low, int64_t high)
{
    if (archive->writer) {
        json_put_integer(archive->writer, key, value);
    } else {
        const Json *number = take(archive, key, JSON_NUMBER);
        if (!json_integer(number, low, high, &value)) {
            reject(archive, key, number);
            value = low;
        }
    }
    count_in(archive, key, (uint64_t)value);
    return value;
}

int archive_index(Archive *archive, const char *key, int value, int count)
{
    return (int)archive_number(archive, key, value, 0, count - 1);
}

int archive_optional(Archive *archive, const char *key, int value, int count)
{
    if (archive->writer ? key && value == NONE : is_absent(archive, key)) {
        return NONE;
    }
    return (int)archive_number(archive, key, value, NONE, count - 1);
}

int archive_count(Archive *archive, const char *key, int value)
{
    if (archive->writer ? value == 0 : is_absent(archive, key)) {
        return 0;
    }
    return (int)archive_number(archive, key, value, 0, ARCHIVE_MOST_COUNTED);
}

uint64_t archive_bits(Archive *archive, const char *key, uint64_t value)
{
    const size_t length = 16;
    const char *digits =
        archive_string(archive, key, string_format(archive->arena, "%016" PRIx64, value));
    if (strlen(digits) != length || strspn(digits, "0123456789abcdef") != length) {
        reject(archive, key, json_get(archive->levels[archive->depth].value, key));
        return 0;
    }
    return strtoull(digits, NULL, 16);
}

void archive_checksum(Archive *archive, const char *otherwise)
{
    uint64_t checksum = archive->checksum;
    bool intact = archive_bits(archive, "checksum", checksum) == checksum;
    archive_require(archive, intact || archive->ignores_checksums, otherwise);
}

bool archive_flag(Archive *archive, const char *key, bool value)
{
    if (archive->writer && value) {
        json_put_boolean(archive->writer, key, true);
    } else if (!archive->writer) {
        value = !is_absent(archive, key) && json_boolean(take(archive, key, JSON_BOOLEAN), false);
    }
    if (value) {
        count_in(archive, key, 1);
    }
    return value;
}

/* A seed or a path may be any bytes, and JSON holds only Unicode. Bytes that are not UTF-8 are
 * written as an array of their values, so that they come back the same. */
static const char *archive_bytes(Archive *archive, const char *key, const char *value)
{
    Text text = {.arena = archive->arena};
    int length =
        archive_open_list(archive, key, value ? (int)strlen(value) : 0, INT32_MAX, JSON_ONE_LINE);
    for (int i = 0; i < length; i++) {
        int64_t byte = archive_number(archive, NULL, value ? (unsigned char)value[i] : 0, 1, 255);
        text_add_char(&text, (char)byte);
    }
    archive_close(archive);
    return value ? value : text_string(&text);
}

const char *archive_string(Archive *archive, const char *key, const char *value)
{
    const Json *object = archive->levels[archive->depth].value;
    if (archive->writer ? !utf8_is_valid(value)
                        : key && json_is(json_get(object, key), JSON_ARRAY)) {
        return archive_bytes(archive, key, archive->writer ? value : NULL);
    }
    if (archive->writer) {
        json_put_string(archive->writer, key, value);
    } else {
        value = arena_strdup(archive->arena, json_string(take(archive, key, JSON_STRING), ""));
    }
    count_in(archive, key, hash_string(value));
    return value;
}

const char *archive_optional_string(Archive *archive, const char *key, const char *value)
{
    if (archive->writer ? !value : is_absent(archive, key)) {
        return NULL;
    }
    return archive_string(archive, key, value);
}

int archive_word(Archive *archive, const char *key, int value, const char *const *words)
{
    value =
        option_value(words, archive_string(archive, key, archive->writer ? words[value] : NULL));
    if (value == NONE) {
        archive_require(archive, false, "it has a word that means nothing here");
        return 0;
    }
    return value;
}
