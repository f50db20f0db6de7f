/* The patterns in which a catalogue states its grammar. In each, one "*" stands for anything. */
#pragma once

#include "base/file.h"

/* Whether the first pattern that fits is one without a "!" before it. A pattern fits if each of
 * its words fits the word in the same place in the phrase, which may go on further. */
bool patterns_admit(StringList patterns, const char *phrase);

/* A rewriting is "*o = *a". False if it has no " = ". */
bool rewriting_split(const char *rewriting, Bytes *from, const char **to);

/* The string as changed by the first rewriting that fits all of it, or else as it is. */
const char *rewritings_apply(Arena *arena, StringList rewritings, const char *string);

/* Whether all of the string fits, and if so what the "*" stood for. */
bool pattern_fits(Bytes pattern, Bytes string, Bytes *starred);
