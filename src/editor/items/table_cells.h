/* A column of the table view: its cells, and their editing in place. */
#pragma once

#include "editor/items/item_rows.h"

/* Flags, numbers and text are edited in the cell. The column keeps a copy of the name. */
GtkTreeViewColumn *table_cells_create_column(ItemRows *rows, const Property *property);

/* Its name and type. NULL for any other column, or for none. */
const Property *table_cells_property(GtkTreeViewColumn *column);
