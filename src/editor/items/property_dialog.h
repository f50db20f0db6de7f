/* Asks which property to add: one that the game knows, with its help, or one of the designer's. */
#pragma once

#include "editor/editor.h"

/* Tries to make the edit, and leaves any refusal in the database's document. */
typedef bool TakeProperty(void *context, const char *name, Value blank);

/* Offers the entries of `table` and the database's own columns, except those in `present`. With no
 * table it asks for a sub-property, which cannot be custom. */
bool property_dialog_run(Editor *editor, const PropertySpec *table, const PropertyList *present,
                         TakeProperty *take, void *context);
