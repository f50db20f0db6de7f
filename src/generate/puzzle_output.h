/* A puzzle written out for people and for other programs. Each ends with a newline. */
#pragma once

#include "model/puzzle.h"

/* One line, in the format of docs/formats.md. */
void puzzle_write_json(Text *text, const Puzzle *puzzle);

/* A walkthrough, with the steps that can be done in any order grouped together. */
void puzzle_write_walkthrough(Text *text, const Puzzle *puzzle);

/* The dependency chart, for Graphviz. */
void puzzle_write_dot(Text *text, const Puzzle *puzzle);
