/* Properties seen across all items, as the columns of a table. Each edit is one step of undo. */
#pragma once

#include "editor/document/document.h"

/* Every property that is declared or that some item has, with a blank value of its type. Those
 * that the game knows come first, in its order. A custom one has every field that any item has. */
PropertyList columns_list(Arena *arena, const Database *database);

/* Declares a property that no item has yet. */
bool columns_add(Document *document, const char *name, ValueType type);

/* These two also update the `mutables`, `changes` and conditions that name the property. */
bool columns_rename(Document *document, const char *name, const char *new_name);
void columns_delete(Document *document, const char *name);

/* Gives each item that has the property a second one with the same value. */
bool columns_copy(Document *document, const char *name, const char *new_name);

/* What a flag means for an item that lacks it. */
bool columns_flag_when_absent(const char *name);
