/* Fills in the program's own sentences for designers, such as "Take apart {whole}[ with {tool}]".
 * What is in square brackets is left out unless the first placeholder in it has a value. */
#pragma once

#include "base/text.h"

/* The value of a name, or NULL if it has none. It need last only until the next is looked up. */
typedef const char *PlaceholderLookup(void *context, const char *name);

/* Looks each placeholder up once, from left to right. The sentence must be well formed, and
 * brackets do not nest. */
void text_add_filled(Text *text, const char *sentence, PlaceholderLookup *look_up, void *context);
