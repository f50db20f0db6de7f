#include "base/encoding.h"

#include <string.h>

enum {
    FIRST_SURROGATE = 0xD800,
    FIRST_LOW_SURROGATE = 0xDC00,
    LAST_SURROGATE = 0xDFFF,
    LAST_CHARACTER = 0x10FFFF,
    BYTE_ORDER_MARK = 0xFEFF,
    DOS_END_OF_FILE = 0x1A,
    SAMPLE_BYTES = 512,
    FOREIGN_RUN = 4 /* So many accented letters together suggest another code page. */
};

/* Bytes 0x80 to 0x9F. The rest of windows-1252 is as in Unicode. */
static const uint16_t WINDOWS_1252[] = {
    0x20AC, 0xFFFD, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
    0x2039, 0x0152, 0xFFFD, 0x017D, 0xFFFD, 0xFFFD, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
    0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0xFFFD, 0x017E, 0x0178,
};

typedef struct {
    size_t width; /* Of a code unit, in bytes. */
    bool big_endian;
} Units;

static bool is_character(uint32_t number)
{
    return number <= LAST_CHARACTER && (number < FIRST_SURROGATE || number > LAST_SURROGATE);
}

/* The length of the valid character at `bytes`, or 0. A NUL stops it like any wrong byte. */
static int utf8_read(const char *bytes, uint32_t *character)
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
    return *character >= LEAST[length] && is_character(*character) ? length : 0;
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

void utf8_add(Text *text, uint32_t character)
{
    character = is_character(character) ? character : UNICODE_REPLACEMENT;
    if (character < 0x80) {
        text_add_char(text, (char)character);
        return;
    }
    int length = character < 0x800 ? 2 : character < 0x10000 ? 3 : 4;
    text_add_char(text, (char)(0xFF00U >> length | character >> 6 * (length - 1)));
    for (int i = length - 2; i >= 0; i--) {
        text_add_char(text, (char)(0x80 | (character >> 6 * i & 0x3F)));
    }
}

/* Counts the valid characters of several bytes, and the bytes that are part of none. */
static void count_sequences(Bytes string, size_t *valid, size_t *stray)
{
    const uint64_t high_bits = 0x8080808080808080U;
    for (size_t at = 0; at < string.length;) {
        uint64_t eight = high_bits;
        if (string.length - at >= sizeof eight) {
            memcpy(&eight, string.at + at, sizeof eight);
        }
        if ((eight & high_bits) == 0) {
            at += sizeof eight;
            continue;
        }
        uint32_t character = 0;
        int length = utf8_read(string.at + at, &character);
        *valid += length > 1;
        *stray += length == 0;
        at += length > 0 ? (size_t)length : 1;
    }
}

bool utf8_is_valid(const char *string)
{
    size_t valid = 0;
    size_t stray = 0;
    count_sequences(bytes_of_string(string), &valid, &stray);
    return stray == 0;
}

static uint32_t unit_at(Bytes bytes, size_t offset, Units units)
{
    uint32_t unit = 0;
    for (size_t i = 0; i < units.width; i++) {
        size_t from = offset + (units.big_endian ? i : units.width - 1 - i);
        unit = unit << 8 | (unsigned char)bytes.at[from];
    }
    return unit;
}

/* With no mark, wide units show by their zero bytes, since markup and separators are ASCII. */
static bool looks_like(Bytes bytes, Units units)
{
    if (bytes.length < units.width) {
        return false;
    }
    if (unit_at(bytes, 0, units) == BYTE_ORDER_MARK) {
        return true;
    }
    size_t all = 0;
    size_t ascii = 0;
    for (size_t at = 0; at + units.width <= bytes.length && at < SAMPLE_BYTES; at += units.width) {
        uint32_t unit = unit_at(bytes, at, units);
        all++;
        ascii += unit >= '\t' && unit < 0x80;
    }
    return bytes.length % units.width == 0 && ascii * 5 > all;
}

static Units detect_units(Bytes bytes)
{
    static const Units WIDE[] = {{4, false}, {4, true}, {2, false}, {2, true}};
    for (int i = 0; i < COUNT_OF(WIDE); i++) {
        if (looks_like(bytes, WIDE[i])) {
            return WIDE[i];
        }
    }
    return (Units){.width = 1};
}

static Text from_wide(Arena *arena, Bytes bytes, Units units)
{
    Text text = {.arena = arena};
    text_add(&text, "");
    for (size_t at = 0; at + units.width <= bytes.length; at += units.width) {
        uint32_t unit = unit_at(bytes, at, units);
        if (unit >= FIRST_SURROGATE && unit < FIRST_LOW_SURROGATE &&
            at + 2 * units.width <= bytes.length) {
            uint32_t low = unit_at(bytes, at + units.width, units);
            if (low >= FIRST_LOW_SURROGATE && low <= LAST_SURROGATE) {
                unit = 0x10000 + ((unit - FIRST_SURROGATE) << 10) + (low - FIRST_LOW_SURROGATE);
                at += units.width;
            }
        }
        utf8_add(&text, unit);
    }
    return text;
}

int encoding_line_at(const char *text, const char *place)
{
    int line = 1;
    for (; text < place; text++) {
        line += *text == '\n' || (*text == '\r' && text[1] != '\n');
    }
    return line;
}

/* Loose accents and the like, which mostly appear when another code page is misread. */
static bool is_unlikely(uint32_t character)
{
    return character == UNICODE_REPLACEMENT || (character >= 0xA0 && character <= 0xFF &&
                                                strchr("\xA4\xA6\xA8\xAC\xAF\xB8", (int)character));
}

/* The accented letters of Excel's "Macintosh" and "MS-DOS" files come out as capitals and signs
 * that no word has after a small letter. */
static bool is_out_of_place(char before, char byte)
{
    return before >= 'a' && before <= 'z' &&
           strchr("\x82\x83\x84\x87\x88\x89\x8A\x8C\x8E\x9F\xD5", byte);
}

/* With `mixed`, valid UTF-8 stays and only the stray bytes are converted. */
static char *from_windows_1252(Arena *arena, const char *string, bool mixed, const char *file,
                               Diagnostics *diagnostics)
{
    Text text = {.arena = arena};
    const char *doubtful = NULL;
    int run = 0;
    for (const char *at = string; *at;) {
        uint32_t character = 0;
        int length = utf8_read(at, &character);
        if (length == 0 || (length > 1 && !mixed)) {
            unsigned byte = (unsigned char)*at;
            character = byte < 0xA0 ? WINDOWS_1252[byte - 0x80] : byte;
            length = 1;
        }
        run = (unsigned char)*at >= 0x80 ? run + length : 0;
        if (!doubtful && length == 1 &&
            (is_unlikely(character) || run >= FOREIGN_RUN ||
             (at > string && is_out_of_place(at[-1], *at)))) {
            doubtful = at;
        }
        utf8_add(&text, character);
        at += length;
    }
    if (doubtful) {
        diagnose_warning(diagnostics,
                         (Location){.file = file, .line = encoding_line_at(string, doubtful)},
                         "the encoding is not UTF-8, and may not be windows-1252, as which it "
                         "was read; save the file as UTF-8");
    }
    return text.bytes;
}

static void unify_line_ends(char *text)
{
    char *to = strchr(text, '\r');
    if (!to) {
        return;
    }
    for (const char *from = to; *from; from++) {
        if (*from != '\r') {
            *to++ = *from;
        } else if (from[1] != '\n') {
            *to++ = '\n';
        }
    }
    *to = '\0';
}

static void report_binary(Bytes bytes, const char *nul, const char *file, Diagnostics *diagnostics)
{
    bool workbook = bytes.length > 4 && (memcmp(bytes.at, "PK\3\4", 4) == 0 ||
                                         memcmp(bytes.at, "\xD0\xCF\x11\xE0", 4) == 0);
    diagnose_error(diagnostics, (Location){.file = file, .line = encoding_line_at(bytes.at, nul)},
                   "%s",
                   workbook ? "this is a workbook or an archive, not text; save a sheet as CSV, "
                              "or unpack an archive"
                            : "there is a NUL byte here, so this is not text; save it as UTF-8");
}

/* Works in place where it can. A NUL follows the bytes. */
static char *decode_buffer(Arena *arena, char *text, size_t length, const char *file,
                           Diagnostics *diagnostics)
{
    Units units = detect_units((Bytes){text, length});
    if (units.width > 1) {
        Text narrow = from_wide(arena, (Bytes){text, length}, units);
        text = narrow.bytes;
        length = narrow.length;
    }
    for (; string_starts_with(text, UTF8_BYTE_ORDER_MARK); length -= 3) {
        text += 3;
    }
    if (strlen(text) < length) {
        report_binary((Bytes){text, length}, text + strlen(text), file, diagnostics);
        return NULL;
    }
    if (length > 0 && text[length - 1] == DOS_END_OF_FILE) {
        text[--length] = '\0';
    }
    size_t valid = 0;
    size_t stray = 0;
    count_sequences((Bytes){text, length}, &valid, &stray);
    if (stray > 0) {
        text = from_windows_1252(arena, text, valid >= stray, file, diagnostics);
    }
    unify_line_ends(text);
    return text;
}

char *encoding_decode(Arena *arena, Bytes bytes, const char *file, Diagnostics *diagnostics)
{
    if (!file_within_limit(bytes.length, file, diagnostics)) {
        return NULL;
    }
    char *copy = arena_strndup(arena, bytes.at, bytes.length);
    return decode_buffer(arena, copy, bytes.length, file, diagnostics);
}

char *encoding_read_file(Arena *arena, const char *path, Diagnostics *diagnostics)
{
    Bytes bytes;
    if (!file_read(arena, path, &bytes, diagnostics)) {
        return NULL;
    }
    /* Nobody else has seen the buffer, so it need not be copied. */
    return decode_buffer(arena, (char *)bytes.at, bytes.length, path, diagnostics);
}

char *encoding_read(Arena *arena, const Bytes *bytes, const char *file, Diagnostics *diagnostics)
{
    return bytes ? encoding_decode(arena, *bytes, file, diagnostics)
                 : encoding_read_file(arena, file, diagnostics);
}
