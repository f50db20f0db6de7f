#include "base/lost_letters.h"

enum {
    LONGEST_WORD = 100,
    WORDS_FOR_EACH_LOST = 30, /* At most. In XML, few words are names. */
    LONGEST_PLACEHOLDER = 3   /* "???" is also how people write what they have yet to name. */
};

static bool is_letter(char byte)
{
    return (unsigned char)byte >= 0x80 || (ascii_lower(byte) >= 'a' && ascii_lower(byte) <= 'z');
}

static Bytes next_word(const char *at)
{
    while (*at && *at != '?' && !is_letter(*at)) {
        at++;
    }
    size_t length = 0;
    while (at[length] == '?' || is_letter(at[length])) {
        length++;
    }
    return (Bytes){at, length};
}

/* "????" and "m?ka", but not "Who??", a query in an address, or "<?xml". */
static bool has_lost_letters(const char *text, Bytes word)
{
    const char *mark = memchr(word.at, '?', word.length);
    const char *end = word.at + word.length;
    if (!mark || word.length > LONGEST_WORD || *end == '=' || *end == '>' ||
        (word.at > text && word.at[-1] == '<')) {
        return false;
    }
    return mark == word.at ? word.length > 1 : mark + strspn(mark, "?") < end;
}

/* Most texts have only questions, and these are told without reading every word. */
static bool has_mark_within_a_word(const char *text)
{
    for (const char *mark = strchr(text, '?'); mark; mark = strchr(mark + 1, '?')) {
        if (mark[1] == '?' || is_letter(mark[1])) {
            return true;
        }
    }
    return false;
}

Bytes lost_letters_find(const char *text)
{
    if (!has_mark_within_a_word(text)) {
        return (Bytes){text, 0};
    }
    Bytes first = {text, 0};
    size_t words = 0;
    size_t lost = 0;
    bool placeholders = true;
    for (Bytes word = next_word(text); word.length > 0; word = next_word(word.at + word.length)) {
        words++;
        if (has_lost_letters(text, word)) {
            first = lost++ == 0 ? word : first;
            placeholders = placeholders && word.length == first.length &&
                           word.length <= LONGEST_PLACEHOLDER &&
                           strspn(word.at, "?") == word.length;
        }
    }
    return lost > 1 && !placeholders && lost * WORDS_FOR_EACH_LOST >= words ? first
                                                                            : (Bytes){text, 0};
}
