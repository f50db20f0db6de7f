/* Picks which moves a win might be made of, ignoring their order, with the SAT library.
 *
 * Where many recipes compete for the same things, a search from the present state meets each
 * conflict again in every combination with the others. Clause learning meets it once. The formula
 * says that a fact needs a supplier and an operator its needs; how often each is used, and
 * circular supplies, are added when a pick gets them wrong. Its arena owns it. */
#pragma once

#include "rules/relaxed/relevance.h"

typedef enum {
    SHORTLIST_PICKED, /* Every other move is now `banned`. */
    SHORTLIST_NONE,   /* Proven: no choice of moves wins. */
    SHORTLIST_UNDECIDED,
} ShortlistResult;

typedef struct Shortlist Shortlist;

/* For a state just after necessity_survey, with nothing banned. The relaxed game must be in
 * that state for every pick. */
Shortlist *shortlist_create(Arena *arena, Relevance *relevance);

/* Each call after the first is taken to mean that the last pick could not win. The work is counted
 * in `relevance->work`. */
ShortlistResult shortlist_pick(Shortlist *shortlist, int64_t budget);
