#include "base/encoding.h"

#include <string.h>

#include "base/code_pages/guess.h"
#include "base/lost_letters.h"

enum {
    BYTE_ORDER_MARK = 0xFEFF,
    DOS_END_OF_FILE = 0x1A,
    SAMPLE_BYTES = 512
};

typedef struct {
    size_t width; /* Of a code unit, in bytes. */
    bool big_endian;
} Units;

typedef struct {
    Arena *arena;
    const char *file;
    Diagnostics *diagnostics;
    bool plainly; /* As for encoding_read_plainly. */
} Decoder;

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

static Location location_of(const Decoder *decoder, const char *text, const char *place)
{
    return (Location){.file = decoder->file, .line = encoding_line_at(text, place)};
}

/* NULL, with an error, rather than garble the text. A doubt about windows-1252 is only a warning,
 * since the first release read every such file so. */
static const CodePage *accept_guess(const Decoder *decoder, const char *text, CodePageGuess guess)
{
    Location where = location_of(decoder, text, guess.word);
    if (!guess.page) {
        diagnose_error(decoder->diagnostics, where,
                       "the encoding is not UTF-8 but seems to be %s or another East Asian code "
                       "page, which cannot be read; save the file as UTF-8",
                       guess.reading);
    } else if (guess.rival && guess.page == WINDOWS_1252) {
        diagnose_warning(decoder->diagnostics, where,
                         "the encoding is not UTF-8, and was read as %s, but may be another code "
                         "page such as %s; save the file as UTF-8",
                         guess.reading, guess.rival);
    } else if (guess.rival) {
        diagnose_error(decoder->diagnostics, where,
                       "the encoding is not UTF-8, and the code page could be %s or %s; save the "
                       "file as UTF-8",
                       guess.reading, guess.rival);
        return NULL;
    } else if (guess.page != WINDOWS_1252) {
        diagnose_note(decoder->diagnostics, where,
                      "the encoding is not UTF-8, and was read as the code page %s; if that is "
                      "wrong, save the file as UTF-8",
                      guess.reading);
    }
    return guess.page;
}

static const CodePage *choose_page(const Decoder *decoder, const char *text, bool mixed)
{
    if (decoder->plainly) {
        return WINDOWS_1252;
    }
    const CodePage *declared = code_page_declared(decoder->arena, text);
    return declared ? declared
                    : accept_guess(decoder, text, code_page_guess(decoder->arena, text, mixed));
}

/* With `mixed`, valid UTF-8 stays and only the stray bytes are converted. */
static char *from_code_page(const Decoder *decoder, const char *string, bool mixed)
{
    const CodePage *page = choose_page(decoder, string, mixed);
    Text text = {.arena = decoder->arena};
    for (const char *at = string; page && *at;) {
        uint32_t character = 0;
        int length = mixed ? utf8_read(at, &character) : 0;
        utf8_add(&text, length > 0 ? character : code_page_character(page, *at));
        at += length > 0 ? length : 1;
    }
    return text.bytes;
}

static void warn_of_lost_letters(const Decoder *decoder, const char *text)
{
    Bytes word = lost_letters_find(text);
    if (word.length > 0) {
        diagnose_warning(decoder->diagnostics, location_of(decoder, text, word.at),
                         "there are question marks for letters, as in '%.*s': the letters were "
                         "lost when the file was saved in an encoding that lacks them; save the "
                         "original again as UTF-8",
                         (int)word.length, word.at);
    }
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
static char *decode_buffer(const Decoder *decoder, char *text, size_t length)
{
    Units units = detect_units((Bytes){text, length});
    if (units.width > 1) {
        Text narrow = from_wide(decoder->arena, (Bytes){text, length}, units);
        text = narrow.bytes;
        length = narrow.length;
    }
    for (; string_starts_with(text, UTF8_BYTE_ORDER_MARK); length -= 3) {
        text += 3;
    }
    if (strlen(text) < length) {
        report_binary((Bytes){text, length}, text + strlen(text), decoder->file,
                      decoder->diagnostics);
        return NULL;
    }
    if (length > 0 && text[length - 1] == DOS_END_OF_FILE) {
        text[--length] = '\0';
    }
    size_t valid = 0;
    size_t stray = 0;
    utf8_survey(text, length, &valid, &stray);
    text = stray > 0 ? from_code_page(decoder, text, valid >= stray) : text;
    if (!text) {
        return NULL;
    }
    unify_line_ends(text);
    if (!decoder->plainly) {
        utf8_drop_byte_order_marks(text);
        warn_of_lost_letters(decoder, text);
    }
    return text;
}

static char *decode(const Decoder *decoder, const Bytes *given)
{
    if (given) {
        return file_within_limit(given->length, decoder->file, decoder->diagnostics)
                   ? decode_buffer(decoder, arena_strndup(decoder->arena, given->at, given->length),
                                   given->length)
                   : NULL;
    }
    /* Nobody else has seen this buffer, so it need not be copied. */
    Bytes bytes;
    return file_read(decoder->arena, decoder->file, &bytes, decoder->diagnostics)
               ? decode_buffer(decoder, (char *)bytes.at, bytes.length)
               : NULL;
}

char *encoding_read(Arena *arena, const Bytes *bytes, const char *file, Diagnostics *diagnostics)
{
    return decode(&(Decoder){arena, file, diagnostics, .plainly = false}, bytes);
}

char *encoding_read_plainly(Arena *arena, const Bytes *bytes, const char *file,
                            Diagnostics *diagnostics)
{
    return decode(&(Decoder){arena, file, diagnostics, .plainly = true}, bytes);
}

char *encoding_decode(Arena *arena, Bytes bytes, const char *file, Diagnostics *diagnostics)
{
    return encoding_read(arena, &bytes, file, diagnostics);
}

char *encoding_read_file(Arena *arena, const char *path, Diagnostics *diagnostics)
{
    return encoding_read(arena, NULL, path, diagnostics);
}
