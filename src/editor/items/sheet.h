/* A form with a row for each property of an item, of the database, or of a custom property.
 * Inherited ones are marked, and can be overridden. GTK owns the widget. */
#pragma once

#include "editor/items/value_editor.h"

GtkWidget *sheet_create(Editor *editor);

/* `owner` has no field, and has a property only if that is the custom one to be shown. Rows that
 * are still wanted are kept, so that typing is not disturbed. */
void sheet_show(GtkWidget *widget, Address owner);

/* Asks which, and puts the cursor in its editor. */
void sheet_add_property(GtkWidget *widget);

/* Puts the cursor in the first editor. */
void sheet_focus(GtkWidget *widget);

/* For value_editor_create: makes a sheet the editor of a custom value. */
void sheet_build_custom(ValueEditor *self);
