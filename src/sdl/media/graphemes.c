#include "sdl/media/graphemes.h"

#include <utf8proc.h>

#include "base/list.h"
#include "base/utf8.h"

/* The viramas that fuse two consonants, which Unicode has counted as one only since 15.1. */
static bool joins_consonants(uint32_t mark, uint32_t next)
{
    static const int LINKERS[] = {0x94D, 0x9CD, 0xACD, 0xB4D, 0xC4D, 0xD4D, 0x1039, 0x17D2};
    return indices_sorted_contain(LINKERS, COUNT_OF(LINKERS), (int)mark) &&
           utf8proc_category((int32_t)next) == UTF8PROC_CATEGORY_LO;
}

const char *grapheme_end(const char *text)
{
    int32_t state = 0;
    uint32_t last = utf8_next(&text);
    for (const char *after = text; *text; text = after) {
        uint32_t next = utf8_next(&after);
        if (utf8proc_grapheme_break_stateful((int32_t)last, (int32_t)next, &state) &&
            !joins_consonants(last, next)) {
            break;
        }
        last = next;
    }
    return text;
}

int graphemes_count(const char *text)
{
    int count = 0;
    for (; *text; count++) {
        text = grapheme_end(text);
    }
    return count;
}

size_t graphemes_prefix(const char *text, int count)
{
    const char *end = text;
    for (; *end && count > 0; count--) {
        end = grapheme_end(end);
    }
    return (size_t)(end - text);
}

size_t grapheme_before(const char *text, size_t offset)
{
    const char *start = text;
    for (const char *next = text; next < text + offset; next = grapheme_end(next)) {
        start = next;
    }
    return (size_t)(start - text);
}
