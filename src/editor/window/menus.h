/* The menu bar and the toolbar, with the commands and shortcuts behind them. */
#pragma once

#include "editor/editor.h"

/* Adds both to the box. `switcher` goes in the middle of the toolbar, and View ▸ Results shows and
 * hides `results`. */
void menus_create(Editor *editor, GtkWidget *box, GtkWidget *switcher, GtkWidget *results);
