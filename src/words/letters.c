#include "words/letters.h"

#include <utf8proc.h>

#include "base/encoding.h"
#include "base/list.h"

enum {
    FIRST_ACCENT = 0x300, /* The marks of other blocks, such as Indic vowels, are not optional. */
    LAST_ACCENT = 0x36F,
};

bool letter_is_wordlike(uint32_t character)
{
    utf8proc_category_t category = utf8proc_category((utf8proc_int32_t)character);
    return category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_NO;
}

bool letter_is_punctuation(uint32_t character)
{
    char group = *utf8proc_category_string((utf8proc_int32_t)character);
    return group == 'P' || group == 'Z';
}

const char *letters_capitalise(Arena *arena, const char *string)
{
    Text text = {.arena = arena};
    uint32_t character = utf8_next(&string);
    for (; character != 0 && !letter_is_wordlike(character); character = utf8_next(&string)) {
        utf8_add(&text, character);
    }
    if (character != 0) {
        utf8_add(&text, (uint32_t)utf8proc_totitle((utf8proc_int32_t)character));
        text_add(&text, string);
    }
    return text_string(&text);
}

const char *letters_lower(Arena *arena, const char *string)
{
    Text text = {.arena = arena};
    for (uint32_t character = utf8_next(&string); character != 0; character = utf8_next(&string)) {
        utf8_add(&text, (uint32_t)utf8proc_tolower((utf8proc_int32_t)character));
    }
    return text_string(&text);
}

const char *letters_plain(Arena *arena, const char *string)
{
    Text text = {.arena = arena};
    for (uint32_t character = utf8_next(&string); character != 0; character = utf8_next(&string)) {
        utf8proc_int32_t parts[8];
        utf8proc_ssize_t count =
            utf8proc_decompose_char((utf8proc_int32_t)character, parts, COUNT_OF(parts),
                                    UTF8PROC_DECOMPOSE | UTF8PROC_CASEFOLD, NULL);
        for (int i = 0; i < count && i < COUNT_OF(parts); i++) {
            if (parts[i] < FIRST_ACCENT || parts[i] > LAST_ACCENT) {
                utf8_add(&text, (uint32_t)parts[i]);
            }
        }
    }
    return text_string(&text);
}
