/* All that a player is shown in a run, in order, as JSON with one object a line.
 * docs/transcripts.md has the format. */
#pragma once

#include "run/run.h"
#include "words/catalogue.h"

/* A pilot that gives the commands of another, and adds what comes of each to `text`. It starts
 * with the run's present events. Its arena owns it. */
Pilot transcript_pilot(Arena *arena, Pilot pilot, const Words *words, Text *text);
