/* The life of the program itself. The library has no part in it. */
#pragma once

#include <stdbool.h>

/* The first call of `main`. Returns the arguments in UTF-8, and sees to it that standard output
 * gets exactly the bytes that are written, and that a write past a limit fails like any other. */
char **process_start(int count, char **arguments);

/* The main loop: calls `frame` until it returns false. A system that must have its thread back
 * makes the calls itself, and never returns here. So the last frame does the tidying up. */
void process_loop(bool (*frame)(void *context), void *context);

/* Ends this program by running another, whose exit code it takes. The first argument is its path
 * or its bare name, and NULL follows the last. Returns only a cause of failure, as files.h does. */
int process_hand_over(char *const *arguments);
