/* Archives for tests. */
#pragma once

#include "base/zip/writer.h"
#include "support/sandbox.h"

#define TEXT_FILE(name, text)                                                                      \
    {                                                                                              \
        (name),                                                                                    \
        {                                                                                          \
            (text), sizeof(text) - 1                                                               \
        }                                                                                          \
    }

/* Writes an archive, and any folders above it. Returns its path. */
const char *zipped(Arena *arena, const char *path, const ZipFile *files, int count);
