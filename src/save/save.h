/* Saves and recordings, which are one format: a game with its rules, a snapshot of the run
 * and the commands that led there. Opening uses the snapshot, and replaying the commands. Neither
 * needs any content. What is read belongs to the arena passed in. */
#pragma once

#include "base/file.h"
#include "run/run.h"

enum {
    SAVE_FORMAT_VERSION = 3
};

void save_write(Text *text, Run *run);

/* Whether a save may be written there: nothing is, or a save that opens. */
bool save_may_replace(Arena *scratch, const char *path);

/* Whether bytes that do not open are from a later release, as opposed to damaged. */
bool save_is_newer(Arena *scratch, Bytes bytes);

/* False, with an error against `path`, if a save is too large to be read again. */
bool save_fits(Bytes bytes, const char *path, Diagnostics *diagnostics);

/* Atomically, keeping the last good copy. Refuses unless save_may_replace. */
bool save_write_file(const char *path, Run *run, Diagnostics *diagnostics);

/* NULL, with an error, if it is damaged or from a newer release. `file` names it in messages. */
Run *save_read(Arena *arena, Bytes bytes, const char *file, Diagnostics *diagnostics);
Run *save_read_file(Arena *arena, const char *path, Diagnostics *diagnostics);

/* A save, to be played again from its start. */
typedef struct Recording Recording;

Recording *recording_read_file(Arena *arena, const char *path, Diagnostics *diagnostics);

/* At the start, until the pilot's commands are applied to it. */
Run *recording_run(const Recording *recording);

/* Gives the commands in turn, and stops early if the run diverges from what was recorded. */
Pilot recording_pilot(Recording *recording);

/* False, with an error that names the command, if the run has diverged so far. */
bool recording_agrees(const Recording *recording, Diagnostics *diagnostics);
