/* How languages use the characters beyond ASCII, in as much detail as tells code pages apart. */
#pragma once

#include <stdbool.h>

#include "base/code_pages/tables.h"

typedef enum {
    USE_FREQUENT,
    USE_COMMON,
    USE_RARE,
    USE_COUNT
} UseRate;

typedef struct {
    Region region;
    bool keeps_apart; /* Its words are seldom met among those of its region's other languages. */
    /* Each lists uses, with spaces between them. A use is a small letter, alone if it may stand
     * anywhere, or else between what comes before and after it: a letter, V for a vowel, C for a
     * consonant, L for either, $ for neither, or . for anything. */
    const uint_least16_t *uses[USE_COUNT];
    const char *unused;             /* Letters of ASCII that its own words lack. */
    const uint_least16_t *stresses; /* If any, each word of some length has one of these. */
} Orthography;

extern const Orthography ORTHOGRAPHIES[];
extern const int ORTHOGRAPHY_COUNT;

/* Punctuation and symbols, which all share. */
extern const Orthography SIGNS;

/* The small vowels of the Latin, Greek and Cyrillic alphabets. */
extern const uint_least16_t VOWELS[];
