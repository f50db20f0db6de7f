#include "terminal/tokens.h"

#include <string.h>

#include "base/letters.h"
#include "base/utf8.h"

/* As the Latin, East Asian, Arabic and Indic scripts write them. */
static const struct {
    uint32_t character;
    TokenGap gap;
} MARKS[] = {
    {',', GAP_COMMA},   {0x3001, GAP_COMMA}, {0xFF0C, GAP_COMMA}, {0x060C, GAP_COMMA},
    {'.', GAP_STOP},    {';', GAP_STOP},     {0x3002, GAP_STOP},  {0xFF1B, GAP_STOP},
    {0x061B, GAP_STOP}, {0x0964, GAP_STOP},
};

static TokenGap widened(TokenGap gap, uint32_t character)
{
    for (int i = 0; i < COUNT_OF(MARKS); i++) {
        gap = MARKS[i].character == character && MARKS[i].gap > gap ? MARKS[i].gap : gap;
    }
    return gap;
}

/* Beyond ASCII, a symbol may be all that a thing is called. */
static bool belongs_in_a_word(uint32_t character)
{
    return character < 0x80 ? letter_is_wordlike(character) : !letter_is_punctuation(character);
}

/* Moves past a word, and gives it. An apostrophe, straight or curly, is dropped from it. */
static const char *take_word(Arena *arena, const char **cursor)
{
    Text word = {.arena = arena};
    for (const char *next = *cursor;; *cursor = next) {
        uint32_t character = utf8_next(&next);
        if (belongs_in_a_word(character)) {
            utf8_add(&word, character);
        } else if (character != '\'' && character != 0x2019) {
            return text_string(&word);
        }
    }
}

Tokens tokens_split(Arena *arena, const char *string)
{
    TokenBuffer tokens = {0};
    const char *source = string;
    for (TokenGap gap = GAP_SPACE; *string != '\0';) {
        const char *word = letters_composed(arena, take_word(arena, &string));
        if (*word != '\0') {
            LIST_PUSH(arena, &tokens,
                      (Token){letters_lower(arena, word), letters_plain(arena, word), source, gap});
            gap = GAP_SPACE;
        }
        source = *string == ' ' || *string == '\t' ? string + 1 : source;
        gap = widened(gap, utf8_next(&string));
    }
    return (Tokens){tokens.at, tokens.count};
}

void tokens_append(Arena *arena, TokenBuffer *buffer, Tokens tokens)
{
    for (int i = 0; i < tokens.count; i++) {
        LIST_PUSH(arena, buffer, tokens.at[i]);
    }
}

const char *tokens_join(Arena *arena, Tokens tokens)
{
    Text text = {.arena = arena};
    for (int i = 0; i < tokens.count; i++) {
        text_addf(&text, "%s%s", i > 0 ? " " : "", tokens.at[i].text);
    }
    return text_string(&text);
}

const char *tokens_as_typed(Arena *arena, Tokens tokens)
{
    const char *first = tokens.at[0].source;
    const char *last = tokens.at[tokens.count - 1].source;
    return arena_strndup(arena, first, (size_t)(last - first) + strcspn(last, " \t"));
}

bool tokens_start_with(Tokens tokens, Tokens start)
{
    bool same = start.count > 0 && start.count <= tokens.count;
    for (int i = 0; same && i < start.count; i++) {
        same = string_equal(tokens.at[i].plain, start.at[i].plain);
    }
    return same;
}

bool tokens_equal(Tokens a, Tokens b)
{
    return a.count == b.count && tokens_start_with(a, b);
}

int tokens_find(Tokens tokens, const char *plain)
{
    for (int i = 0; i < tokens.count; i++) {
        if (string_equal(tokens.at[i].plain, plain)) {
            return i;
        }
    }
    return NONE;
}

bool tokens_to_number(Tokens tokens, uint64_t *number)
{
    return tokens.count == 1 && string_to_whole_number(tokens.at[0].plain, number);
}
