/* The designer's linter: what is wrong with content that loads, and what is probably a mistake.
 * Every database here is one whose extensions have run. */
#pragma once

#include "content/library.h"
#include "generate/generator.h"

/* Warns of likely mistakes, of items that no puzzle can use and of values that nothing causes. */
void check_database(Arena *scratch, const Database *database, Diagnostics *diagnostics);

/* The same for a database whose maps name these goals besides its own. */
void check_database_for_goals(Arena *scratch, const Database *database, StringList goals,
                              Diagnostics *diagnostics);

/* Warns of each item that has no picture. */
void check_sprites(Arena *scratch, const Library *library, const Database *database,
                   Diagnostics *diagnostics);

/* Warns of unreachable areas, needless doors and unused blocks, which takes no database. */
void check_areas(const PuzzleMap *map, Diagnostics *diagnostics);

/* Does that too, warns of skippable steps, and explains a map that nothing fits. `goal` may be
 * NULL for the map's own. Each message's subject names the block or area at fault. */
Outcome check_map(Arena *scratch, const Database *database, const PuzzleMap *map, const char *goal,
                  GeneratorOptions options, Diagnostics *diagnostics);

/* Whether the puzzle can be won without one of its relationships, by the game's own rules. */
bool step_can_be_skipped(Arena *scratch, const Puzzle *puzzle, int relationship);
