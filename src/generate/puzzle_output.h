/* A puzzle written out for people and for other programs. Each ends with a newline. */
#pragma once

#include "model/puzzle.h"

/* One line, in the format of docs/formats.md. */
void puzzle_write_json(Text *text, const Puzzle *puzzle);

/* A walkthrough, with the steps that can be done in any order grouped together. `names` may be
 * NULL; by instance, it has any name that the player knows a thing by in place of the puzzle's. */
void puzzle_write_walkthrough(Text *text, const Puzzle *puzzle, const char *const *names);

/* The dependency chart, for Graphviz. */
void puzzle_write_dot(Text *text, const Puzzle *puzzle, const char *const *names);
