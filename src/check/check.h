/* The designer's linter: what is wrong with content that loads, and what is probably a mistake. */
#pragma once

#include "content/library.h"
#include "generate/generator.h"

/* Warns of items that no puzzle can use and of values that nothing causes. For a database whose
 * extensions have run. */
void check_database(Arena *scratch, const Database *database, Diagnostics *diagnostics);

/* Warns of unreachable areas and skippable steps, and explains a map that nothing fits. `goal`
 * may be NULL for the map's own. Each message's subject names the block or area at fault. */
Outcome check_map(Arena *scratch, const Database *database, const PuzzleMap *map, const char *goal,
                  GeneratorOptions options, Diagnostics *diagnostics);

/* Warns of each item that has no picture. */
void check_sprites(Arena *scratch, const Library *library, const Database *database,
                   Diagnostics *diagnostics);
