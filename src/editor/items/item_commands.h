/* What the list view and the table view both do to the selected item. Each takes the editor. */
#pragma once

#include "editor/editor.h"

/* False if the designer thought better of it. */
bool item_commands_add(Editor *editor);

void item_commands_rename(void *self);
void item_commands_duplicate(void *self);

/* Shows what uses the item first, if anything does. */
void item_commands_delete(void *self);
