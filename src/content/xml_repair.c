/* The original editor pastes a designer's text between quotes without escaping it. */
#include <string.h>

#include "content/xml.h"

#define SPACES " \t\n"
#define LETTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
#define DIGITS "0123456789"

static const char *skip_spaces(const char *at)
{
    return at + strspn(at, SPACES);
}

static bool starts_reference(const char *at)
{
    static const char *const NAMED[] = {"&amp;", "&lt;", "&gt;", "&quot;", "&apos;"};
    for (int i = 0; i < COUNT_OF(NAMED); i++) {
        if (at[1] == NAMED[i][1] && string_starts_with(at, NAMED[i])) {
            return true;
        }
    }
    if (at[1] != '#') {
        return false;
    }
    const char *digits = at + (at[2] == 'x' ? 3 : 2);
    size_t count = strspn(digits, at[2] == 'x' ? DIGITS "abcdefABCDEF" : DIGITS);
    return count > 0 && digits[count] == ';';
}

/* Whether `at` is the end of a tag that another tag or the end of the file follows. */
static bool ends_tag(const char *at)
{
    at += *at == '/' || *at == '?';
    if (*at != '>') {
        return false;
    }
    const char *next = skip_spaces(at + 1);
    return *next == '<' || *next == '\0';
}

static bool starts_attribute(const char *at)
{
    size_t length = strspn(at, LETTERS DIGITS "_-:.");
    const char *equals = skip_spaces(at + length);
    if (length == 0 || *equals != '=') {
        return false;
    }
    const char *quote = skip_spaces(equals + 1);
    return *quote == '"' || *quote == '\'';
}

/* The quote that closes a value, or NULL. It never looks past the next attribute or tag, so that
 * a forgotten quote is reported instead of swallowing them. */
static const char *find_closing_quote(const char *opening)
{
    for (const char *at = opening + 1; *at; at++) {
        if (*at == *opening) {
            const char *next = skip_spaces(at + 1);
            if (ends_tag(next) || (next > at + 1 && starts_attribute(next))) {
                return at;
            }
            if (at[-1] == '=') {
                return NULL;
            }
        } else if (*at == '>' && at[1] == '\n' && ends_tag(at)) {
            return NULL;
        }
    }
    return NULL;
}

static void add_escaped(Text *text, const char *at)
{
    if (*at == '&' && !starts_reference(at)) {
        text_add(text, "&amp;");
    } else if (*at == '"' || *at == '\'' || *at == '<') {
        text_add(text, *at == '"' ? "&#34;" : *at == '<' ? "&lt;" : "&#39;");
    } else {
        text_add_char(text, *at);
    }
}

/* These copy one construct, and return where it ends. */
static const char *copy_through(Text *text, const char *at, const char *closer)
{
    const char *end = strstr(at, closer);
    end = end ? end + strlen(closer) : at + strlen(at);
    text_add_bytes(text, at, (size_t)(end - at));
    return end;
}

static const char *copy_tag(Text *text, const char *at)
{
    for (; *at && *at != '>'; at++) {
        text_add_char(text, *at);
        if (*at == '"' || *at == '\'') {
            const char *closing = find_closing_quote(at);
            if (!closing) {
                text_add(text, at + 1);
                return at + strlen(at);
            }
            for (at++; at < closing; at++) {
                add_escaped(text, at);
            }
            text_add_char(text, *closing);
        }
    }
    return at;
}

const char *xml_repair(Arena *arena, const char *text)
{
    Text repaired = {.arena = arena};
    for (const char *at = text; *at;) {
        if (*at == '&') {
            add_escaped(&repaired, at++);
        } else if (*at != '<') {
            text_add_char(&repaired, *at++);
        } else if (string_starts_with(at, "<!--")) {
            at = copy_through(&repaired, at, "-->");
        } else if (string_starts_with(at, "<![CDATA[")) {
            at = copy_through(&repaired, at, "]]>");
        } else {
            at = copy_tag(&repaired, at);
        }
    }
    return text_string(&repaired);
}
