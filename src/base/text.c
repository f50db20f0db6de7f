#include "base/text.h"

#include <stdio.h>
#include <string.h>

#include "base/utf8.h"

static void reserve(Text *text, size_t extra)
{
    size_t room = text->length + extra + 1;
    if (room > text->capacity) {
        size_t capacity = room > 2 * text->capacity ? room + 32 : 2 * text->capacity;
        text->bytes = arena_copy(text->arena, text->bytes, text->length, capacity, 1);
        text->capacity = capacity;
    }
}

void text_add_bytes(Text *text, const char *bytes, size_t length)
{
    reserve(text, length);
    if (length > 0) {
        memcpy(text->bytes + text->length, bytes, length);
    }
    text->length += length;
    text->bytes[text->length] = '\0';
}

void text_add(Text *text, const char *string)
{
    text_add_bytes(text, string, strlen(string));
}

void text_add_char(Text *text, char byte)
{
    text_add_bytes(text, &byte, 1);
}

void utf8_add(Text *text, uint32_t character)
{
    char bytes[UTF8_MOST_BYTES];
    int length = utf8_write(bytes, character);
    text_add_bytes(text, bytes, (size_t)length);
}

void text_vaddf(Text *text, const char *format, va_list arguments)
{
    va_list measured;
    va_copy(measured, arguments);
    int length = vsnprintf(NULL, 0, format, measured);
    va_end(measured);
    if (length < 0) {
        arena_exhausted(text->arena);
    }
    reserve(text, (size_t)length);
    text->length += (size_t)vsnprintf(text->bytes + text->length, length + 1U, format, arguments);
}

void text_addf(Text *text, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    text_vaddf(text, format, arguments);
    va_end(arguments);
}

void text_add_separator(Text *text, int index, int count, const char *conjunction)
{
    if (index > 0 && index == count - 1) {
        text_addf(text, " %s ", conjunction);
    } else if (index > 0) {
        text_add(text, ", ");
    }
}

/* The bytes of the control character that starts here, or 0. The marks that override the direction
 * of text count too, since they would reorder the rest of the line. */
static int control_length(const unsigned char *at)
{
    if (at[0] == 0xE2 && ((at[1] == 0x80 && at[2] >= 0xAA && at[2] <= 0xAE) ||
                          (at[1] == 0x81 && at[2] >= 0xA6 && at[2] <= 0xA9))) {
        return 3;
    }
    if (at[0] == 0xC2 && at[1] >= 0x80 && at[1] <= 0x9F) {
        return 2;
    }
    return at[0] < ' ' || at[0] == 0x7F;
}

void text_add_printable(Text *text, const char *string)
{
    for (const unsigned char *at = (const unsigned char *)string; *at;) {
        int length = control_length(at);
        text_add_char(text, (char)(length > 0 ? ' ' : *at));
        at += length > 0 ? length : 1;
    }
}

/* Of the printable ASCII that a string starts with, up to anything that JSON must escape. */
static size_t plain_length(const char *string)
{
    const char *end = string;
    while (*end >= ' ' && *end < 0x7F && *end != '"' && *end != '\\') {
        end++;
    }
    return (size_t)(end - string);
}

void text_add_json_string(Text *text, const char *string)
{
    text_add_char(text, '"');
    while (*string) {
        size_t plain = plain_length(string);
        text_add_bytes(text, string, plain);
        string += plain;
        uint32_t character = utf8_next(&string);
        if (character == '"' || character == '\\') {
            text_addf(text, "\\%c", (char)character);
        } else if (character == '\n') {
            text_add(text, "\\n");
        } else if ((character > 0 && character < ' ') || character == 0x7F) {
            text_addf(text, "\\u%04x", (unsigned)character);
        } else if (character > 0) {
            utf8_add(text, character);
        }
    }
    text_add_char(text, '"');
}

const char *text_string(const Text *text)
{
    return text->bytes ? text->bytes : "";
}

char *string_format(Arena *arena, const char *format, ...)
{
    Text text = {.arena = arena};
    va_list arguments;
    va_start(arguments, format);
    text_vaddf(&text, format, arguments);
    va_end(arguments);
    return text.bytes;
}

bool ascii_is_space(char byte)
{
    return byte == ' ' || (byte >= '\t' && byte <= '\r');
}

bool string_equal(const char *a, const char *b)
{
    return strcmp(a, b) == 0;
}

bool string_equal_folded(const char *a, const char *b)
{
    while (*a && ascii_lower(*a) == ascii_lower(*b)) {
        a++;
        b++;
    }
    return *a == '\0' && *b == '\0';
}

char *string_lower(Arena *arena, const char *string)
{
    char *copy = arena_strdup(arena, string);
    for (char *at = copy; *at; at++) {
        *at = ascii_lower(*at);
    }
    return copy;
}

bool string_is_ascii(const char *string)
{
    while (*string && (unsigned char)*string < 0x80) {
        string++;
    }
    return *string == '\0';
}

bool string_starts_with(const char *string, const char *prefix)
{
    return strncmp(string, prefix, strlen(prefix)) == 0;
}

bool string_ends_with(const char *string, const char *suffix)
{
    size_t length = strlen(string);
    size_t suffix_length = strlen(suffix);
    return length >= suffix_length && string_equal(string + length - suffix_length, suffix);
}

char *string_trim(Arena *arena, const char *string)
{
    while (ascii_is_space(*string)) {
        string++;
    }
    size_t length = strlen(string);
    while (length > 0 && ascii_is_space(string[length - 1])) {
        length--;
    }
    return arena_strndup(arena, string, length);
}

bool string_to_whole_number(const char *string, uint64_t *number)
{
    uint64_t value = 0;
    for (const char *at = string; *at; at++) {
        unsigned digit = (unsigned)(*at - '0');
        if (digit > 9 || value > (UINT64_MAX - digit) / 10) {
            return false;
        }
        value = value * 10 + digit;
    }
    *number = value;
    return *string != '\0';
}
