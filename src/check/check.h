/* The designer's linter: what is wrong with content that loads, and what is probably a mistake.
 * Every database here is one whose extensions have run. */
#pragma once

#include "content/search_path.h"
#include "generate/generator.h"

/* Warns of likely mistakes, of items that no puzzle can use and of states that nothing changes. */
void check_database(Arena *scratch, const Database *database, Diagnostics *diagnostics);

/* The same for a database whose maps name these goals besides its own. */
void check_database_for_goals(Arena *scratch, const Database *database, StringList goals,
                              Diagnostics *diagnostics);

/* Warns of what is wrong in the tables along the path, of each item, theme or enemy that has no
 * picture, and of each unknown tune, theme, look or property of the database. */
void check_pack(Arena *scratch, const SearchPath *path, const Database *database,
                Diagnostics *diagnostics);

/* Warns of unreachable areas, needless doors and unused blocks, which takes no database. */
void check_areas(const PuzzleMap *map, Diagnostics *diagnostics);

/* Does that too, warns of skippable steps, and explains a map that nothing fits. `goal` may be
 * NULL for the map's own. Each message's subject names the block or area at fault. */
Outcome check_map(Arena *scratch, const Database *database, const PuzzleMap *map, const char *goal,
                  GeneratorOptions options, Diagnostics *diagnostics);

/* Reports the unknown items, properties and values that a map names, where it or the database has
 * errors that keep check_map from running. */
void check_map_names(const Database *database, const MapSource *source, const char *goal,
                     Diagnostics *diagnostics);

/* Whether the puzzle can be won without one of its relationships, by the game's own rules. */
bool step_can_be_skipped(Arena *scratch, const Puzzle *puzzle, int relationship);

/* Reports the rows of its words that cannot be used, and a language or a class that is unknown. */
void check_words(Arena *scratch, const SearchPath *path, const Database *database,
                 Diagnostics *diagnostics);
