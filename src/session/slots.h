/* The folder of saves, in which each game has a slot: a save, and the last good copy of it.
 *
 * Results belong to the arena passed in. session/autosave.h writes slots. */
#pragma once

#include "content/library.h"
#include "save/save.h"
#include "words/say.h"

enum {
    MOST_WON_SLOTS = 10
};

typedef enum {
    SLOT_UNREAD,
    SLOT_SOUND,
    SLOT_DAMAGED,
    SLOT_NEWER, /* From a later release. */
} SlotHealth;

typedef struct {
    const char *path;
    FileTime saved;

    /* The rest is known once it has been read. */
    SlotHealth health;
    uint64_t fingerprint; /* Of the file as it was then. */
    bool opens;           /* It, or else its last good copy, which the rest is then about. */
    const char *title;    /* NULL if its database has none. */
    const char *seed;
    const char *share_code;
    bool won;
    int steps_done; /* Of the puzzle. */
    int steps;
} Slot;

typedef LIST(Slot) SlotList;

/* Newest first. Reading takes time, so it is mostly left to slot_examine. */
SlotList slots_list(Arena *arena, const Library *library);

/* The one that Continue opens: the newest that is not won. A damaged one counts, so that the
 * player gets to hear of it. NULL if there is none. */
const Slot *slots_newest_unfinished(Arena *arena, const Library *library);

/* Deletes the won games, all but the newest MOST_WON_SLOTS. */
void slots_prune(Arena *scratch, const Library *library);

/* Reads it, unless that has been done. */
void slot_examine(Arena *arena, Slot *slot);

/* Reads the save at `slot->path`, which may be anywhere, and fills in the rest. Gives its run; or
 * that of its last good copy, with warnings; or NULL, with an error. */
Run *slot_open(Arena *arena, Slot *slot, Diagnostics *diagnostics);

/* Of one that has been read. Refuses, with an error, if it has been saved to since. */
bool slot_delete(const Slot *slot, Diagnostics *diagnostics);

const char *slot_title(Voice voice, const Slot *slot);

/* Such as "3 of 12 done", "won" or "damaged", for one that has been read. */
const char *slot_progress(Voice voice, const Slot *slot);

/* Such as "2027-01-31 18:05", in local time. */
const char *slot_date(Voice voice, const Slot *slot);

/* All of that on one line, with the title and the seed. Not yet safe for a terminal. */
const char *slot_describe(Voice voice, const Slot *slot);
