/* One game as a front end has it: its run, the words that tell it, and the slot that keeps it.
 *
 * Its arena owns it, and the library must outlive it. Faults in a pack's words are warnings. */
#pragma once

#include "content/search_path.h"
#include "session/autosave.h"
#include "session/start.h"
#include "story/narration.h"

typedef struct {
    Arena *arena;
    const Library *library;
    Run *run;
    Arena *restarted;     /* NULL, or the child arena of a run that began the game again. */
    Autosave *autosave;   /* NULL while a run is only watched. */
    const char *database; /* Its path, or NULL if it has gone: a save outlives its content. */
    SearchPath path;      /* Of its pack. */
    const Words *words;   /* In the language of its database. */
    bool from_backup;     /* Its save was damaged, so it goes on from the last good copy. */
} Session;

/* A new game. Fails as game_start does. */
Session *session_start(Arena *arena, const Library *library, GameRequest request, Progress progress,
                       Outcome *outcome, Diagnostics *diagnostics);

/* A saved game. Takes a file, and fails, as autosave_open does. */
Session *session_continue(Arena *arena, const Library *library, const char *file,
                          Diagnostics *diagnostics);

/* A run that the caller keeps, and that is never saved. */
Session *session_watch(Arena *arena, const Library *library, Run *run, Diagnostics *diagnostics);

/* Starts the same game again in a slot of its own, keeping the mode and whether it has enemies. */
void session_restart(Session *session);

/* What would give the same seed again, on the content as it now is. */
GameRequest session_request(const Session *session);

/* As autosave_store. True if there is nothing to do. */
bool session_store(Session *session, StoreReason reason, Diagnostics *diagnostics);

static inline Story session_story(const Session *session, Arena *arena)
{
    return (Story){{arena, session->words}, session->run};
}

/* The events of the last command, or of the opening, with their words. */
static inline Narration session_narration(const Session *session, Arena *arena)
{
    return story_narrate(session_story(session, arena), run_events(session->run));
}
