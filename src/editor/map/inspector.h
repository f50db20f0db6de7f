/* The panel beside a pane: the selection's settings, description, problems and possible items. */
#pragma once

#include "editor/map/pane.h"

GtkWidget *inspector_create(MapPane *pane);
