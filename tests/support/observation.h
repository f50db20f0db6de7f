/* What a run shows, as text that holds no wording and nothing that the solver says. Two builds
 * that give the same text for a save agree on what is in it. */
#pragma once

#include "run/run.h"

const char *observe(Arena *arena, const Run *run);

/* That, and then a digest of it after some waiting, each undo back to the start and each redo to
 * the end, where the run is left. */
const char *observe_history(Arena *arena, Run *run);
