/* The puzzle description of the thesis (5.1.3): what a block asks of the player, in any database.
 */
#pragma once

#include "editor/document/parts.h"

/* For a block or the Output, a sentence a line. Open inputs read SOMETHING or SOMEWHERE. A long
 * one is cut short. */
const char *description_of(Arena *arena, const Document *document, Part part);
