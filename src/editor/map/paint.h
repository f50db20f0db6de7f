/* Draws a board, with what is selected, what is being dragged and what the checks have found. */
#pragma once

#include "editor/map/board.h"

void paint_board(const Board *board, cairo_t *cairo);

/* The worst problem with a block or an area, or NULL. */
const Diagnostic *paint_problem_of(const Board *board, const Box *box);
