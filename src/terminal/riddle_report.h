/* A riddle, told in words: its pieces, what it asks, and the facts that have been heard. */
#pragma once

#include "terminal/state.h"

/* These are for a room that has one. */
void riddle_describe(Terminal *terminal);
void riddle_teach(Terminal *terminal);

/* What rings or picks those pieces: the row of the verb, and its blanks. */
const char *riddle_verb(const Board *board);
BlankFillers riddle_fillers(Terminal *terminal, const Board *board, const int *pieces, int count);

/* The placeholder for such a sentence, which gives nothing away. */
Argument riddle_example(Terminal *terminal, const Board *board);

/* What a window shows of an EVENT_CHOSE, in words. NULL for a statue, whose verdict says it all. */
const char *riddle_word_choice(Terminal *terminal, const Event *event);
