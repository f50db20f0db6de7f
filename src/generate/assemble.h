/* Turns a choice of options into a puzzle, by having each block build its part. */
#pragma once

#include "generate/builder.h"

/* Every task under the root must have a `chosen` option. */
Puzzle *puzzle_assemble(PuzzleBuilder *builder, Arena *arena, Task *root, Random *random);
