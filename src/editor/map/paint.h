/* Draws a pane, with what is selected, what is being dragged and what the checks have found. */
#pragma once

#include "editor/map/pane.h"

void paint_pane(const MapPane *pane, cairo_t *cairo);

/* The worst problem with a block or an area, or NULL. */
const Diagnostic *paint_problem_of(const MapPane *pane, const DiagramBox *box);
