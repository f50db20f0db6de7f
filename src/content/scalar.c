#include "content/scalar.h"

#include <string.h>

#include "base/letters.h"
#include "content/truth_words.h"

enum {
    LONGEST_EXCERPT = 40,
    LARGEST_EXPONENT = 1000
};

/* No-break, narrow no-break, zero-width and ideographic spaces. */
static const char *const WIDE_SPACES[] = {"\xC2\xA0", "\xE2\x80\xAF", "\xE2\x80\x8B",
                                          "\xE3\x80\x80"};

/* The length of the space at one end of `bytes`, or 0. */
static size_t space_at(Bytes bytes, bool at_end)
{
    if (bytes.length == 0) {
        return 0;
    }
    char outermost = bytes.at[at_end ? bytes.length - 1 : 0];
    if ((unsigned char)outermost < 0x80) {
        return outermost <= ' ' && ascii_is_space(outermost);
    }
    for (int i = 0; i < COUNT_OF(WIDE_SPACES); i++) {
        size_t length = strlen(WIDE_SPACES[i]);
        if (length <= bytes.length &&
            memcmp(bytes.at + (at_end ? bytes.length - length : 0), WIDE_SPACES[i], length) == 0) {
            return length;
        }
    }
    return 0;
}

static bool is_visible_ascii(char byte)
{
    return (unsigned char)byte > ' ' && (unsigned char)byte < 0x80;
}

Bytes scalar_trim(Bytes bytes)
{
    if (bytes.length == 0 ||
        (is_visible_ascii(bytes.at[0]) && is_visible_ascii(bytes.at[bytes.length - 1]))) {
        return bytes;
    }
    for (size_t space = space_at(bytes, false); space > 0; space = space_at(bytes, false)) {
        bytes = (Bytes){bytes.at + space, bytes.length - space};
    }
    for (size_t space = space_at(bytes, true); space > 0; space = space_at(bytes, true)) {
        bytes.length -= space;
    }
    return bytes;
}

const char *scalar_name_as_written(Arena *arena, const char *string)
{
    Bytes name = scalar_trim(bytes_of_string(string));
    char *tidy = arena_strndup(arena, name.at, name.length);
    char *to = tidy;
    for (const char *from = tidy; *from; from++) {
        if (from[0] == '\xC2' && from[1] == '\xA0') {
            *to++ = ' ';
            from++;
        } else {
            *to++ = *from;
        }
    }
    *to = '\0';
    return tidy;
}

const char *scalar_name(Arena *arena, const char *string)
{
    return scalar_name_as_written(arena, letters_composed(arena, string));
}

bool scalar_is_dash(const char *string)
{
    return string_equal(string, "-") || string_equal(string, "\u2013") ||
           string_equal(string, "\u2014");
}

bool scalar_is_blank(const char *string)
{
    return !is_visible_ascii(*string) && scalar_trim(bytes_of_string(string)).length == 0;
}

static const char *skip_joiners(const char *at)
{
    for (;;) {
        if (*at == ' ' || *at == '_' || *at == '-' || *at == '\t' || *at == '\n') {
            at++;
        } else if (at[0] == '\xC2' && at[1] == '\xA0') {
            at += 2;
        } else {
            return at;
        }
    }
}

bool scalar_is_keyword(const char *typed, const char *keyword)
{
    /* Every key of a file is tried against many, and most differ in their first letter. */
    if (*typed >= 'a' && *typed <= 'z' && *keyword >= 'a' && *keyword <= 'z' &&
        *typed != *keyword) {
        return false;
    }
    for (;; typed++, keyword++) {
        typed = skip_joiners(typed);
        keyword = skip_joiners(keyword);
        if (ascii_lower(*typed) != ascii_lower(*keyword)) {
            return false;
        }
        if (*typed == '\0') {
            return true;
        }
    }
}

static bool take_sign(const char **at)
{
    bool negative = **at == '-';
    *at += negative || **at == '+';
    return negative;
}

static size_t count_digits(const char *at)
{
    return strspn(at, "0123456789");
}

static bool take_exponent(const char **at, int64_t *exponent)
{
    if (**at != 'e' && **at != 'E') {
        return true;
    }
    (*at)++;
    bool negative = take_sign(at);
    size_t digits = count_digits(*at);
    for (size_t i = 0; i < digits && *exponent <= LARGEST_EXPONENT; i++) {
        *exponent = *exponent * 10 + ((*at)[i] - '0');
    }
    *at += digits;
    bool in_range = *exponent <= LARGEST_EXPONENT;
    *exponent = negative ? -*exponent : *exponent;
    return digits > 0 && in_range;
}

bool scalar_to_integer(const char *string, int64_t *integer)
{
    Bytes number = scalar_trim(bytes_of_string(string));
    const char *digits = number.at;
    bool negative = take_sign(&digits);
    int64_t whole = (int64_t)count_digits(digits);
    int64_t fraction = digits[whole] == '.' ? (int64_t)count_digits(digits + whole + 1) : 0;
    const char *end = digits + whole + (fraction > 0 ? fraction + 1 : 0);
    int64_t exponent = 0;
    if (whole == 0 || !take_exponent(&end, &exponent) || end != number.at + number.length) {
        return false;
    }
    uint64_t most = (uint64_t)INT64_MAX + negative;
    uint64_t size = 0;
    for (int64_t i = 0; i < whole + fraction || i < whole + exponent; i++) {
        unsigned digit = i < whole + fraction ? (unsigned)(digits[i + (i >= whole)] - '0') : 0;
        bool before_point = i < whole + exponent;
        if (before_point ? size > (most - digit) / 10 : digit != 0) {
            return false;
        }
        size = before_point ? size * 10 + digit : size;
    }
    *integer = negative && size > 0 ? -(int64_t)(size - 1) - 1 : (int64_t)size;
    return true;
}

static bool read_boolean(const char *string, bool in_any_language, bool *boolean)
{
    char word[32] = "";
    Bytes trimmed = scalar_trim(bytes_of_string(string));
    if (trimmed.length >= sizeof word) {
        return false;
    }
    memcpy(word, trimmed.at, trimmed.length);
    return truth_of_evident_word(word, boolean) ||
           (in_any_language && truth_of_foreign_word(word, boolean));
}

bool scalar_to_boolean(const char *string, bool *boolean)
{
    return read_boolean(string, true, boolean);
}

bool scalar_is_evidently_boolean(const char *string)
{
    return read_boolean(string, false, &(bool){false});
}

const char *scalar_excerpt(Arena *arena, Bytes bytes)
{
    if (bytes.length <= LONGEST_EXCERPT) {
        return arena_strndup(arena, bytes.at, bytes.length);
    }
    int length = LONGEST_EXCERPT;
    while (length > 0 && ((unsigned char)bytes.at[length] & 0xC0) == 0x80) {
        length--;
    }
    return string_format(arena, "%.*s...", length, bytes.at);
}
