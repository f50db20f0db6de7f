/* The screen on which a run is played or watched. */
#pragma once

#include "sdl/play/play.h"

/* Each of these closes all other screens. */

/* Takes over the session's arena, unless that is NULL. */
void play_begin(App *app, Arena *session_arena, Session *session);
void play_restart(App *app);

/* Opens the game saved in that file or, for NULL, the newest; or says why not and closes nothing.
 */
void play_continue(App *app, const char *file);

/* The same for one that is open already.  */
void play_resume(App *app, Arena *session_arena, Session *session, const Diagnostics *opening);

/* The caller keeps the run. */
void play_watch(App *app, Run *run, Pilot pilot);

/* Shows a run at rest, for a still picture. */
void play_pose(App *app, Run *run);
