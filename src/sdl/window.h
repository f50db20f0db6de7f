/* The graphical front end. Each call starts SDL, runs until the window is closed, and stops SDL.
 * A failure comes with an error. */
#pragma once

#include "session/session.h"

/* Whether a window would be seen. If so, one of the calls below is to follow. */
bool window_available(void);

bool window_open_title(const Library *library, Diagnostics *diagnostics);

/* Starts a game at once. Any outcome but OUTCOME_PUZZLE says why it did not start. */
Outcome window_play(const Library *library, GameRequest request, Diagnostics *diagnostics);

/* Goes on with a saved game, and shows any warning that came of `opening` it. */
bool window_continue(Session *session, const Diagnostics *opening, Diagnostics *diagnostics);

/* Shows a pilot playing the run. Nothing is saved. */
bool window_watch(const Library *library, Run *run, Pilot pilot, Diagnostics *diagnostics);

/* Draws the run as it stands to a PNG file, with no need of a display. */
bool window_screenshot(const Library *library, Run *run, const char *png, Diagnostics *diagnostics);
