/* Carries edits over to a file as its author laid it out, so that a small edit makes a small diff
 * and comments survive. It is a three-way merge of outlines. */
#pragma once

#include "content/content_file.h"

/* `before` and `after` are the game's own writing of `original`, and of it once edited. The result
 * is in `arena`. It can mean something other than `after` does: read it back before trusting it. */
Bytes merge_edits(Arena *arena, FileFormat format, Bytes original, const char *before,
                  const char *after);
