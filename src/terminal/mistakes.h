/* Tells the player why a sentence was not understood, and what to try. */
#pragma once

#include "terminal/parser.h"

/* For what parser_read made of the words, where that is not sound. It may ask for the rest. */
void mistake_explain(Terminal *terminal, Tokens words, const SentenceReading *reading);

/* Says where a thing that is not here was last seen, or else that nothing has the name. */
void mistake_explain_absence(Terminal *terminal, Tokens name);
