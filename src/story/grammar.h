/* English for things with any name: articles, capitals and designers' speech templates.
 * Results go in the arena passed in. */
#pragma once

#include "base/text.h"

typedef enum {
    NAME_BARE,      /* "hot milk" */
    NAME_DEFINITE,  /* "the hot milk" */
    NAME_INDEFINITE /* "some hot milk" */
} NameForm;

/* Any part but the name may be NULL. */
typedef struct {
    const char *article; /* As the item's property has it. */
    const char *adjectives;
    const char *name;
    const char *after; /* Such as "with some milk inside". */
} Noun;

const char *noun_phrase(Arena *arena, Noun noun, NameForm form);

/* "the egg, some milk and a jug": only the first takes the form `first`. */
const char *noun_list(Arena *arena, const Noun *nouns, int count, NameForm first, NameForm rest);

/* Formats, and gives the result a capital. */
const char *sentence(Arena *arena, const char *format, ...) PRINTF_LIKE(2, 3);

/* What PROPERTY, REQUEST and REWARD stand for. */
typedef struct {
    const Noun *requested;
    int requested_count;
    const Noun *reward; /* Or NULL. */
} Bargain;

const char *speech_fill(Arena *arena, const char *template, Bargain bargain);
