#include "base/encoding.h"

#include <string.h>

enum {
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
        bool last = at + 2 * units.width > bytes.length;
        uint32_t paired = last ? 0 : unicode_of_pair(unit, unit_at(bytes, at + units.width, units));
        utf8_add(&text, paired ? paired : unit);
        at += paired ? units.width : 0;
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
    utf8_survey(text, length, &valid, &stray);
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
