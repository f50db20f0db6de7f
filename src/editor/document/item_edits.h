/* Adding, renaming, copying and deleting a database's items. Each is one step of undo. */
#pragma once

#include "editor/document/document.h"

/* These two give the new item's name. A copy follows its original. */
const char *item_edit_add(Document *document, const char *name);
const char *item_edit_copy(Document *document, ItemId item);

/* Updates every reference in the database. */
bool item_edit_rename(Document *document, ItemId item, const char *name);

/* Also removes the recipes and entries that name it. */
void item_edit_delete(Document *document, ItemId item);
