/* A code is "CW" and then bytes in Crockford's base 32: the generator's version, a set of flags,
 * the content's hash, the fields that the flags announce, and a checksum. Any later layout must
 * keep the version first and the checksum last, so that every release can name a mismatch. */
#include "play/share_code.h"

#include <inttypes.h>
#include <string.h>
#include <time.h>

#include "base/version.h"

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
};

typedef struct {
    uint64_t version;
    uint64_t hash;
    RunOptions options; /* But for the map. */
    int map_tag;        /* Or NONE. */
    const char *solver;
} Decoded;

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

/* A path means nothing on another machine, so only the name goes in a code, or comes out. */
static const char *portable_name(Arena *arena, const char *name_or_file)
{
    if (!name_or_file) {
        return NULL;
    }
    return file_format_of_path(name_or_file) == FORMAT_UNKNOWN ? path_name(name_or_file)
                                                               : path_stem(arena, name_or_file);
}

static int map_tag(Arena *arena, const char *name_or_file)
{
    return (int)low_bytes(hash_string(portable_name(arena, name_or_file)), MAP_TAG_BYTES);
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
           (options->budget ? FLAG_BUDGET : 0);
}

const char *share_code_create(Arena *arena, const RunOptions *options, uint64_t content_hash,
                              const char *solver)
{
    RunOptions shared = *options;
    shared.database = portable_name(arena, shared.database);
    if (shared.database && string_equal(shared.database, DEFAULT_DATABASE)) {
        shared.database = NULL;
    }
    uint64_t seed = 0;
    bool text_seed = !string_to_whole_number(shared.seed, &seed) ||
                     (shared.seed[0] == '0' && shared.seed[1] != '\0');
    Text bytes = {.arena = arena};
    put_number(&bytes, GENERATOR_VERSION);
    put_number(&bytes, flags_of(&shared, text_seed, solver));
    put_fixed(&bytes, content_hash, HASH_BYTES);
    if (text_seed) {
        put_string(&bytes, shared.seed);
    } else {
        put_number(&bytes, seed);
    }
    put_string(&bytes, shared.database);
    if (shared.map) {
        put_fixed(&bytes, (uint64_t)map_tag(arena, shared.map), MAP_TAG_BYTES);
    }
    put_string(&bytes, shared.goal);
    put_string(&bytes, solver);
    if (shared.auto_map.puzzle_share) {
        put_number(&bytes, (uint64_t)shared.auto_map.puzzle_share);
    }
    if (shared.budget) {
        put_number(&bytes, (uint64_t)shared.budget);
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

static void read_options(Reader *reader, Decoded *decoded)
{
    Arena *arena = reader->arena;
    RunOptions *options = &decoded->options;
    uint64_t flags = get_number(reader);
    decoded->hash = get_fixed(reader, HASH_BYTES);
    options->seed = flags & FLAG_TEXT_SEED ? get_string(reader)
                                           : string_format(arena, "%" PRIu64, get_number(reader));
    options->database = flags & FLAG_DATABASE ? portable_name(arena, get_string(reader)) : NULL;
    decoded->map_tag = flags & FLAG_MAP ? (int)get_fixed(reader, MAP_TAG_BYTES) : NONE;
    options->goal = flags & FLAG_GOAL ? get_string(reader) : NULL;
    decoded->solver = flags & FLAG_SOLVER ? get_string(reader) : NULL;
    uint64_t share = flags & FLAG_SHARE ? get_number(reader) : 0;
    uint64_t budget = flags & FLAG_BUDGET ? get_number(reader) : 0;
    uint64_t length = flags >> LENGTH_SHIFT & 3;
    reader->failed |= reader->left > 0 || (flags & FLAGS_MODE) > AUXILIARY_ALL ||
                      length > LENGTH_LONG || share > 100 || budget > INT64_MAX;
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
    options->strict = flags & FLAG_STRICT;
    options->no_spatial = flags & FLAG_NO_SPATIAL;
    options->peaceful = flags & FLAG_PEACEFUL;
    options->budget = (int64_t)budget;
}

/* Of a code from another generator, only the version is read. */
static bool decode(Arena *arena, const char *code, Decoded *decoded)
{
    Reader reader = unspell(arena, code);
    *decoded = (Decoded){.version = get_number(&reader)};
    if (!reader.failed && decoded->version == GENERATOR_VERSION) {
        read_options(&reader, decoded);
    }
    return !reader.failed;
}

bool share_code_is_valid(Arena *scratch, const char *code)
{
    Decoded decoded;
    return decode(scratch, code, &decoded);
}

/* The name of the map that has the code's tag. NULL, with an error, if there is none. */
static const char *find_map(Arena *arena, const Library *library, const Decoded *decoded,
                            Diagnostics *diagnostics)
{
    if (decoded->map_tag == map_tag(arena, AUTO_MAP)) {
        return AUTO_MAP;
    }
    const char *path =
        library_find_database(arena, library, decoded->options.database, diagnostics);
    if (!path) {
        return NULL;
    }
    StringList maps = library_list_maps(arena, library, path);
    for (int i = 0; i < maps.count; i++) {
        if (decoded->map_tag == map_tag(arena, maps.at[i])) {
            return portable_name(arena, maps.at[i]);
        }
    }
    diagnose_error(diagnostics, (Location){.file = path},
                   "the share code names a map that this database lacks; get it from the sender");
    return NULL;
}

static bool content_matches(Arena *scratch, const Library *library, Scenario *scenario,
                            const Decoded *decoded, Diagnostics *diagnostics)
{
    Diagnostics unheeded = {.arena = scratch};
    Stage stage = stage_open(scratch, library, scenario, &decoded->options, &unheeded);
    if (low_bytes(stage.content_hash, HASH_BYTES) != decoded->hash) {
        diagnose_error(diagnostics, (Location){scenario_database(scenario)->file, 0, NULL},
                       "the share code was made with different content, so it would give another "
                       "game; get the same database, maps and rooms as its sender");
        return false;
    }
    if (!decoded->solver) {
        return true;
    }
    const char *solver =
        scenario_generate(scenario, scratch, decoded->options.seed, &unheeded).solver;
    if (!solver || !string_equal(solver, decoded->solver)) {
        diagnose_error(
            diagnostics, (Location){0},
            "the share code's puzzle was found by the solver %s, and this build uses %s; "
            "ask its sender for a save instead",
            decoded->solver, solver ? solver : "none");
        return false;
    }
    return true;
}

Scenario *share_code_open(Arena *arena, const Library *library, const char *code,
                          RunOptions *options, Progress progress, Diagnostics *diagnostics)
{
    Decoded decoded;
    if (!decode(arena, code, &decoded)) {
        diagnose_error(diagnostics, (Location){0},
                       "that is not a share code, or it is mistyped; copy the whole of it, from "
                       "'CW' on");
        return NULL;
    }
    if (decoded.version != GENERATOR_VERSION) {
        diagnose_error(diagnostics, (Location){0},
                       "the share code is for version %" PRIu64 " of the generator, and this is "
                       "version %d; ask its sender for a save instead",
                       decoded.version, GENERATOR_VERSION);
        return NULL;
    }
    decoded.options.database = options->database ? options->database : decoded.options.database;
    if (decoded.map_tag != NONE) {
        decoded.options.map =
            options->map ? options->map : find_map(arena, library, &decoded, diagnostics);
    }
    *options = decoded.options;
    bool lacks_map = decoded.map_tag != NONE && !options->map;
    Scenario *scenario =
        lacks_map ? NULL : scenario_open(arena, library, options, progress, diagnostics);
    if (!scenario) {
        diagnose_note(diagnostics, (Location){0},
                      "the share code needs that content; add it, or name its files with --db and "
                      "--map");
        return NULL;
    }
    Arena *scratch = arena_child(arena);
    bool matches = content_matches(scratch, library, scenario, &decoded, diagnostics);
    arena_destroy(scratch);
    return matches ? scenario : NULL;
}

const char *daily_seed(Arena *arena, int64_t seconds_since_1970)
{
    time_t moment = (time_t)seconds_since_1970;
    struct tm day = {0};
    gmtime_r(&moment, &day);
    return string_format(arena, "daily-%04d-%02d-%02d", day.tm_year + 1900, day.tm_mon + 1,
                         day.tm_mday);
}
