/* The catalogue as spreadsheets with the columns id, text and note. */
#pragma once

#include "words/catalogue.h"

/* Lays the rows of these files over the catalogue, as one layer. A row that cannot be used is left
 * out, with an error. The first layer is the game's English, by which the others are judged. */
void words_read_layer(Arena *arena, Words *words, StringList paths, Diagnostics *diagnostics);

/* The rows in force, in the order of the English. As a pack's words.csv, it changes nothing. */
void words_write(Text *text, const Words *words);
