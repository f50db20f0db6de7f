#include <stdlib.h>
#include <string.h>

#include "base/utf8.h"
#include "content/scalar.h"
#include "content/sheets/xlsx.h"

enum {
    ESCAPE_BYTES = sizeof "_x0000_" - 1
};

/* The unit of UTF-16 that an escape at `at` stands for, or NONE. */
static int escaped_unit(const char *at)
{
    if (at[0] != '_' || at[1] != 'x') {
        return NONE;
    }
    for (int i = 2; i < ESCAPE_BYTES - 1; i++) {
        if (!at[i] || !strchr("0123456789abcdef", ascii_lower(at[i]))) {
            return NONE;
        }
    }
    return at[ESCAPE_BYTES - 1] == '_' ? (int)strtol(at + 2, NULL, 16) : NONE;
}

/* In place, since no character is longer than its escape. */
static void unescape(char *string)
{
    char *to = string;
    for (const char *at = string; *at;) {
        int unit = escaped_unit(at);
        if (unit == NONE) {
            *to++ = *at++;
            continue;
        }
        at += ESCAPE_BYTES;
        uint32_t paired = unicode_of_pair((uint32_t)unit, (uint32_t)larger(0, escaped_unit(at)));
        at += paired ? ESCAPE_BYTES : 0;
        bool starts_line_end = unit == '\r' && (*at == '\n' || escaped_unit(at) == '\n');
        if (unit != 0 && !starts_line_end) {
            to += utf8_write(to, paired ? paired : unit == '\r' ? '\n' : (uint32_t)unit);
        }
    }
    *to = '\0';
}

bool xlsx_string_enter(XlsxString *string, const char *name)
{
    string->is_open = string_equal(name, "t") || string_equal(name, "v");
    return string->is_open || string_equal(name, "r") || string_equal(name, "is");
}

void xlsx_string_leave(XlsxString *string)
{
    string->is_open = false;
}

void xlsx_string_add(XlsxString *string, Bytes text)
{
    if (string->is_open) {
        text_add_bytes(&string->text, text.at, text.length);
    }
}

const char *xlsx_string_take(Arena *arena, XlsxString *string)
{
    if (string->text.length == 0) {
        return "";
    }
    char *taken = arena_strndup(arena, string->text.bytes, string->text.length);
    string->text.length = 0;
    unescape(taken);
    return scalar_is_blank(taken) ? "" : taken;
}

void xlsx_add_escaped(Text *text, const char *string)
{
    static const char *const ENTITIES[] = {
        ['"'] = "&quot;", ['&'] = "&amp;", ['<'] = "&lt;", ['>'] = "&gt;"};
    while (*string) {
        /* Whatever follows, as that may be the start of another escape. */
        bool may_be_escape = string_starts_with(string, "_x");
        uint32_t character = utf8_next(&string);
        bool is_control = character < ' ' && character != '\n' && character != '\t';
        if (may_be_escape || is_control || character == 0xFFFE || character == 0xFFFF) {
            text_addf(text, "_x%04X_", (unsigned)character);
        } else if (character < (uint32_t)COUNT_OF(ENTITIES) && ENTITIES[character]) {
            text_add(text, ENTITIES[character]);
        } else {
            utf8_add(text, character);
        }
    }
}
