/* "é" is one character or two, as the program that wrote it chose, and readers make it one. The
 * first release did not, so a file may define two names that differ in nothing else. Those twins
 * stay as they are written. Private to this layer. */
#pragma once

#include "base/diagnostics.h"
#include "base/names.h"

typedef struct {
    Arena *arena;
    Names defined;      /* Composed. Those in ASCII are left out. */
    StringList written; /* By index in `defined`, as first met. */
    Names twins;        /* Composed. */
    bool all_as_written;
} Accents;

Accents accents_create(Arena *arena);

/* Notes the name of an item, property, area or block, and warns if it is the twin of an earlier
 * one. */
void accents_define(Accents *accents, const char *typed, Location where, Diagnostics *diagnostics);

/* letters_composed and scalar_name, which these are with NULL, but leaving twins as they are. */
const char *accents_text(const Accents *accents, Arena *arena, const char *text);
const char *accents_name(const Accents *accents, Arena *arena, const char *typed);
