#include "content/json_token.h"

#include <string.h>

#include "base/utf8.h"

/* False at a comment that is never closed. */
static bool skip_space(JsonScanner *scanner)
{
    for (;;) {
        const char *at = scanner->at;
        if (*at == ' ' || *at == '\n' || *at == '\t' || *at == '\r') {
            scanner->line += *at == '\n';
            scanner->at++;
        } else if (at[0] == '\xC2' && at[1] == '\xA0') {
            scanner->at += 2; /* The indentation of text copied from a web page. */
        } else if ((at[0] == '/' && at[1] == '/') || at[0] == '#') {
            scanner->at += strcspn(at, "\n");
        } else if (at[0] == '/' && at[1] == '*') {
            const char *end = strstr(at + 2, "*/");
            if (!end) {
                return false;
            }
            for (; at < end; at++) {
                scanner->line += *at == '\n';
            }
            scanner->at = end + 2;
        } else {
            return true;
        }
    }
}

/* The number in a \uXXXX escape, or NONE. */
static int escaped_unit(const char *at)
{
    static const char DIGITS[] = "0123456789abcdef";
    if (at[0] != '\\' || at[1] != 'u') {
        return NONE;
    }
    int unit = 0;
    for (int i = 2; i < 6; i++) {
        const char *digit = at[i] ? strchr(DIGITS, ascii_lower(at[i])) : NULL;
        if (!digit) {
            return NONE;
        }
        unit = unit * 16 + (int)(digit - DIGITS);
    }
    return unit;
}

/* Steps over an escape. Returns what is wrong with it, or NULL. */
static const char *read_escape(const char **at, uint32_t *character)
{
    static const char LETTERS[] = "\"\\/bfnrt";
    static const char MEANINGS[] = "\"\\/\b\f\n\r\t";
    if ((*at)[1] != 'u') {
        const char *letter = (*at)[1] ? strchr(LETTERS, (*at)[1]) : NULL;
        if (!letter) {
            return "a backslash starts no known escape; write \\\\ for a backslash";
        }
        *character = (uint32_t)MEANINGS[letter - LETTERS];
        *at += 2;
        return NULL;
    }
    int unit = escaped_unit(*at);
    if (unit == NONE) {
        return "\\u is not followed by four hexadecimal digits; write \\\\ for a backslash";
    }
    if (unit == 0) {
        return "text cannot hold a NUL character; remove the \\u0000";
    }
    *character = (uint32_t)unit;
    *at += 6;
    if (unicode_is_character(*character)) {
        return NULL;
    }
    *character = unicode_of_pair(*character, (uint32_t)escaped_unit(*at));
    if (*character == 0) {
        return "a \\u escape is half of a surrogate pair; type the character itself";
    }
    *at += 6;
    return NULL;
}

static const char *skip_string(const char **at)
{
    (*at)++;
    for (;;) {
        *at += strcspn(*at, "\"\\\n");
        if (**at == '"') {
            (*at)++;
            return NULL;
        }
        if (**at != '\\') {
            return "text has no closing quote on its line; add one, and write a line break as \\n";
        }
        const char *fault = read_escape(at, &(uint32_t){0});
        if (fault) {
            return fault;
        }
    }
}

JsonToken json_next_token(JsonScanner *scanner)
{
    bool closed = skip_space(scanner);
    const char *start = scanner->at;
    JsonToken token = {.kind = TOKEN_END, .line = scanner->line};
    if (!closed) {
        token.fault = "a comment is never closed; end it with */";
    } else if (*start == '"') {
        token.kind = TOKEN_STRING;
        token.fault = skip_string(&scanner->at);
    } else if (*start && strchr("{}[]:,", *start)) {
        token.kind = TOKEN_MARK;
        scanner->at++;
    } else if (*start) {
        token.kind = TOKEN_WORD;
        scanner->at += 1 + strcspn(start + 1, "{}[]:,\"/# \t\r\n");
    }
    token.kind = token.fault ? TOKEN_BROKEN : token.kind;
    token.bytes = (Bytes){start, (size_t)(scanner->at - start)};
    return token;
}

/* No escape is shorter than what it stands for, so a copy can be decoded in place. */
const char *json_token_string(Arena *arena, JsonToken token)
{
    char *string = arena_strndup(arena, token.bytes.at + 1, token.bytes.length - 2);
    char *to = strchr(string, '\\');
    if (!to) {
        return string;
    }
    for (const char *from = to; *from;) {
        uint32_t character = 0;
        if (*from == '\\' && !read_escape(&from, &character)) {
            to += utf8_write(to, character);
        } else {
            *to++ = *from++;
        }
    }
    *to = '\0';
    return string;
}

static bool skip_digits(const char **at)
{
    size_t count = strspn(*at, "0123456789");
    *at += count;
    return count > 0;
}

bool json_word_is_number(Bytes word)
{
    const char *at = word.at + (word.at[0] == '-');
    if (*at == '0') {
        at++;
    } else if (!skip_digits(&at)) {
        return false;
    }
    if (*at == '.') {
        at++;
        if (!skip_digits(&at)) {
            return false;
        }
    }
    if (*at == 'e' || *at == 'E') {
        at += at[1] == '+' || at[1] == '-' ? 2 : 1;
        if (!skip_digits(&at)) {
            return false;
        }
    }
    return at == word.at + word.length;
}

bool json_word_is(Bytes word, const char *literal)
{
    size_t same = 0;
    while (same < word.length && ascii_lower(word.at[same]) == literal[same]) {
        same++;
    }
    return same == word.length && literal[same] == '\0';
}
