/* The two views of a database (thesis 4.2). The editor's arena owns them, and GTK their widgets. */
#pragma once

#include "editor/editor.h"

/* One item at a time: its properties, and what the game works out about it. */
View list_view_create(Editor *editor);

/* A row an item and a column a property. */
View table_view_create(Editor *editor);
