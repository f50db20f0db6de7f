/* Breaks what the player types, and the names of things, into words that can be compared. */
#pragma once

#include "base/list.h"
#include "base/text.h"

/* What comes before a word. A later value divides more strongly. */
typedef enum {
    GAP_SPACE,
    GAP_COMMA,
    GAP_STOP, /* A full stop or a semicolon. */
} TokenGap;

typedef struct {
    const char *text;   /* In lower case, for saying it back. */
    const char *plain;  /* Without accents too, for comparing. */
    const char *source; /* The unspaced stretch of the string that it was found in. */
    TokenGap gap;
} Token;

/* A view of some words, which belong to an arena. */
typedef struct {
    const Token *at;
    int count;
} Tokens;

typedef LIST(Token) TokenBuffer;
typedef LIST(Tokens) TokensList;

/* The string must outlive the result. */
Tokens tokens_split(Arena *arena, const char *string);

static inline Tokens tokens_slice(Tokens tokens, int from, int to)
{
    return to > from ? (Tokens){tokens.at + from, to - from} : (Tokens){0};
}

static inline Tokens tokens_from(Tokens tokens, int from)
{
    return tokens_slice(tokens, from, tokens.count);
}

void tokens_append(Arena *arena, TokenBuffer *buffer, Tokens tokens);

/* With a space between, and no punctuation. */
const char *tokens_join(Arena *arena, Tokens tokens);

/* With their capitals and punctuation. There must be some, and all from one string. */
const char *tokens_as_typed(Arena *arena, Tokens tokens);

bool tokens_start_with(Tokens tokens, Tokens start);
bool tokens_equal(Tokens a, Tokens b);

/* The position of the first that is this plain word, or NONE. */
int tokens_find(Tokens tokens, const char *plain);

/* False unless they are one whole number. */
bool tokens_to_number(Tokens tokens, uint64_t *number);
