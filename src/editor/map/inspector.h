/* The panel beside a board: the selection's settings, description, problems and possible items. */
#pragma once

#include "editor/map/board.h"

GtkWidget *inspector_create(Board *board);
