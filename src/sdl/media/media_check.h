/* The linter's look at pictures, sounds and fonts, with the loaders that the game itself uses.
 * It needs no display and no sound device. */
#pragma once

#include "content/search_path.h"
#include "model/database.h"

/* Warns of each file of the pack's or the user's that will not load, has the wrong size, or has a
 * name by which the game will never look for it. */
void media_check(Arena *scratch, const SearchPath *path, const Database *database,
                 Diagnostics *diagnostics);
