/* Makes the diagram of a document as it is now. */
#pragma once

#include "editor/document/diagram.h"

/* Finds room for whatever has no place yet, which the document remembers. */
Diagram diagram_of(Arena *arena, Document *document, DiagramKind diagram_kind);

/* Gives each area its colour, and a caption if its theme comes from its name. */
void diagram_show_themes(Arena *arena, Diagram *diagram, const Themes *themes);

/* One step of undo, which gives everything in that view a new place. */
void diagram_lay_out(Document *document, DiagramKind diagram_kind);
