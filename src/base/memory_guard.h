/* Work whose memory grows with one file, such as reading it.
 *
 * A file within every limit of ours can still be too much for the memory that the system allows.
 * That is a fault of that file, to be reported like any other. */
#pragma once

#include "base/diagnostics.h"

/* `scratch` is a child of the guarded arena, and lasts while it runs. */
typedef void FileWork(Arena *scratch, void *context);

/* False, with an error against `file`, if the work ran out of memory after taking much of it. What
 * it was building is then not to be used. If it had taken little, the outer guard hears instead. */
bool memory_guard(Arena *arena, const char *file, FileWork *work, void *context,
                  Diagnostics *diagnostics);
