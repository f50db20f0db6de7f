/* The area view and the puzzle view of a map (thesis 5.1), edited directly on the graph. */
#pragma once

#include "editor/editor.h"

/* The editor's arena owns it, and GTK its widgets. */
View map_view_create(Editor *editor, DiagramKind diagram_kind);
