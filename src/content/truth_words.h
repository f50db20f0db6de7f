/* Yes and no, as people and their spreadsheets write them. Private to this layer. */
#pragma once

#include <stdbool.h>

/* Whether a word is a truth value wherever it stands: "true", "x", or a spreadsheet's "WAHR". */
bool truth_of_evident_word(const char *word, bool *truth);

/* Whether it is yes or no in a common language, whatever its case and accents. Such a word is a
 * truth value only where one is expected: elsewhere "hai" may be a shark. */
bool truth_of_foreign_word(const char *word, bool *truth);
