/* The cells of a board, named as in chess, "c3", but with rows that count from the top. */
#pragma once

#include "terminal/state.h"

const char *cell_column(Terminal *terminal, int x);
const char *cell_name(Terminal *terminal, Point cell);

/* False if the word names no cell. It may name one that is off the board. */
bool cell_parse(Terminal *terminal, const Token *word, Point *cell);

/* What to fill in the verbs for digging and pushing with. */
BlankFillers cells_to_dig(Terminal *terminal, const Point cells[TETROMINO_CELLS]);
BlankFillers cells_to_push(Terminal *terminal, CratePush push);

/* The placeholders {dig} and {push}: a sentence of each kind, to show how they go. */
Argument cells_dig_example(Terminal *terminal);
Argument cells_push_example(Terminal *terminal);
