/* Building and comparing UTF-8 strings. Nothing here depends on the locale. */
#pragma once

#include <stdarg.h>
#include <stdint.h>

#include "base/arena.h"

#ifdef __GNUC__
#define PRINTF_LIKE(format_index, first_index)                                                     \
    __attribute__((format(printf, format_index, first_index)))
#else
#define PRINTF_LIKE(format_index, first_index)
#endif

/* A string under construction, owned by its arena. Start one as `Text text = {.arena = arena}`. */
typedef struct {
    Arena *arena;
    char *bytes;
    size_t length;
    size_t capacity;
} Text;

void text_add(Text *text, const char *string);
void text_add_bytes(Text *text, const char *bytes, size_t length);
void text_add_char(Text *text, char byte);
void utf8_add(Text *text, uint32_t character);
void text_addf(Text *text, const char *format, ...) PRINTF_LIKE(2, 3);
void text_vaddf(Text *text, const char *format, va_list arguments) PRINTF_LIKE(2, 0);

/* Adds what goes before element `index` of `count` in a list such as "a, b and c". */
void text_add_separator(Text *text, int index, int count, const char *conjunction);

/* Adds a designer's string for one line of a terminal: control characters become spaces. */
void text_add_printable(Text *text, const char *string);

/* Adds a string as a JSON literal, quotes included. A byte that is not UTF-8 becomes U+FFFD. */
void text_add_json_string(Text *text, const char *string);

/* The string so far. Never NULL. */
const char *text_string(const Text *text);

char *string_format(Arena *arena, const char *format, ...) PRINTF_LIKE(2, 3);

bool string_equal(const char *a, const char *b);

/* These two fold ASCII letters only. */
bool string_equal_folded(const char *a, const char *b);
char *string_lower(Arena *arena, const char *string);

bool string_is_ascii(const char *string);

bool string_starts_with(const char *string, const char *prefix);
bool string_ends_with(const char *string, const char *suffix);

/* A copy without leading and trailing ASCII white space. */
char *string_trim(Arena *arena, const char *string);

/* Reads a string of digits alone. False if it is anything else, or is 2^64 or more. */
bool string_to_whole_number(const char *string, uint64_t *number);

bool ascii_is_space(char byte);

static inline char ascii_lower(char byte)
{
    return (char)(byte >= 'A' && byte <= 'Z' ? byte - 'A' + 'a' : byte);
}
