/* Breaks what the player types, and the names of things, into words that can be compared. */
#pragma once

#include "base/list.h"
#include "base/text.h"

/* A view of some words, which belong to an arena. */
typedef struct {
    const char *const *at;
    int count;
} Words;

typedef LIST(Words) WordsList;

/* In lower case, without punctuation. */
Words words_split(Arena *arena, const char *string);

static inline Words words_slice(Words words, int from, int to)
{
    return (Words){words.at + from, to - from};
}

const char *words_join(Arena *arena, Words words);

/* Whether a word is among choices written as "take|get|grab". The choices end at a space or "?". */
bool word_is_among(const char *word, const char *choices);

/* How well a phrase stands for a name. A later value is a better fit. */
typedef enum {
    FIT_NONE,
    FIT_BEGINNINGS, /* "spot fr" for "spotted frog". */
    FIT_SOME_WORDS, /* "spotted". */
    FIT_LAST_WORD,  /* "frog". */
    FIT_WHOLE,
} Fit;

/* Articles do not count, unless they are all there is. */
Fit words_fit(Words phrase, Words name);
