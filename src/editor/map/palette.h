/* The things that can be added to a board, to be clicked or dragged. GTK owns the widget. */
#pragma once

#include "editor/map/board.h"

GtkWidget *palette_create(Board *board);
