/* Reads the player's lines: with editing and history on a terminal, and plainly from a pipe. */
#pragma once

#include "base/arena.h"

typedef struct LineReader LineReader;

/* The arena owns it, but it must be closed first. */
LineReader *line_reader_open(Arena *arena);
void line_reader_close(LineReader *reader);

/* Prompts for a line, which lasts until the next. NULL at the end of the input. */
const char *line_reader_next(LineReader *reader);
