/* Where the parts of a JSON, XML or CSV text begin and end, without reading what they mean.
 * An outline points into its text, and its arena owns the rest. */
#pragma once

#include "content/content_file.h"

typedef struct Outline Outline;

/* A member of an object, an element, or a row. */
struct Outline {
    uint64_t key; /* Tells it from its siblings: a hash of its name, or of all of it. */
    const char *start;
    const char *body; /* Just inside its opening bracket or tag. */
    const char *end;
    LIST(Outline) parts;
};

/* The text should be one that the game's readers accept. Any other gives some outline, safely. */
Outline outline_read(Arena *arena, const char *text, FileFormat format);
