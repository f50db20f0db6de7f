/* Checks JSON text ahead of cJSON, which is lax and cannot say what is wrong or on which line.
 * Private to this layer. */
#pragma once

#include "base/file.h"

/* What cJSON forgets about a value. */
typedef struct {
    int line;
    int number; /* Where in the text it starts, if it is a number; else NONE. */
} JsonOrigin;

typedef struct {
    Text plain;               /* The same value, with no comments or trailing commas. */
    LIST(JsonOrigin) origins; /* Of every value, in the order that they start. */
} CheckedJson;

/* False, with an error, unless the text is one value. The result is in `arena`. */
bool json_check(Arena *arena, const char *text, const char *file, CheckedJson *checked,
                Diagnostics *diagnostics);
