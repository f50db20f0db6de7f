/* Which things the player's words name. Results last for the turn. */
#pragma once

#include "terminal/state.h"

/* How well some words stand for a name. A later value is a better fit. */
typedef enum {
    FIT_NONE,
    FIT_BEGINNINGS, /* "spot fr" for "spotted frog". */
    FIT_SOME_WORDS, /* "spotted". */
    FIT_HEAD,       /* "frog". */
    FIT_BUT_FOR_ACCENTS,
    FIT_WHOLE,
} NameFit;

typedef struct {
    ThingId thing;
    Tokens name;
    Tokens with_state; /* "hot milk" for "milk". */
} NamedThing;

typedef LIST(NamedThing) NamedThings;

NamedThings nouns_of(Terminal *terminal, ThingList things);

/* All that the hero can see or has. */
NamedThings nouns_in_scope(Terminal *terminal);

/* Articles do not count, unless they are all there is. */
NameFit nouns_fit_name(Terminal *terminal, Tokens typed, Tokens name);
NameFit nouns_fit(Terminal *terminal, Tokens typed, ThingId thing);

/* Those that the words, which may be a pronoun, fit best. `fit` may be NULL. */
ThingList nouns_find(Terminal *terminal, Tokens typed, NamedThings among, NameFit *fit);

Tokens nouns_without_articles(Terminal *terminal, Tokens words);

/* The names in "egg, jug and pan". None is empty. */
TokensList nouns_divide(Terminal *terminal, Tokens words);
