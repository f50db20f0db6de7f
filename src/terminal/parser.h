/* Matches a sentence against the verbs' patterns, and its names against what the hero can see.
 * It changes nothing, and says nothing to the player. */
#pragma once

#include "terminal/nouns.h"

/* One way of dividing a sentence by a pattern. */
typedef struct {
    ParsedSentence sentence;    /* Its verb is NULL if the words follow no pattern. */
    Tokens blanks[BLANK_COUNT]; /* Each is a slice of the sentence. */
    int unknown_words;          /* In names that fit nothing. */
    int fit;                    /* Of all its names together. */
    bool is_list;               /* Its thing is several names, which have not been looked for. */
} SentenceReading;

/* The best reading by the first pattern in which every name fits something. Failing that, a list;
 * and failing that, the reading that understands the most words. */
SentenceReading parser_read(Terminal *terminal, Tokens words);

static inline bool reading_is_sound(const SentenceReading *reading)
{
    return reading->sentence.instruction.verb != NULL && reading->unknown_words == 0 &&
           !reading->is_list;
}

/* The first pattern that starts with a plain word, and is always heeded. It is empty if there is
 * none. */
SentencePattern parser_pattern_of(Terminal *terminal, const char *verb);

/* How many of the first words are a direction: 0 if none is. */
int parser_direction(Terminal *terminal, Tokens words, Direction *direction);
