/* The panel of live results: the problems, each leading to its place, and a sample walkthrough. */
#pragma once

#include "editor/editor.h"

GtkWidget *results_create(Editor *editor);
