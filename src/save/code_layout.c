/* A code is "CW" and then bytes in Crockford's base 32: the layout's version, the generator's, a
 * set of flags, the hashes, the fields that the flags announce, and a checksum. Any later layout
 * must keep its version first and the checksum last, so that every release can name a mismatch. */
#include "save/code_layout.h"

#include <inttypes.h>
#include <string.h>

#include "content/library.h"
#include "generate/best_of.h"

static const char DIGITS[] = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";

enum {
    DIGIT_BITS = 5,
    GROUP_LENGTH = 5,
    HASH_BYTES = 3,
    MAP_TAG_BYTES = 2, /* A hash of the name, which would double the length of a code. */
    CHECKSUM_BYTES = 2,
};

/* The commonest fit in the first seven bits, which take one byte. */
enum {
    FLAGS_MODE = 3,
    FLAG_TEXT_SEED = 1 << 2,
    FLAG_DATABASE = 1 << 3,
    FLAG_MAP = 1 << 4,
    FLAG_GOAL = 1 << 5,
    FLAG_NO_SPATIAL = 1 << 6,
    FLAG_PEACEFUL = 1 << 7,
    LENGTH_SHIFT = 8,
    FLAG_PUZZLE_TREE = 1 << 10,
    FLAG_HERRINGS = 1 << 11,
    FLAG_STRICT = 1 << 12,
    FLAG_SOLVER = 1 << 13,
    FLAG_SHARE = 1 << 14,
    FLAG_BUDGET = 1 << 15,
    FLAG_BEST_OF = 1 << 20,
    FLAG_GENTLE = 1 << 16,
    FLAG_TRICKY = 1 << 17,
};

typedef struct {
    Arena *arena;
    const uint8_t *at;
    size_t left;
    bool failed;
} Reader;

static uint64_t low_bytes(uint64_t number, int count)
{
    return number & ((UINT64_C(1) << 8 * count) - 1);
}

static uint64_t checksum_of(const char *bytes, size_t length)
{
    uint64_t hash = 0;
    for (size_t i = 0; i < length; i++) {
        hash = hash_mix(hash, (uint8_t)bytes[i]);
    }
    return low_bytes(hash, CHECKSUM_BYTES);
}

static void put_fixed(Text *bytes, uint64_t number, int count)
{
    for (int i = 0; i < count; i++) {
        text_add_char(bytes, (char)(number >> 8 * i & 0xFF));
    }
}

/* Seven bits a byte, lowest first; the eighth says that more follow. */
static void put_number(Text *bytes, uint64_t number)
{
    for (; number >= 0x80; number >>= 7) {
        put_fixed(bytes, number | 0x80, 1);
    }
    put_fixed(bytes, number, 1);
}

static void put_string(Text *bytes, const char *string)
{
    if (string) {
        put_number(bytes, strlen(string));
        text_add(bytes, string);
    }
}

static uint64_t get_fixed(Reader *reader, int count)
{
    uint64_t number = 0;
    reader->failed |= reader->left < (size_t)count;
    for (int i = 0; i < count && !reader->failed; i++) {
        number |= (uint64_t)*reader->at++ << 8 * i;
        reader->left--;
    }
    return number;
}

static uint64_t get_number(Reader *reader)
{
    uint64_t number = 0;
    uint64_t byte = 0x80;
    for (int shift = 0; shift < 64 && byte >= 0x80; shift += 7) {
        byte = get_fixed(reader, 1);
        number |= (byte & 0x7F) << shift;
    }
    return number;
}

static const char *get_string(Reader *reader)
{
    uint64_t length = get_number(reader);
    reader->failed |= length > reader->left;
    if (reader->failed) {
        return "";
    }
    reader->at += length;
    reader->left -= length;
    return arena_strndup(reader->arena, (const char *)reader->at - length, length);
}

uint32_t code_hash(uint64_t hash)
{
    return (uint32_t)low_bytes(hash, HASH_BYTES);
}

const char *code_portable_name(Arena *arena, const char *name_or_file)
{
    if (!name_or_file) {
        return NULL;
    }
    bool has_format = file_format_of_path(name_or_file) != FORMAT_UNKNOWN ||
                      path_has_extension(name_or_file, ".zip");
    return has_format ? path_stem(arena, name_or_file) : path_name(name_or_file);
}

int code_map_tag(Arena *arena, const char *name_or_file)
{
    return (int)low_bytes(hash_string(code_portable_name(arena, name_or_file)), MAP_TAG_BYTES);
}

static const char *spell(Arena *arena, const Text *bytes)
{
    Text code = {.arena = arena};
    text_add(&code, "CW");
    const uint8_t *at = (const uint8_t *)text_string(bytes);
    for (size_t bit = 0; bit < 8 * bytes->length; bit += DIGIT_BITS) {
        /* The byte after the last is the text's NUL. */
        unsigned pair = at[bit / 8] | (unsigned)at[bit / 8 + 1] << 8;
        text_add(&code, bit / DIGIT_BITS % GROUP_LENGTH == 0 ? "-" : "");
        text_add_char(&code, DIGITS[pair >> bit % 8 & 31]);
    }
    return text_string(&code);
}

static uint64_t flags_of(const RunOptions *options, bool text_seed, const char *solver)
{
    const AutoMapOptions *grown = &options->auto_map;
    return (uint64_t)options->auxiliary | (uint64_t)grown->length << LENGTH_SHIFT |
           (text_seed ? FLAG_TEXT_SEED : 0) | (options->database ? FLAG_DATABASE : 0) |
           (options->map ? FLAG_MAP : 0) | (options->goal ? FLAG_GOAL : 0) |
           (options->no_spatial ? FLAG_NO_SPATIAL : 0) | (options->peaceful ? FLAG_PEACEFUL : 0) |
           (grown->shape == SHAPE_PUZZLE_TREE ? FLAG_PUZZLE_TREE : 0) |
           (grown->herrings ? FLAG_HERRINGS : 0) | (options->strict ? FLAG_STRICT : 0) |
           (solver ? FLAG_SOLVER : 0) | (grown->puzzle_share ? FLAG_SHARE : 0) |
           (options->budget ? FLAG_BUDGET : 0) | (options->best_of ? FLAG_BEST_OF : 0) |
           (options->difficulty == DIFFICULTY_GENTLE ? FLAG_GENTLE : 0) |
           (options->difficulty == DIFFICULTY_TRICKY ? FLAG_TRICKY : 0);
}

const char *code_spell(Arena *arena, const Code *code)
{
    RunOptions shared = code->options;
    shared.database = code_portable_name(arena, shared.database);
    if (shared.database && string_equal(shared.database, DEFAULT_DATABASE)) {
        shared.database = NULL;
    }
    uint64_t seed = 0;
    bool text_seed = !string_to_whole_number(shared.seed, &seed) ||
                     (shared.seed[0] == '0' && shared.seed[1] != '\0');
    Text bytes = {.arena = arena};
    put_number(&bytes, CODE_LAYOUT);
    put_number(&bytes, code->generator);
    put_number(&bytes, flags_of(&shared, text_seed, code->solver));
    put_fixed(&bytes, code->hash, HASH_BYTES);
    put_fixed(&bytes, code->puzzle_hash, sizeof code->puzzle_hash);
    put_fixed(&bytes, code->uses_hash, sizeof code->uses_hash);
    put_number(&bytes, code->room_count);
    put_fixed(&bytes, code->room_sum, sizeof code->room_sum);
    if (text_seed) {
        put_string(&bytes, shared.seed);
    } else {
        put_number(&bytes, seed);
    }
    put_string(&bytes, shared.database);
    if (shared.map) {
        put_fixed(&bytes, (uint64_t)code_map_tag(arena, shared.map), MAP_TAG_BYTES);
    }
    put_string(&bytes, shared.goal);
    put_string(&bytes, code->solver);
    if (shared.auto_map.puzzle_share) {
        put_number(&bytes, (uint64_t)shared.auto_map.puzzle_share);
    }
    if (shared.budget) {
        put_number(&bytes, (uint64_t)shared.budget);
    }
    if (shared.best_of) {
        put_number(&bytes, (uint64_t)shared.best_of);
    }
    put_fixed(&bytes, checksum_of(bytes.bytes, bytes.length), CHECKSUM_BYTES);
    return spell(arena, &bytes);
}

/* Letters that look like digits count as those digits. NONE if it is no digit at all. */
static int digit_value(char letter)
{
    letter = ascii_lower(letter);
    if (letter == 'o' || letter == 'i' || letter == 'l') {
        return letter == 'o' ? 0 : 1;
    }
    for (int value = 0; DIGITS[value]; value++) {
        if (ascii_lower(DIGITS[value]) == letter) {
            return value;
        }
    }
    return NONE;
}

/* The bytes before the checksum. The reader has failed unless that is right. */
static Reader unspell(Arena *arena, const char *code)
{
    Text bytes = {.arena = arena};
    Reader reader = {.arena = arena, .failed = true};
    const char *letter = string_lower(arena, string_trim(arena, code));
    if (!string_starts_with(letter, "cw")) {
        return reader;
    }
    unsigned pending = 0;
    int bits = 0;
    for (letter += 2; *letter; letter++) {
        int value = digit_value(*letter);
        if (value == NONE && *letter != '-' && !ascii_is_space(*letter)) {
            return reader;
        }
        pending |= value == NONE ? 0 : (unsigned)value << bits;
        bits += value == NONE ? 0 : DIGIT_BITS;
        for (; bits >= 8; bits -= 8, pending >>= 8) {
            put_fixed(&bytes, pending, 1);
        }
    }
    if (bytes.length <= CHECKSUM_BYTES || pending != 0) {
        return reader;
    }
    size_t length = bytes.length - CHECKSUM_BYTES;
    Reader tail = {arena, (const uint8_t *)bytes.bytes + length, CHECKSUM_BYTES, false};
    bool intact = get_fixed(&tail, CHECKSUM_BYTES) == checksum_of(bytes.bytes, length);
    return (Reader){arena, (const uint8_t *)bytes.bytes, length, !intact};
}

static void read_fields(Reader *reader, Code *code)
{
    Arena *arena = reader->arena;
    RunOptions *options = &code->options;
    bool first = code->layout == CODE_LAYOUT_FIRST;
    code->generator = first ? 1 : get_number(reader);
    uint64_t flags = get_number(reader);
    code->hash = (uint32_t)get_fixed(reader, HASH_BYTES);
    if (!first) {
        code->puzzle_hash = (uint8_t)get_fixed(reader, sizeof code->puzzle_hash);
        code->uses_hash = (uint8_t)get_fixed(reader, sizeof code->uses_hash);
        code->room_count = get_number(reader);
        code->room_sum = (uint16_t)get_fixed(reader, sizeof code->room_sum);
    }
    options->seed = flags & FLAG_TEXT_SEED ? get_string(reader)
                                           : string_format(arena, "%" PRIu64, get_number(reader));
    options->database =
        flags & FLAG_DATABASE ? code_portable_name(arena, get_string(reader)) : NULL;
    code->map_tag = flags & FLAG_MAP ? (int)get_fixed(reader, MAP_TAG_BYTES) : NONE;
    options->goal = flags & FLAG_GOAL ? get_string(reader) : NULL;
    code->solver = flags & FLAG_SOLVER ? get_string(reader) : NULL;
    uint64_t share = flags & FLAG_SHARE ? get_number(reader) : 0;
    uint64_t budget = flags & FLAG_BUDGET ? get_number(reader) : 0;
    uint64_t best_of = flags & FLAG_BEST_OF ? get_number(reader) : 0;
    uint64_t length = flags >> LENGTH_SHIFT & 3;
    reader->failed |= reader->left > 0 || (flags & FLAGS_MODE) > AUXILIARY_ALL ||
                      length > LENGTH_LONG || share > 100 || budget > INT64_MAX ||
                      best_of > MOST_BEST_OF;
    if (reader->failed) {
        return;
    }
    options->auxiliary = (AuxiliaryMode)(flags & FLAGS_MODE);
    options->auto_map = (AutoMapOptions){
        .length = (Length)length,
        .shape = flags & FLAG_PUZZLE_TREE ? SHAPE_PUZZLE_TREE : SHAPE_LOCK_AND_KEY,
        .puzzle_share = (int)share,
        .herrings = flags & FLAG_HERRINGS,
    };
    options->difficulty = flags & FLAG_GENTLE   ? DIFFICULTY_GENTLE
                          : flags & FLAG_TRICKY ? DIFFICULTY_TRICKY
                                                : DIFFICULTY_NORMAL;
    options->strict = flags & FLAG_STRICT;
    options->no_spatial = flags & FLAG_NO_SPATIAL;
    options->peaceful = flags & FLAG_PEACEFUL;
    run_options_insist(options);
    options->budget = (int64_t)budget;
    options->best_of = (int)best_of;
}

bool code_read(Arena *arena, const char *text, Code *code)
{
    Reader reader = unspell(arena, text);
    *code = (Code){.layout = get_number(&reader)};
    reader.failed |= code->layout < CODE_LAYOUT_FIRST;
    if (!reader.failed && code->layout <= CODE_LAYOUT) {
        read_fields(&reader, code);
    }
    return !reader.failed;
}
