#include "content/cell.h"

#include <inttypes.h>
#include <string.h>

#include "content/scalar.h"

/* An entry longer than this makes a column prose rather than lists. */
enum {
    MOST_WORDS_IN_ENTRY = 3
};

/* In order of preference, so that "C++ + Java" and "iron = temperature: hot" split well. */
static const char *const JOINERS[] = {" = ", " + ", "=", "+", ":"};

/* What a Chinese or Japanese keyboard gives for each mark. */
static const struct {
    const char *wide;
    char plain;
} WIDE_MARKS[] = {{"\u3001", ','}, {"\uFF0C", ','}, {"\uFF1B", ';'},
                  {"\uFF0B", '+'}, {"\uFF1D", '='}, {"\uFF1A", ':'}};

typedef LIST(Bytes) Pieces;

/* The offset of the first character from `from` on that is among `marks` and outside quotes, or
 * else the length. A quote counts only where it opens a part, unlike that of 5" nail. */
static size_t find_mark(Bytes bytes, size_t from, const char *marks)
{
    bool at_start = true;
    bool quoted = false;
    for (size_t i = from; i < bytes.length; i++) {
        char byte = bytes.at[i];
        if (quoted) {
            quoted = byte != '"';
        } else if ((unsigned char)byte >= 'A') {
            at_start = false; /* Every mark comes before the letters. */
        } else if (strchr(marks, byte)) {
            return i;
        } else if (byte == '"' && at_start) {
            quoted = true;
        } else if (byte != ' ') {
            at_start = strchr(";,\n+=:", byte) != NULL;
        }
    }
    return bytes.length;
}

static bool has_mark(Bytes bytes, const char *marks)
{
    return find_mark(bytes, 0, marks) < bytes.length;
}

static Pieces split(Arena *arena, Bytes bytes, const char *marks)
{
    Pieces pieces = {0};
    for (size_t start = 0; start < bytes.length;) {
        size_t end = find_mark(bytes, start, marks);
        Bytes piece = scalar_trim((Bytes){bytes.at + start, end - start});
        if (piece.length > 0) {
            LIST_PUSH(arena, &pieces, piece);
        }
        start = end + 1;
    }
    return pieces;
}

static bool is_wrapped(Bytes bytes, char opener, char closer)
{
    return bytes.length >= 2 && bytes.at[0] == opener && bytes.at[bytes.length - 1] == closer;
}

static const char *unquote(Arena *arena, Bytes piece)
{
    piece = scalar_trim(piece);
    if (!is_wrapped(piece, '"', '"')) {
        return arena_strndup(arena, piece.at, piece.length);
    }
    Text text = {.arena = arena};
    for (size_t i = 1; i + 1 < piece.length; i++) {
        text_add_char(&text, piece.at[i]);
        i += piece.at[i] == '"' && piece.at[i + 1] == '"';
    }
    return text_string(&text);
}

/* Brackets round the whole are optional, and are how an empty list is written. */
static Bytes contents_of(const char *cell)
{
    Bytes bytes = scalar_trim(bytes_of_string(cell));
    return is_wrapped(bytes, '[', ']') ? (Bytes){bytes.at + 1, bytes.length - 2} : bytes;
}

/* Beside a plain mark or a quote, a wide mark is taken to be part of a name. */
static const char *with_plain_marks(Arena *arena, const char *cell)
{
    if (strpbrk(cell, ";,\n+=:\"") || !strpbrk(cell, "\xE3\xEF")) {
        return cell;
    }
    Text text = {.arena = arena};
    while (*cell) {
        int i = 0;
        while (i < COUNT_OF(WIDE_MARKS) && !string_starts_with(cell, WIDE_MARKS[i].wide)) {
            i++;
        }
        bool wide = i < COUNT_OF(WIDE_MARKS);
        text_add_bytes(&text, wide ? &WIDE_MARKS[i].plain : cell, 1);
        cell += wide ? strlen(WIDE_MARKS[i].wide) : 1;
    }
    return text_string(&text);
}

static StringList split_list(Arena *arena, Bytes bytes)
{
    Pieces pieces = split(arena, bytes, has_mark(bytes, ";\n") ? ";\n" : ",");
    StringList strings = {0};
    for (int i = 0; i < pieces.count; i++) {
        LIST_PUSH(arena, &strings, unquote(arena, pieces.at[i]));
    }
    return strings;
}

StringList cell_split_list(Arena *arena, const char *cell)
{
    const char *plain = with_plain_marks(arena, cell);
    return split_list(arena, contents_of(strpbrk(plain, "+=:") ? cell : plain));
}

static size_t find_joiner(Bytes piece, size_t from, const char *joiner)
{
    bool spaced = joiner[0] == ' ';
    const char mark[] = {joiner[spaced], '\0'};
    size_t at = find_mark(piece, from, mark);
    while (
        spaced && at < piece.length &&
        !(at > 0 && at + 1 < piece.length && piece.at[at - 1] == ' ' && piece.at[at + 1] == ' ')) {
        at = find_mark(piece, at + 1, mark);
    }
    return at;
}

static bool split_pair(Arena *arena, Bytes piece, int most, StringPair *pair)
{
    for (int i = 0; i < COUNT_OF(JOINERS); i++) {
        if (find_joiner(piece, 0, JOINERS[i]) == piece.length) {
            continue;
        }
        PairParts parts = {0};
        size_t from = 0;
        while (from <= piece.length && parts.count < most) {
            size_t at = find_joiner(piece, from, JOINERS[i]);
            parts.at[parts.count++] = unquote(arena, (Bytes){piece.at + from, at - from});
            from = at + 1;
        }
        *pair = pair_of_parts(parts);
        return from > piece.length;
    }
    return false;
}

static bool split_each(Arena *arena, Pieces pieces, int most, Value *value)
{
    StringPair *pairs = ARENA_NEW(arena, StringPair, pieces.count);
    *value = (Value){.type = VALUE_PAIR_LIST, .count = pieces.count, .pairs = pairs};
    for (int i = 0; i < pieces.count; i++) {
        if (!split_pair(arena, pieces.at[i], most, &pairs[i])) {
            return false;
        }
    }
    return true;
}

bool cell_split_pairs(Arena *arena, const char *cell, int most, Value *pairs)
{
    Bytes bytes = contents_of(with_plain_marks(arena, cell));
    return (!has_mark(bytes, ";\n") && split_each(arena, split(arena, bytes, ","), most, pairs)) ||
           split_each(arena, split(arena, bytes, ";\n"), most, pairs);
}

static bool has_wide_mark(const char *part)
{
    for (int i = 0; i < COUNT_OF(WIDE_MARKS); i++) {
        if (strstr(part, WIDE_MARKS[i].wide)) {
            return true;
        }
    }
    return false;
}

static void add_part(Text *text, const char *part, const char *special)
{
    if (*part && !strpbrk(part, special) && !has_wide_mark(part) && !scalar_is_dash(part)) {
        text_add(text, part);
        return;
    }
    text_add_char(text, '"');
    for (; *part; part++) {
        text_add(text, *part == '"' ? "\"" : "");
        text_add_char(text, *part);
    }
    text_add_char(text, '"');
}

const char *cell_of_value(Arena *arena, Value value, const char *joiner)
{
    if (value.type == VALUE_TEXT) {
        return value.text;
    }
    if (value.type == VALUE_INTEGER) {
        return string_format(arena, "%" PRId64, value.integer);
    }
    if (value.type == VALUE_BOOLEAN) {
        return value.boolean ? "true" : "false";
    }
    Text text = {.arena = arena};
    for (int i = 0; i < value.count; i++) {
        text_add(&text, i > 0 ? "; " : "");
        if (value.type == VALUE_PAIR_LIST) {
            PairParts parts = pair_parts(value.pairs[i]);
            for (int j = 0; j < parts.count; j++) {
                text_add(&text, j > 0 ? joiner : "");
                add_part(&text, parts.at[j], ";,\n\"[]+=");
            }
        } else {
            add_part(&text, value.strings[i], ";,\n\"[]");
        }
    }
    return value.count > 0 ? text_string(&text) : "[]";
}

static bool is_plain_integer(Arena *arena, const char *cell)
{
    int64_t integer = 0;
    return scalar_to_integer(cell, &integer) &&
           string_equal(cell, string_format(arena, "%" PRId64, integer));
}

static bool is_short_entry(const char *entry)
{
    int words = 1;
    for (const char *at = entry; *at; at++) {
        words += *at == ' ';
    }
    return words <= MOST_WORDS_IN_ENTRY && entry[strcspn(entry, ".!?")] == '\0';
}

static bool are_lists(Arena *arena, const char *const *cells, int count)
{
    bool several = false;
    for (int i = 0; i < count; i++) {
        /* Wide marks do not count here: with no spaces, prose would pass for a list. */
        StringList entries = split_list(arena, contents_of(cells[i]));
        several = several || entries.count > 1;
        for (int j = 0; j < entries.count; j++) {
            if (!is_short_entry(entries.at[j])) {
                return false;
            }
        }
    }
    return several;
}

ValueType cell_guess_type(Arena *arena, const char *const *cells, int count)
{
    Arena *scratch = arena_child(arena);
    bool integers = count > 0;
    bool booleans = count > 0;
    for (int i = 0; i < count; i++) {
        integers = integers && is_plain_integer(scratch, cells[i]);
        /* Other single letters are more likely to be grades or sizes. */
        booleans = booleans && scalar_is_evidently_boolean(cells[i]) &&
                   (cells[i][1] != '\0' || strchr("xX01", cells[i][0]));
    }
    ValueType type = integers                           ? VALUE_INTEGER
                     : booleans                         ? VALUE_BOOLEAN
                     : are_lists(scratch, cells, count) ? VALUE_STRING_LIST
                                                        : VALUE_TEXT;
    arena_destroy(scratch);
    return type;
}
