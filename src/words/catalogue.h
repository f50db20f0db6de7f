/* The catalogue of words: every text that a player reads, by id. docs/words.md has its format.
 *
 * It is a pile of layers, with the game's English at the bottom and a pack's own rows on top. The
 * highest layer that has anything to say for an id says it, so that the variants of one language
 * never show through another. Its arena owns it, and once loaded it is read-only. */
#pragma once

#include "base/diagnostics.h"
#include "base/names.h"

typedef struct {
    const char *id;     /* As written, such as "form.the+plural". */
    const char *base;   /* "form.the" */
    StringList classes; /* "plural": what its subject must be. */
    StringList wordings;
    const char *note; /* Or NULL. */
    Location where;
    int next; /* The variant of the same base to try after this one, or NONE. */
} WordRow;

typedef struct {
    LIST(WordRow) rows;
    Names bases;
    IntList first; /* By base: its most particular row, or NONE. */
} WordLayer;

typedef struct {
    LIST(WordLayer) layers;
} Words;

/* What a row's variants go by. A zeroed one is of no class. */
typedef struct {
    bool (*is)(const void *context, const char *class_name);
    const void *context;
} RowSubject;

/* The row for an id, or NULL. With a `kind`, the id has a "*" in its place: the row that names the
 * kind is taken if there is one, and otherwise the row with the "*". */
const WordRow *words_find(const Words *words, const char *id, const char *kind, RowSubject subject);

/* Whether any layer names that kind itself. */
bool words_know_kind(const Words *words, const char *id, const char *kind);

/* The wordings of a row that is a list, such as a rule of grammar. None if there is no such row. */
StringList words_list(const Words *words, const char *id);

/* The first wording of a row that has no placeholders, or the id if there is no such row. */
const char *words_get(const Words *words, const char *id);

/* The row of one layer, whatever lies above it. NULL if it has none that suits the subject. */
const WordRow *word_layer_find(const WordLayer *layer, const char *base, RowSubject subject);
