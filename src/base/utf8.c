#include "base/utf8.h"

#include <string.h>

enum {
    FIRST_SURROGATE = 0xD800,
    FIRST_LOW_SURROGATE = 0xDC00,
    LAST_SURROGATE = 0xDFFF,
    LAST_CHARACTER = 0x10FFFF,
};

bool unicode_is_character(uint32_t number)
{
    return number <= LAST_CHARACTER && (number < FIRST_SURROGATE || number > LAST_SURROGATE);
}

uint32_t unicode_of_pair(uint32_t high, uint32_t low)
{
    bool paired = high >= FIRST_SURROGATE && high < FIRST_LOW_SURROGATE &&
                  low >= FIRST_LOW_SURROGATE && low <= LAST_SURROGATE;
    return paired ? 0x10000 + ((high - FIRST_SURROGATE) << 10) + (low - FIRST_LOW_SURROGATE) : 0;
}

int utf8_read(const char *bytes, uint32_t *character)
{
    static const uint32_t LEAST[] = {0, 0, 0x80, 0x800, 0x10000};
    unsigned lead = (unsigned char)bytes[0];
    if (lead < 0x80) {
        *character = lead;
        return 1;
    }
    if (lead < 0xC0 || lead >= 0xF8) {
        return 0;
    }
    int length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    *character = lead & (0x7FU >> length);
    for (int i = 1; i < length; i++) {
        unsigned byte = (unsigned char)bytes[i];
        if ((byte & 0xC0) != 0x80) {
            return 0;
        }
        *character = *character << 6 | (byte & 0x3F);
    }
    return *character >= LEAST[length] && unicode_is_character(*character) ? length : 0;
}

uint32_t utf8_next(const char **cursor)
{
    uint32_t character = 0;
    int length = utf8_read(*cursor, &character);
    if (length == 0) {
        (*cursor)++;
        return UNICODE_REPLACEMENT;
    }
    *cursor += character == 0 ? 0 : length;
    return character;
}

int utf8_write(char *bytes, uint32_t character)
{
    character = unicode_is_character(character) ? character : UNICODE_REPLACEMENT;
    if (character < 0x80) {
        bytes[0] = (char)character;
        return 1;
    }
    int length = character < 0x800 ? 2 : character < 0x10000 ? 3 : 4;
    bytes[0] = (char)(0xFF00U >> length | character >> 6 * (length - 1));
    for (int i = 1; i < length; i++) {
        bytes[i] = (char)(0x80 | (character >> 6 * (length - 1 - i) & 0x3F));
    }
    return length;
}

void utf8_survey(const char *string, size_t length, size_t *valid, size_t *stray)
{
    const uint64_t high_bits = 0x8080808080808080U;
    for (size_t at = 0; at < length;) {
        uint64_t eight = high_bits;
        if (length - at >= sizeof eight) {
            memcpy(&eight, string + at, sizeof eight);
        }
        if ((eight & high_bits) == 0) {
            at += sizeof eight;
            continue;
        }
        uint32_t character = 0;
        int used = utf8_read(string + at, &character);
        *valid += used > 1;
        *stray += used == 0;
        at += used > 0 ? (size_t)used : 1;
    }
}

bool utf8_is_valid(const char *string)
{
    size_t valid = 0;
    size_t stray = 0;
    utf8_survey(string, strlen(string), &valid, &stray);
    return stray == 0;
}

void utf8_drop_byte_order_marks(char *string)
{
    const size_t length = sizeof UTF8_BYTE_ORDER_MARK - 1;
    char *to = strstr(string, UTF8_BYTE_ORDER_MARK);
    if (!to) {
        return;
    }
    for (const char *from = to; *from;) {
        if (strncmp(from, UTF8_BYTE_ORDER_MARK, length) == 0) {
            from += length;
        } else {
            *to++ = *from++;
        }
    }
    *to = '\0';
}
