/* The things that can be added to a pane, to be clicked or dragged. GTK owns the widget. */
#pragma once

#include "editor/map/pane.h"

GtkWidget *palette_create(MapPane *pane);
