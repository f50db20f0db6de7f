/* The editor's one window: menus, the four views and the live results. */
#pragma once

#include "editor/editor.h"

/* The editor's arena owns it. */
typedef struct MainWindow MainWindow;

/* Builds it for the editor, and shows it. */
MainWindow *window_create(Editor *editor);
void window_destroy(MainWindow *window);
