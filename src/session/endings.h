/* Remembers the endings that a player has seen, so that none comes again until all have. */
#pragma once

#include "run/run.h"
#include "session/puzzle_maker.h"

/* The first seed, counting from this one, whose ending has not been seen. Choosing the seed and not
 * the goal means that the seed, passed on, gives anyone the same game. */
const char *endings_find_seed(Arena *arena, const Library *library, const PuzzleMaker *puzzles,
                              const char *seed);

/* Call it on winning. False, with an error, if the record could not be written. */
bool endings_record(const Library *library, const Run *run, Diagnostics *diagnostics);
