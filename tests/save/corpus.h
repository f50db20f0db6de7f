/* The saves that each version of the rules left behind, in tests/save/corpus. */
#pragma once

#include "support/test.h"

#include "base/file.h"

typedef struct {
    const char *path;
    const char *save;
    const char *shown; /* What observe_history gave in the build that made it. */
} Specimen;

typedef LIST(Specimen) Corpus;

/* Empty if none has been recorded. */
Corpus corpus_of(Arena *arena, int rules_version);
