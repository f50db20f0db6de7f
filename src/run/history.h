/* Deeds: doing them through the executor, and keeping what it takes to undo them.
 *
 * A deed keeps only what it changed. A copy of the state for each would take room that grows with
 * the square of the puzzle. */
#pragma once

#include "run/private.h"

Moment history_now(const Run *run);

/* Records a deed that has just been done, and forgets those that were undone. */
void history_add(Run *run, DeedKind kind, Moment before);

/* To be called whenever a deed is done, undone or redone. */
void history_note_progress(Run *run);

/* False if it was refused. */
bool history_perform(Run *run, Action action);

/* Wins, if the goal is one that need only be walked up to and she is beside it. */
void history_reach_goal(Run *run);

/* Finds out whether the game has been lost. */
void history_judge(Run *run);
