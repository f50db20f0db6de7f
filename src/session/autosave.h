/* Keeps one run in a slot of its own while it is played.
 *
 * A slot is only overwritten if it still holds what this autosave last read or wrote. Otherwise the
 * run moves to a new slot. That one rule spares a damaged or newer save, and the progress of
 * another copy of the game. Its arena owns it. */
#pragma once

#include "session/slots.h"

typedef struct Autosave Autosave;

typedef enum {
    STORE_AFTER_MOVE, /* A failure is not told twice running. */
    STORE_ON_LEAVING,
    STORE_ON_REQUEST, /* Even an untouched game gets a slot. */
} StoreReason;

/* For a new game, which gets a slot once something has been done in it. */
Autosave *autosave_begin(Arena *arena, const Library *library, Run *run);

/* Opens a saved game in `arena`, and fails as slot_open does. `file` is a path, or a name in the
 * folder of saves, or NULL for the newest unfinished game. A file that is not a slot is only read:
 * its game gets a slot as a new one does. */
Autosave *autosave_open(Arena *arena, const Library *library, const char *file,
                        Diagnostics *diagnostics);

Run *autosave_run(const Autosave *autosave);

/* That of its slot, or NULL while it has none. */
const char *autosave_path(const Autosave *autosave);

/* Whether the run differs from what was begun, opened or last stored. */
bool autosave_has_changes(const Autosave *autosave);

/* Call it when events are worth saving, and on leaving the game. A win is also put on record.
 * False, with an error, if it failed; play can go on. Warns if the run had to move. */
bool autosave_store(Autosave *autosave, StoreReason reason, Diagnostics *diagnostics);
