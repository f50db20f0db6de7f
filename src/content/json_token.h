/* Splits JSON text into tokens, stepping over comments. Private to this layer. */
#pragma once

#include "base/file.h"

typedef enum {
    TOKEN_END,
    TOKEN_MARK,   /* One of {}[]:, */
    TOKEN_STRING, /* With its quotes. */
    TOKEN_WORD,   /* Any other run of characters: a number, a literal or a mistake. */
    TOKEN_BROKEN
} JsonTokenKind;

typedef struct {
    JsonTokenKind kind;
    Bytes bytes;
    int line;
    const char *fault; /* What is wrong with a broken one, and what to do. */
} JsonToken;

/* Start one as `JsonScanner scanner = {.at = text, .line = 1}`. */
typedef struct {
    const char *at;
    int line;
} JsonScanner;

JsonToken json_next_token(JsonScanner *scanner);

static inline bool json_token_is(JsonToken token, char mark)
{
    return token.kind == TOKEN_MARK && token.bytes.at[0] == mark;
}

/* 1 for an opening bracket, -1 for a closing one, and else 0. */
static inline int json_token_nesting(JsonToken token)
{
    return (json_token_is(token, '{') || json_token_is(token, '[')) -
           (json_token_is(token, '}') || json_token_is(token, ']'));
}

/* What a TOKEN_STRING stands for, without its quotes and escapes. */
const char *json_token_string(Arena *arena, JsonToken token);

bool json_word_is_number(Bytes word);

/* Ignores letter case, as people do who have been writing Python or formulas. */
bool json_word_is(Bytes word, const char *literal);
