/* Editing a pane with the pointer and the keys. */
#pragma once

#include "editor/map/pane.h"

/* What a palette hands to a canvas: the name of a type of block, or "" for an area. */
#define CANVAS_DROP_TYPE "application/x-crumbwitch-block"

/* Makes the pane's canvas draw, and answer. */
void canvas_connect(MapPane *pane);
