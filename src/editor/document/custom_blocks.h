/* The designer's own types of block: composites made from a selection. Each edit is one step. */
#pragma once

#include "editor/document/parts.h"

/* Makes a type from the blocks among `parts`, and puts one block of that type in their place,
 * whose name it gives. Their open inputs and their links from outside become its inputs. */
const char *custom_block_make(Document *document, PartList parts, const char *type);

/* Puts the insides of a composite in the place of a block, where they can be edited. Gives the
 * new parts, in `arena`. */
PartList custom_block_unpack(Arena *arena, Document *document, const char *block);

/* Refuses a type that is in use, or is not the designer's. */
bool custom_block_delete(Document *document, const char *type);
