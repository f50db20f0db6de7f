/* The game that Continue opens, kept in the user's folder of saves.
 *
 * A save that is damaged or from a newer release is left as it is, and another file is used. */
#pragma once

#include "play/save.h"

/* Start one as `Autosave autosave = {.arena = arena, .library = library}`. */
typedef struct {
    Arena *arena;
    const Library *library;
    const char *path; /* Chosen on first use. */
    uint64_t stamp;   /* Of the file, when it was last known to be good. */
    bool failing;
} Autosave;

/* Whether there is a file to continue from, good or not. Opens nothing. */
bool autosave_exists(const Autosave *autosave);

/* The saved run, in `arena`; or its last good copy, with a warning; or NULL, with an error. */
Run *autosave_load(Autosave *autosave, Arena *arena, Diagnostics *diagnostics);

/* Call it when events are worth saving, and on quitting. False if it failed, which comes with an
 * error unless the last try failed too. Play can go on either way. */
bool autosave_store(Autosave *autosave, Run *run, Diagnostics *diagnostics);
