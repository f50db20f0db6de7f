/* Divides a line into orders. */
#pragma once

#include "terminal/state.h"

/* None is empty. Within each, a word has a comma before it only if that could divide two names. */
TokensList sentences_divide(Terminal *terminal, const char *line);
