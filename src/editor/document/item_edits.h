/* Adding, renaming, copying and deleting a database's items. Each is one step of undo. */
#pragma once

#include "editor/document/document.h"

/* These two give the new item's name. A copy follows its original. */
const char *item_edit_add(Document *document, const char *name);
const char *item_edit_copy(Document *document, ItemId item);

/* Updates every reference in the database. */
bool item_edit_rename(Document *document, ItemId item, const char *name);

/* Where in the list the first item that a step touches is or was, or NONE. */
ItemId item_edit_place_of(const Document *document, const HistoryStep *step);

/* Also removes the recipes and entries that name it. */
void item_edit_delete(Document *document, ItemId item);
