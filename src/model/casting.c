#include "model/casting.h"

/* Whatever lies outside ASCII counts as a letter. */
static bool is_letter(char byte)
{
    return (ascii_lower(byte) >= 'a' && ascii_lower(byte) <= 'z') || (unsigned char)byte >= 0x80;
}

static bool starts_with_words(const char *text, const char *words)
{
    while (*words && ascii_lower(*text) == ascii_lower(*words)) {
        text++;
        words++;
    }
    return !*words && !is_letter(*text);
}

static bool has_words(const char *text, const char *words)
{
    for (const char *at = text; at && *at; at++) {
        if ((at == text || !is_letter(at[-1])) && starts_with_words(at, words)) {
            return true;
        }
    }
    return false;
}

bool casting_is_at_home(const Facts *facts, const Area *area)
{
    for (int i = 0; i < facts->homes.count; i++) {
        const char *home = facts->homes.at[i];
        if (has_words(area->name, home) || has_words(area->title, home) ||
            has_words(area->theme, home)) {
            return true;
        }
    }
    return facts->homes.count == 0;
}
