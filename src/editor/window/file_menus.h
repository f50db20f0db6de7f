/* The submenus whose entries depend on the files that there are. Each fills an empty menu. */
#pragma once

#include "editor/editor.h"

void file_menus_new_database(Editor *editor, GtkWidget *menu);
void file_menus_new_map(Editor *editor, GtkWidget *menu);
void file_menus_recent(Editor *editor, GtkWidget *menu);

/* The databases that the game knows, and the maps of the open one. */
void file_menus_worlds(Editor *editor, GtkWidget *menu);
void file_menus_maps(Editor *editor, GtkWidget *menu);
