#include "base/letters.h"

#include <string.h>
#include <utf8proc.h>

#include "base/list.h"
#include "base/utf8.h"

enum {
    MOST_PARTS = 18,       /* That one character decomposes into. */
    MOST_MARKS = 30,       /* On one letter, in any real text: Unicode's "stream-safe" limit. */
    FIRST_MARK_BYTE = 0xCC /* Characters that start with a lower byte are composed already. */
};

/* The marks that a writer may leave out. Others, such as Indic vowels, are not optional. */
static const struct {
    int32_t first;
    int32_t last;
} OPTIONAL_MARKS[] = {
    {0x0300, 0x036F},                   /* Accents */
    {0x0591, 0x05C7},                   /* Hebrew points */
    {0x0640, 0x0640},                   /* The Arabic stretching stroke */
    {0x064B, 0x065F},                   /* Arabic vowels */
    {0x0670, 0x0670}, {0xFE00, 0xFE0F}, /* The choice of an emoji's style */
    {0xFEFF, 0xFEFF},
};

/* Letters that do not decompose, as they are typed on a keyboard that lacks them. */
static const struct {
    int32_t letter;
    char typed[3];
} STAND_INS[] = {
    {U'æ', "ae"}, {U'ð', "d"}, {U'ø', "o"}, {U'þ', "th"}, {U'đ', "d"},
    {U'ħ', "h"},  {U'ı', "i"}, {U'ł', "l"}, {U'œ', "oe"},
};

/* Gives the characters of a string's plain form, one at a time. */
typedef struct {
    const char *rest;
    int32_t parts[2 * MOST_PARTS]; /* A stand-in may be two letters. */
    int count;
    int next;
} PlainReader;

uint32_t letter_lower(uint32_t character)
{
    return (uint32_t)utf8proc_tolower((utf8proc_int32_t)character);
}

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
        utf8_add(&text, letter_lower(character));
    }
    return text_string(&text);
}

static bool may_have_marks(const char *string)
{
    while (*string && (unsigned char)*string < FIRST_MARK_BYTE) {
        string++;
    }
    return *string != '\0';
}

/* Putting marks in order takes time as the square of their number. */
static bool has_pile_of_marks(const char *string)
{
    int marks = 0;
    for (uint32_t next = utf8_next(&string); next && marks <= MOST_MARKS;
         next = utf8_next(&string)) {
        marks = *utf8proc_category_string((utf8proc_int32_t)next) == 'M' ? marks + 1 : 0;
    }
    return marks > MOST_MARKS;
}

static const char *normalised(Arena *arena, const char *string, utf8proc_option_t form)
{
    const utf8proc_uint8_t *bytes = (const utf8proc_uint8_t *)string;
    utf8proc_option_t options = form | UTF8PROC_NULLTERM | UTF8PROC_STABLE;
    utf8proc_ssize_t count =
        has_pile_of_marks(string) ? 0 : utf8proc_decompose(bytes, 0, NULL, 0, options);
    if (count <= 0) {
        return string;
    }
    /* Most names are short, and most come out as they went in. */
    utf8proc_int32_t few[256];
    utf8proc_int32_t *buffer =
        count < COUNT_OF(few) ? few : ARENA_NEW(arena, utf8proc_int32_t, (size_t)count + 1);
    utf8proc_decompose(bytes, 0, buffer, count, options);
    utf8proc_reencode(buffer, count, options);
    const char *result = (const char *)buffer;
    return string_equal(result, string) ? string : arena_strdup(arena, result);
}

const char *letters_composed(Arena *arena, const char *string)
{
    if (!may_have_marks(string)) {
        return string;
    }
    if (strstr(string, UTF8_BYTE_ORDER_MARK)) {
        char *copy = arena_strdup(arena, string);
        utf8_drop_byte_order_marks(copy);
        string = copy;
    }
    return normalised(arena, string, UTF8PROC_COMPOSE);
}

const char *letters_decomposed(Arena *arena, const char *string)
{
    return string_is_ascii(string) ? string : normalised(arena, string, UTF8PROC_DECOMPOSE);
}

static void add_plain_part(PlainReader *reader, int32_t part)
{
    for (int i = 0; i < COUNT_OF(OPTIONAL_MARKS); i++) {
        if (part >= OPTIONAL_MARKS[i].first && part <= OPTIONAL_MARKS[i].last) {
            return;
        }
    }
    for (int i = 0; i < COUNT_OF(STAND_INS); i++) {
        if (part == STAND_INS[i].letter) {
            for (const char *at = STAND_INS[i].typed; *at; at++) {
                reader->parts[reader->count++] = (unsigned char)*at;
            }
            return;
        }
    }
    reader->parts[reader->count++] = part;
}

/* 0 at the end. */
static uint32_t next_plain(PlainReader *reader)
{
    while (reader->next == reader->count) {
        uint32_t character = utf8_next(&reader->rest);
        if (character < 0x80) {
            return (uint32_t)ascii_lower((char)character);
        }
        utf8proc_int32_t parts[MOST_PARTS];
        utf8proc_ssize_t count =
            utf8proc_decompose_char((utf8proc_int32_t)character, parts, MOST_PARTS,
                                    UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT | UTF8PROC_CASEFOLD, NULL);
        reader->next = reader->count = 0;
        for (int i = 0; i < count && i < MOST_PARTS; i++) {
            add_plain_part(reader, parts[i]);
        }
    }
    return (uint32_t)reader->parts[reader->next++];
}

const char *letters_plain(Arena *arena, const char *string)
{
    Text text = {.arena = arena};
    PlainReader reader = {.rest = string};
    for (uint32_t next = next_plain(&reader); next != 0; next = next_plain(&reader)) {
        utf8_add(&text, next);
    }
    return text_string(&text);
}

bool letters_alike(const char *a, const char *b)
{
    PlainReader first = {.rest = a};
    PlainReader second = {.rest = b};
    for (;;) {
        uint32_t next = next_plain(&first);
        if (next != next_plain(&second)) {
            return false;
        }
        if (next == 0) {
            return true;
        }
    }
}
