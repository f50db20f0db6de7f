/* Unicode characters, to and from UTF-8. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define UTF8_BYTE_ORDER_MARK "\xEF\xBB\xBF"

enum {
    UNICODE_REPLACEMENT = 0xFFFD,
    UTF8_MOST_BYTES = 4,
};

/* False for half of a surrogate pair, and past the end of Unicode. */
bool unicode_is_character(uint32_t number);

/* The character that two units of UTF-16 stand for, or 0 if they are not a surrogate pair. */
uint32_t unicode_of_pair(uint32_t high, uint32_t low);

/* The length of the valid character at `bytes`, or 0. A NUL stops it like any wrong byte. */
int utf8_read(const char *bytes, uint32_t *character);

/* The character at `*cursor`, which moves past it. At the string's end it gives 0 and stays; a
 * byte that starts no valid character gives UNICODE_REPLACEMENT. */
uint32_t utf8_next(const char **cursor);

/* Returns how many bytes it wrote. What is no character becomes UNICODE_REPLACEMENT. */
int utf8_write(char *bytes, uint32_t character);

/* Counts the valid characters of several bytes, and the bytes that are part of none. A NUL must
 * follow the string. */
void utf8_survey(const char *string, size_t length, size_t *valid, size_t *stray);

bool utf8_is_valid(const char *string);

/* Wherever they are, in place. */
void utf8_drop_byte_order_marks(char *string);
