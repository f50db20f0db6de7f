/* Copying parts of a map, as text in the map format that any map can take in. */
#pragma once

#include "editor/document/parts.h"

/* Includes the custom blocks that they use. */
const char *parts_copy(Arena *arena, const Document *document, DiagramKind diagram_kind,
                       PartList parts);

/* One step of undo. The copies are linked to each other as the originals were, and keep their
 * other inputs where this map has those. Their top left corner goes to `corner`. Gives the new
 * parts, whose names are the document's: none, with a refusal, if the text is no map. */
PartList parts_paste(Arena *arena, Document *document, DiagramKind diagram_kind, const char *text,
                     Spot corner);
