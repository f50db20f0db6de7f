/* Letter case and accents in any script, the same in every locale. Results go in the arena. */
#pragma once

#include "base/text.h"

/* With a capital for its first letter, which may follow a mark such as "¿". */
const char *letters_capitalise(Arena *arena, const char *string);

const char *letters_lower(Arena *arena, const char *string);

/* In lower case and without accents, for comparing what a player types with a name. */
const char *letters_plain(Arena *arena, const char *string);

/* Whether a character can be part of a word: a letter, an accent or a digit. */
bool letter_is_wordlike(uint32_t character);

/* Whether it is a space or a mark of punctuation. A symbol, such as an emoji, is neither. */
bool letter_is_punctuation(uint32_t character);
