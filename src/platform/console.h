/* The terminal, if the program has one, and the editing of lines typed at it. */
#pragma once

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

/* Learns how the user's characters are typed and measured. Nothing else changes with the
 * locale. Until it is called, the functions below know only ASCII. */
void console_start(void);

bool console_is_terminal(FILE *stream);

/* Of the terminal on standard output. 0 where it does not say. */
int console_columns(void);

/* Whether that terminal takes the ANSI escapes for colour. */
bool console_has_colour(void);

/* The columns that a Unicode character takes. One that is unknown takes 1. */
int console_character_width(uint32_t character);

typedef struct LineEditor LineEditor;

/* NULL where there is no terminal, or no editing: read standard input plainly. The strings must
 * outlive it, and `program` is the name that the user's key bindings know it by. */
LineEditor *line_editor_open(const char *program, const char *prompt);

/* Accepts NULL. */
void line_editor_close(LineEditor *editor);

/* Prompts for a line, which lasts until the next. NULL at the end of the input. */
const char *line_editor_read(LineEditor *editor);

/* Adds a line to those that the arrow keys bring back. */
void line_editor_remember(LineEditor *editor, const char *line);
