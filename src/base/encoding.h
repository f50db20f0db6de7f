/* Turns text as people save it into the UTF-8 that the rest of the program expects. */
#pragma once

#include "base/file.h"
#include "base/utf8.h"

/* Valid UTF-8 with "\n" line ends, no byte-order mark and no NUL, in `arena`. Takes UTF-8, and
 * UTF-16 or UTF-32 of either order with or without a mark; other bytes are read in the code page
 * that fits them, with a note unless that is windows-1252. NULL, with an error against `file`, if
 * they are not text, are past the size limit, or are in a code page that cannot be told or read. */
char *encoding_decode(Arena *arena, Bytes bytes, const char *file, Diagnostics *diagnostics);

/* file_read, then encoding_decode. */
char *encoding_read_file(Arena *arena, const char *path, Diagnostics *diagnostics);

/* The first of those two if there are bytes, and with NULL the second. */
char *encoding_read(Arena *arena, const Bytes *bytes, const char *file, Diagnostics *diagnostics);

/* Like encoding_read, for what a program wrote and for a glance at a file. It guesses nothing and
 * mends nothing: stray bytes are windows-1252, and a byte-order mark within the text stays. */
char *encoding_read_plainly(Arena *arena, const Bytes *bytes, const char *file,
                            Diagnostics *diagnostics);

/* The number of the line that `place` is on, with any kind of line end. */
int encoding_line_at(const char *text, const char *place);
