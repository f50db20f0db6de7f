/* Breaks what the player types, and the names of things, into words that can be compared. */
#pragma once

#include "base/list.h"
#include "base/text.h"

/* A view of some words, which belong to an arena. */
typedef struct {
    const char *const *at;
    int count;
} Phrase;

typedef LIST(Phrase) PhraseList;

/* In lower case, without punctuation. */
Phrase phrase_split(Arena *arena, const char *string);

static inline Phrase phrase_slice(Phrase words, int from, int to)
{
    return (Phrase){words.at + from, to - from};
}

const char *phrase_join(Arena *arena, Phrase words);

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
Fit phrase_fit(Phrase phrase, Phrase name);
