/* Interned names: each distinct string gets the next index, and can be found again by its text. */
#pragma once

#include "base/hash.h"

/* Keeps pointers to the strings it is given, so they must last as long as it does. */
typedef struct {
    StringList strings; /* By index, as first spelled. NULL once forgotten. */
    IndexMap indices;
    bool folded;
} Names;

Names names_create(Arena *arena);

/* A table in which names that differ only in ASCII letter case are one name. */
Names names_create_folded(Arena *arena);

/* The name's index, which is new if the name is. */
int names_add(Names *names, const char *name);

/* The name can no longer be found, and gets a new index if it is added again. */
void names_forget(Names *names, int index);

/* The name's index, or NONE. */
int names_find(const Names *names, const char *name);

/* Whether one letter added, dropped, replaced or swapped turns one name into the other. */
bool names_one_typo_apart(const char *a, const char *b);

/* What to say after reporting an unknown name: "did you mean 'frog'?" if one of the known names
 * is close to it, else `otherwise`. Takes time in proportion to `count`. */
const char *names_suggest(Arena *arena, const char *unknown, const char *const *known, int count,
                          const char *otherwise);
