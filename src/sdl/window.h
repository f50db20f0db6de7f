/* The graphical front end. Each call starts SDL, runs until the window is closed, and stops SDL.
 * A failure comes with an error. */
#pragma once

#include "play/run.h"

/* Whether a window would be seen. If so, one of the calls below is to follow. */
bool window_available(void);

bool window_open_title(const Library *library, Diagnostics *diagnostics);

/* Starts a game at once: that of the share code or, if that is NULL, of the options. Any outcome
 * but OUTCOME_PUZZLE says why it did not start. */
Outcome window_play(const Library *library, const RunOptions *options, const char *code,
                    Diagnostics *diagnostics);

/* Shows a pilot playing the run. Nothing is saved. */
bool window_watch(const Library *library, Run *run, Pilot pilot, Diagnostics *diagnostics);

/* Draws the run as it stands to a PNG file, with no need of a display. */
bool window_screenshot(const Library *library, Run *run, const char *png, Diagnostics *diagnostics);
