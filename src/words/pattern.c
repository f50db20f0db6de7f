#include "words/pattern.h"

#include <string.h>

#define BECOMES " = "

bool pattern_fits(Bytes pattern, Bytes string, Bytes *starred)
{
    const char *star = memchr(pattern.at, '*', pattern.length);
    size_t head = star ? (size_t)(star - pattern.at) : pattern.length;
    size_t tail = star ? pattern.length - head - 1 : 0;
    if (star ? string.length < head + tail : string.length != head) {
        return false;
    }
    *starred = (Bytes){string.at + head, string.length - head - tail};
    return memcmp(pattern.at, string.at, head) == 0 &&
           memcmp(pattern.at + pattern.length - tail, string.at + string.length - tail, tail) == 0;
}

static Bytes take_word(const char **cursor)
{
    Bytes word = {*cursor, strcspn(*cursor, " ")};
    *cursor += word.length + strspn(*cursor + word.length, " ");
    return word;
}

static bool fits_the_start(const char *pattern, const char *phrase)
{
    Bytes starred;
    while (*pattern) {
        if (!*phrase || !pattern_fits(take_word(&pattern), take_word(&phrase), &starred)) {
            return false;
        }
    }
    return true;
}

bool patterns_admit(StringList patterns, const char *phrase)
{
    for (int i = 0; i < patterns.count; i++) {
        bool denies = *patterns.at[i] == '!';
        const char *pattern = patterns.at[i] + denies;
        /* The first letter rules out most, and every name is tried against dozens. */
        if (*pattern && (*pattern == '*' || *pattern == *phrase) &&
            fits_the_start(pattern, phrase)) {
            return !denies;
        }
    }
    return false;
}

bool rewriting_split(const char *rewriting, Bytes *from, const char **to)
{
    const char *middle = strstr(rewriting, BECOMES);
    if (middle) {
        *from = (Bytes){rewriting, (size_t)(middle - rewriting)};
        *to = middle + strlen(BECOMES);
    }
    return middle != NULL;
}

const char *rewritings_apply(Arena *arena, StringList rewritings, const char *string)
{
    for (int i = 0; i < rewritings.count; i++) {
        Bytes from;
        Bytes starred;
        const char *to = NULL;
        if (rewriting_split(rewritings.at[i], &from, &to) &&
            pattern_fits(from, bytes_of_string(string), &starred)) {
            const char *star = strchr(to, '*');
            return star ? string_format(arena, "%.*s%.*s%s", (int)(star - to), to,
                                        (int)starred.length, starred.at, star + 1)
                        : to;
        }
    }
    return string;
}
