/* Arranges a diagram in columns, so that wires run from left to right and seldom cross. */
#pragma once

#include "editor/document/diagram.h"

/* A place for each box, wherever it is now. */
Spot *layout_all(Arena *arena, const Diagram *diagram);

/* Moves the boxes that are not `placed` to free room beside what they are wired to. */
void layout_the_rest(Arena *arena, Diagram *diagram, const bool *placed);
