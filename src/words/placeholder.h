/* What lies between braces in a wording: "{thing}", "{the thing}" or "{The thing}". */
#pragma once

#include "base/file.h"

/* Stands for no text at all, since a blank cell means a row that is not rewritten. */
#define PLACEHOLDER_NOTHING "{nothing}"

typedef struct {
    Bytes whole;      /* As written, with its braces. */
    const char *form; /* NULL if it has none. In lower case, as is the name. */
    const char *name;
    bool capital;
} Placeholder;

/* The first in the text, with its strings in `arena`. False if there is none. */
bool placeholder_find(Arena *arena, const char *text, Placeholder *found);

static inline const char *placeholder_end(const Placeholder *placeholder)
{
    return placeholder->whole.at + placeholder->whole.length;
}

/* Whether the text has one of that name, in any form. */
bool placeholder_occurs(Arena *scratch, const char *text, const char *name);
