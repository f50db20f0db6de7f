/* The first of two passes over JSON text. It finds any fault, and how large each list and object
 * is, so that the second can build a tree with no room to spare. Private to this layer. */
#pragma once

#include "base/file.h"

/* False, with an error, unless the text is one value. Adds to `sizes`, in `arena`, the number of
 * elements or members of each list and object, in the order that they start. */
bool json_check(Arena *arena, const char *text, const char *file, IntList *sizes,
                Diagnostics *diagnostics);
