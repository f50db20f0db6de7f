#include "content/json_token.h"

#include <cJSON.h>
#include <string.h>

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
static const char *skip_escape(const char **at)
{
    char letter = (*at)[1];
    if (letter != 'u') {
        if (letter == '\0' || !strchr("\"\\/bfnrt", letter)) {
            return "a backslash starts no known escape; write \\\\ for a backslash";
        }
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
    *at += 6;
    if (unit < 0xD800 || unit > 0xDFFF) {
        return NULL;
    }
    int low = escaped_unit(*at);
    if (unit >= 0xDC00 || low < 0xDC00 || low > 0xDFFF) {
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
        const char *fault = skip_escape(at);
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

const char *json_token_string(Arena *arena, JsonToken token)
{
    if (!memchr(token.bytes.at, '\\', token.bytes.length)) {
        return arena_strndup(arena, token.bytes.at + 1, token.bytes.length - 2);
    }
    /* The room comes first, so that running out of it leaks nothing. No escape is shorter than what
     * it stands for, and checked text can fail to parse only for want of memory. */
    char *string = arena_alloc(arena, token.bytes.length, 1);
    cJSON *parsed = cJSON_ParseWithLength(token.bytes.at, token.bytes.length);
    if (parsed) {
        memcpy(string, parsed->valuestring, strlen(parsed->valuestring) + 1);
        cJSON_Delete(parsed);
        return string;
    }
    arena_exhausted(arena);
}

static bool skip_digits(const char **at)
{
    size_t count = strspn(*at, "0123456789");
    *at += count;
    return count > 0;
}

static bool is_number(Bytes word)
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

/* Ignores letter case, as people do who have been writing Python or formulas. */
static bool is_literal(Bytes word, const char *literal)
{
    size_t same = 0;
    while (same < word.length && ascii_lower(word.at[same]) == literal[same]) {
        same++;
    }
    return same == word.length && literal[same] == '\0';
}

bool json_word_is_value(Bytes word)
{
    return is_literal(word, "true") || is_literal(word, "false") || is_literal(word, "null") ||
           is_number(word);
}
