/* Remembers the endings that a player has seen, so that none comes again until all have. */
#pragma once

#include "play/run.h"

/* The goal to put in a new game's options: one of the scenario's endings that has not been seen,
 * picked by the seed. NULL where the scenario has no choice of endings. */
const char *endings_pick(Arena *arena, const Library *library, const Scenario *scenario,
                         const char *seed);

/* Call it on winning. False, with an error, if the record could not be written. */
bool endings_record(const Library *library, const Run *run, Diagnostics *diagnostics);
